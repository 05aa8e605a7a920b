#include "../checks.hlsli"

struct Mixed {
  int count;
  float2 size;
  bool flags[2];
};

half Width(half x) { return 16; }
float Width(float x) { return 32; }
void Swap(inout float2 pair) { pair = pair.yx; }

void Run() {
  float1x3 across = { 1, 2, 3 };
  float3x1 down = { 4, 5, 6 };
  CHECK(mul(across, down), 32);
  CHECK(mul(down, across), float3x3(4, 8, 12, 5, 10, 15, 6, 12, 18));
  CHECK(transpose(down)[0], float3(4, 5, 6));
  CHECK(down[1] + across._13, 8);
  CHECK(mul(2.0.x, across), float3(2, 4, 6));

  int2x2 whole = { 1, 2, 3, 16777217 };
  CHECK(whole._22 - 16777216, 1);
  whole[1][1] = 4;
  CHECK(mul(whole, whole), int2x2(7, 10, 15, 22));
  CHECK(mul(int2(1, 1), whole), int2(4, 6));
  CHECK(transpose(whole) / 2, int2x2(0, 1, 1, 2));
  whole++;
  whole <<= 1;
  CHECK(whole, int2x2(4, 6, 8, 10));
  bool2x2 large = whole > 6;
  CHECK(large ? whole : -1, int2x2(-1, -1, 8, 10));
  CHECK(any(large) && !all(large) && all(large || !large), true);

  float2x3 m = { 1, -2, 3, -4, 5, -6 };
  CHECK(max(m, 0), float2x3(1, 0, 3, 0, 5, 0));
  CHECK(m * m, float2x3(1, 4, 9, 16, 25, 36));
  CHECK(m % 2, float2x3(1, 0, 1, 0, 1, 0));
  CHECK((float2x1)m, float2(1, -4));
  CHECK((float1x2)m, float2(1, -2));
  CHECK(m._m00_m12_m01, float3(1, -6, -2));
  CHECK(m._23_21, float2(-6, -4));
  m._11_22 += float2(10, 20);
  Swap(m._13_21);
  CHECK(m, float2x3(11, -2, -4, 3, 25, -6));
  float2x3 wholes;
  CHECK(modf(m / 2, wholes), float2x3(0.5, 0, 0, 0.5, 0.5, 0));
  CHECK(wholes, float2x3(5, -1, -2, 1, 12, -3));
  float4 line4 = float4(1, 2, 3, 4);
  CHECK(((float2x2)line4)[1], float2(3, 4));
  CHECK((float4)transpose((float2x2)line4), float4(1, 3, 2, 4));
  CHECK((float2x2)line4 * (float2x2)line4, float2x2(1, 4, 9, 16));
  CHECK(mul(line4.xyz, (float4x4)1), 6);

  Mixed mixed = { line4 * 1.5, 0 };
  CHECK(float4(mixed.count, mixed.size, mixed.flags[0]), float4(1, 3, 4.5, 1));
  CHECK((float3)mixed, float3(1, 3, 4.5));
  Mixed filled = (Mixed)2.5;
  CHECK(float3(filled.count, filled.size.y, filled.flags[1]), float3(2, 2.5, 1));
  Mixed chosen = line4.x > 1 ? mixed : filled;
  CHECK(chosen.count, 2);
  float2 halves[2] = (float2[2])line4;
  CHECK(halves[1], float2(3, 4));
  int cube[2][2][2] = { line4, line4 + 4 };
  CHECK(cube[1][0][1], 6);
  int edge[2] = cube[chosen.count - 1][1];
  cube[0][0] = edge;
  edge[1] = 0;
  CHECK(int2(cube[0][0][1], edge[0]), int2(8, 7));

  float sample = 1;
  sample.x = 3;
  CHECK(sample.rr, 3);
  CHECK(Width((half)sample) + Width(sample) + Width(1), 80);
}
