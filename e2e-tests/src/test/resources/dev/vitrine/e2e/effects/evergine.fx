[Begin_ResourceLayout]
[Directives:Show MAP SKY]
[Directives:ColorSpace GAMMA_COLORSPACE_OFF GAMMA_COLORSPACE]
cbuffer PerCamera : register(b0) {
  float4x4 World; [World]
  float4x4 EyeToClip[2]; [MultiviewViewProjection]
  int EyeCount; [MultiviewCount]
  float Luminance; [IBLLuminance]
};
Texture2D BaseColorTexture;
TextureCube Radiance; [IBLRadiance]
TextureCube Irradiance; [IBLIrradiance]
Texture2D Table; [DFGLut]
SamplerState Hard { Filter = MIN_MAG_MIP_POINT; };
[End_ResourceLayout]

struct Corner { float4 clip : SV_Position; float2 uv : TEXCOORD; uint eye : SV_RenderTargetArrayIndex; };

Corner Place(float4 position : POSITION, float2 uv : TEXCOORD, uint copy : SV_InstanceID) {
  Corner corner = { mul(mul(position, World), EyeToClip[copy % EyeCount]), uv, copy % EyeCount };
  return corner;
}

[Begin_Pass:ShadowMap]
[Entrypoints VS=Place]
[End_Pass]

[Begin_Pass:Default]
[Entrypoints VS=Place PS=Fill]
float4 Fill(Corner corner) : SV_Target {
#if SKY
  float3 ahead = float3(0, 0, 1);
  float2 headOn = Table.Sample(Hard, float2(1, 0)).xy;
  float3 light = corner.uv.x < 0.5 ? Radiance.SampleLevel(Hard, ahead, 2).rgb : Irradiance.Sample(Hard, ahead).rgb;
  float3 color = light * Luminance * (headOn.y - headOn.x);
#else
  float3 color = pow(BaseColorTexture.Sample(Hard, corner.uv).rgb, 2.2) / 2;
#endif
#if GAMMA_COLORSPACE
  color = pow(color, 1 / 2.2);
#endif
  return float4(color, 1);
}
[End_Pass]
