cbuffer Object : register(b0) {
  float4x4 ToClip : packoffset(c0);
  float3 Tint : packoffset(c4);
};

Texture2D Paint : register(t0);
SamplerState Smooth : register(s0);

struct Vertex {
  float3 position : POSITION;
  float2 uv : TEXCOORD;
};

struct Pixel {
  float4 position : SV_Position;
  float2 uv : TEXCOORD;
};

Pixel VS(Vertex input) {
  Pixel output = (Pixel)0;
  output.position = mul(float4(input.position, 1), ToClip);
  output.uv = input.uv;
  return output;
}

float4 PS(Pixel input) : SV_Target {
  float4 color = Paint.Sample(Smooth, input.uv);
  clip(color.a - 0.5);
  color.rgb *= Tint;
  return color;
}
