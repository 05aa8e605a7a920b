[Begin_ResourceLayout]
float4x4 ToClip; [WorldViewProjection]
TextureCube Sky;
SamplerState Smooth;
[End_ResourceLayout]

[Begin_Pass:Default]
[Entrypoints VS=Place PS=Fill]
static const float3 Axes[6] = { 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1 };

float4 Place(float4 position : POSITION, inout float2 uv : TEXCOORD) : SV_Position { return mul(position, ToClip); }

// One column for each face.
float4 Fill(float2 uv : TEXCOORD) : SV_Target { return Sky.SampleLevel(Smooth, Axes[min(uv.x * 6, 5)], 0); }
[End_Pass]
