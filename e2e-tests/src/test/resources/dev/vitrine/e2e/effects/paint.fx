[Begin_ResourceLayout]
[Directives:Source PLAIN MAPPED NORMALS]
cbuffer Draw : register(b0) {
  float4x4 ToClip : packoffset(c0); [WorldViewProjection]
  float4x4 ToWorld : packoffset(c4); [WorldInverseTranspose]
};
cbuffer Parameters : register(b1) {
  float4 Paint; [Default(0, 1, 0, 1)] [Color]
  int2 Tenths;
};
Texture2D ColorTexture : register(t0);
SamplerState Hard : register(s0) { Filter = MIN_MAG_MIP_POINT; };
[End_ResourceLayout]

[Begin_Pass:Default]
[Profile 10_0]
[Entrypoints VS=Place PS=Fill]
struct Corner { float4 clip : SV_POSITION; float3 normal : NORMAL; float2 uv : TEXCOORD; };

Corner Place(float4 position : POSITION, float3 normal : NORMAL, float2 uv : TEXCOORD) {
  Corner corner = { mul(position + float4(Tenths * 0.1, 0, 0), ToClip), mul(normal, (float3x3)ToWorld), uv };
  return corner;
}

float4 Fill(Corner corner) : SV_Target {
#if MAPPED
  return ColorTexture.Sample(Hard, corner.uv);
#elif NORMALS
  return float4(normalize(corner.normal), 1);
#else
  return Paint;
#endif
}
[End_Pass]
