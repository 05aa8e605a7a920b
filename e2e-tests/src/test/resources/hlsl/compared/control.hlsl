#include "../table.hlsli"

#define TWICE(x) ((x) * 2)
#define JOIN(a, b) a##b
#if defined(TWICE) && (3 << 1) > 5
#define CHOSEN 4
#else
#define CHOSEN 9
#endif

float Kind(float x) { return 1; }
float Kind(int x) { return 2; }
float Kind(float3 x) { return 3; }
float Kind(bool x) { return 4; }
float Blend(float a, float b = 2, float t = 0.25) { return lerp(a, b, t); }

void Divide(float4 whole, out float2 front, inout float2 back) {
  front = whole.xy;
  back += whole.zw;
  whole = 0;
}

int Classify(int n) {
  int score = 0;
  switch (n) {
    case -7:
    case -5: return 100;
    case 1: score += 10; break;
    case 1 + 2: { int bonus = 5; score = bonus; break; }
    default: score = -1; break;
  }
  return score;
}

// Every name here means something else to GLSL.
float4 mix(float4 input, float4 output) {
  float4 gl_Position = input, vec4 = output, __x = 1, main = 2, x_ = 3;
  return gl_Position * vec4 + __x * main - x_;
}

void Fill(float4 a, float4 p, int4 n) {
  Put(float4(Kind(a.x), Kind(n.x), Kind(a.xyz), Kind(a.x > 0)));
  Put3(float3(Blend(a.x), Blend(a.x, 3), Blend(a.x, 3, p.x)));
  float4 parts = 1;
  Divide(a, parts.wz, parts.xy);
  Put(parts); Put(a); Put(Classify(n.x)); Put(mix(a, p));
  Put(TWICE(TWICE(a) + 1)); Put(JOIN(pa, rts) + CHOSEN);

  float total = 0;
  [unroll] for (int i = 0, j = 9; i < j; i++, j--) {
    if (i == 1) continue;
    [branch] if (i > n.z - 12) break;
    total += i * j;
  }
  Put(total);
  int steps = 0;
  [loop] while (steps * steps < n.z) steps++;
  Put(steps);
  do { steps -= 2; } while (steps > 0);
  Put(steps);
  if (a.x > 1) Put(1); else if (a.x > 0) Put(2); else Put(3);
  { float a = 6; Put(a); }
  Put(a);
}
