#include "../checks.hlsli"

static const int FoldedRemainder = -7 % 3;
static const uint FoldedWrap = 0xFFFFFFFF + 3u;
static const float3 FoldedUnit = normalize(float3(0, 3, 4));

void Run() {
  float4 x = float4(5.5, -5.5, 5.5, -5.5), y = float4(2, 2, -2, -2);
  CHECK(fmod(x, y), float4(1.5, -1.5, 1.5, -1.5));
  CHECK(x % y, float4(1.5, -1.5, 1.5, -1.5));
  int4 i = int4(7, -7, 7, -7), j = int4(3, 3, -3, -3);
  CHECK(i % j, int4(1, -1, 1, -1));
  CHECK(i / j, int4(2, -2, -2, 2));
  CHECK(i.x << 33, 14);
  CHECK(i.y >> 1u, -4);
  CHECK(round(x - 3), float4(2, -8, 2, -8));
  CHECK(sign(x) / 2, 0);
  CHECK((uint)x.y, 0);
  CHECK(pow(y.z, 3), -8);
  CHECK(smoothstep(y.x, 0, 0.5), 0.84375);
  CHECK(clamp(x.x, 3, y.x), 2);
  CHECK(ldexp(x.x, 0.5), 7.778175);
  CHECK(lit(0.5, y.x / 4, 2), float4(1, 0.5, 0.25, 1));
  CHECK(lit(x.y, 0.5, 2), float4(1, 0, 0, 1));
  CHECK(dot(i, j), 0);
  CHECK(dot(i.xy, int2(2, 1)) / 2, 3);
  CHECK(D3DCOLORtoUBYTE4(float4(1, 0.5, 0, y.x / 8)), int4(0, 127, 255, 63));
  float3 exponent;
  CHECK(frexp(float3(8, 0.75, 0), exponent), float3(0.5, 0.75, 0));
  CHECK(exponent, float3(4, 0, 0));
  CHECK(isfinite(float2(1.#INF, x.x)), bool2(false, true));

  uint4 bits = uint4(0, 1, 0xF0, 0x80000100);
  CHECK(countbits(bits), uint4(0, 1, 4, 2));
  CHECK((int4)firstbitlow(bits), int4(-1, 0, 4, 8));
  CHECK((int4)firstbithigh(bits), int4(-1, 0, 7, 31));
  CHECK(firstbithigh(i.xy), int2(2, 2));
  CHECK(reversebits(bits) == uint4(0, 0x80000000, 0x0F000000, 0x00800001), true);
  CHECK(f32tof16(y.xz), uint2(0x4000, 0xC000));
  CHECK(f16tof32(uint2(0x3C00, 0x3800)), float2(1, 0.5));
  CHECK(i.y < 1u, false);
  CHECK(i.x > -2147483648, true);
  CHECK((x.x > 0) + (x.z > 0), 2);

  CHECK(FoldedRemainder, -1);
  CHECK(FoldedWrap, 2);
  CHECK(FoldedUnit, float3(0, 0.6, 0.8));
}
