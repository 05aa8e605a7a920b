#include "../table.hlsli"

struct Spot {
  float3 direction;
  float angle;
  float2 falloff;
};

cbuffer Packed : register(b0) {
  float Single;
  float2 Pair;
  float3 Triple;
  float Tail;
  float4x4 ByColumns;
  row_major float4x4 ByRows;
  float4x3 Bones[2];
  float Weights[3];
  Spot Spots[2];
};

cbuffer Placed : register(b1) {
  float3 Early : packoffset(c0);
  float Beside : packoffset(c0.w);
  float2 Late : packoffset(c3.z);
};

void Fill(float4 a, float4 p, int4 n) {
  Put3(float3(Single, Pair)); Put(float4(Triple, Tail));
  Put(mul(p, ByColumns)); Put(mul(ByColumns, p)); Put(ByColumns[1]);
  Put(mul(p, ByRows)); Put(ByRows[2]); Put3(mul(p, Bones[1]));
  Put(Weights[abs(n.z) % 3]);
  Put(float4(Spots[1].direction, Spots[0].angle)); Put2(Spots[n.z & 1].falloff);
  Put2(Late); Put(float4(Early, Beside));
}
