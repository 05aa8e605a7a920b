#include "../table.hlsli"

void Fill(float4 a, float4 p, int4 n) {
  float4x4 m = float4x4(a, p, a.wzyx * p, (float4)n);
  float2x3 wide = float2x3(a.xyz, p.xyz);
  float3x2 tall = { a.x, a.y, p.x, p.y, a.z, p.z };
  Put(mul(p, m)); Put(mul(m, p)); Put(mul(m, transpose(m))[1]); Put(mul(2, m)[2]); Put(mul(a, p));
  Put3(mul(a.xy, wide)); Put2(mul(wide, p.xyz)); Put2(mul(wide, tall)[1]); Put3(mul(tall, wide)[2]);
  Put2(transpose(wide)[2]); Put(determinant(m)); Put(determinant((float3x3)m));
  Put((m + 1)[0]); Put((m / 4)[3]); Put((m - transpose(m))[2]); Put((-m)[1]);
  Put3(((float3x3)m)[2]); Put3(((float2x3)m)[1]); Put(((float4x4)a.x)[2]);
  Put(m[n.x & 3]); Put(m[n.x & 3][n.y & 2]); Put(m[2].zyxw);
  Put(m._m01); Put(m._32);
  Put3(mul(p.xyz, (float3x3)m));

  m[1] = 7; Put(mul(p, m));
  m[2].yz = a.xy; Put(m[2]);
  m._m30 = 9; Put(m[3]);
  m._22 = p.z; Put(mul(p, m));
  m += m; Put(m[0]);
  m *= 0.5; Put(m[3]);
  matrix<float, 2, 2> small = { 1, 2, 3, 4 };
  Put2(mul(a.xy, small));
}
