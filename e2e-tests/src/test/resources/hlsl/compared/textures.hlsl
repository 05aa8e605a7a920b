#include "../table.hlsli"

Texture2D Flat : register(t0);
Texture2D<float2> Narrow : register(t1);
TextureCube Sky : register(t2);
Texture3D Fog : register(t3);
Texture2DArray Layers : register(t4);
Texture2D<float> Depth : register(t5);
SamplerState Smooth : register(s0);
SamplerComparisonState Nearer : register(s1);

float4 Read(Texture2D image, SamplerState how, float2 uv) {
  return image.SampleLevel(how, uv, 0) * 2;
}

void Fill(float4 a, float4 p, int4 n) {
  Put(Flat.Sample(Smooth, p.xy)); Put(Flat.Sample(Smooth, p.xy, int2(1, -2)));
  Put(Flat.SampleBias(Smooth, p.xy, 1.5)); Put(Flat.SampleLevel(Smooth, p.xy, 1));
  Put(Flat.SampleLevel(Smooth, p.xy, 0.5, int2(-1, 1)));
  Put(Flat.SampleGrad(Smooth, p.xy, float2(0.25, 0), float2(0, 0.25)));
  Put(Flat.Load(int3(n.zw & 3, 1))); Put(Flat.Load(int3(n.zw & 3, 0), int2(2, 1)));
  Put(Flat[uint2(n.zw & 7)]); Put2(Narrow.Sample(Smooth, p.zw)); Put(Read(Flat, Smooth, p.wx));
  Put(Sky.SampleLevel(Smooth, a.xyz, 0)); Put(Sky.Sample(Smooth, a.zyx));
  Put(Fog.Sample(Smooth, p.xyz)); Put(Fog.Load(int4(n.yzw & 3, 0)));
  Put(Layers.Sample(Smooth, float3(p.xy, n.z & 3))); Put(Layers.Load(int4(n.yzw & 3, 1)));
  Put(Depth.SampleCmp(Nearer, p.xy, p.z)); Put(Depth.SampleCmpLevelZero(Nearer, p.zw, p.x));
  uint width, height, depth;
  Flat.GetDimensions(width, height);
  Put2(float2(width, height));
  Fog.GetDimensions(width, height, depth);
  Put3(float3(width, height, depth));
}
