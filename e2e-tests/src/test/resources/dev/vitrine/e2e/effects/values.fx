[Begin_ResourceLayout]
float4x4 World; [World]
float4x4 View; [View]
float4x4 Projection; [Projection]
float4x4 FromView; [ViewInverse]
float3 Eye; [CameraPosition]
float3 Center; [ModelCenter]
float3 Size; [ModelSize]
float3 Sun; [SunDirection]
float3 SunColor; [SunColor]
float2 Viewport; [ViewportSize]
float Lens; [CameraFieldOfView]
float4 Base; [BaseColor]
[End_ResourceLayout]

[Begin_Pass:Default]
[Entrypoints VS=Place PS=Show]
float4 Place(float4 position : POSITION) : SV_POSITION { return mul(mul(mul(position, World), View), Projection); }

float4 Show(float4 pixel : SV_POSITION) : SV_Target {
  float3 columns[8] = { World[3].xyz, Eye / 20, FromView[3].xyz / 20, Center, Size / 8, Sun * SunColor, float3(Viewport / 192, Lens), Base.rgb };
  return float4(columns[(int)(pixel.x / 12)], 1);
}
[End_Pass]
