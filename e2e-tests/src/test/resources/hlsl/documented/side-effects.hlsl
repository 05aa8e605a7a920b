#include "../checks.hlsli"

static int calls;
static int seeded = calls + 40;

int Next() { return calls++; }
float2 Pair() { return Next() + float2(10, 20); }
float2x2 Turn() { return float2x2(0, 1, -1, Next()); }
void Halve(inout float value) { value /= 2; }
float Give(out float3 value) { value = float3(1.5, 2.5, 3.5); return 9; }

int Ticket(int first) {
  static int next = first;
  return next++;
}

void Run() {
  bool no = false;
  CHECK(no && Next(), false);
  CHECK(!no || Next(), true);
  CHECK(calls, 2);
  CHECK(no ? Next() : Next(), 3);
  CHECK(calls, 4);

  calls = 0;
  int slots[3] = { 7, 8, 9 };
  slots[Next()] %= 4;
  slots[Next()] *= 1.5;
  Halve(slots[Next()]);
  CHECK(int3(slots[0], slots[1], slots[2]), int3(3, 12, 4));
  CHECK(calls, 3);
  int at = 0;
  CHECK(slots[at++] % 2, 1);
  CHECK(at, 1);

  calls = 0;
  CHECK(fmod(Pair(), 7), float2(3, 6));
  float flat[4] = { Pair(), Pair() };
  CHECK(float4(flat[0], flat[1], flat[2], flat[3]), float4(11, 21, 12, 22));
  CHECK(Turn()._22_12, float2(3, 1));
  CHECK(Next().xxx, 4);
  CHECK(mul(Pair(), Turn()), float2(-25, 165));
  CHECK((Next(), Next()), 8);

  int2 narrow;
  CHECK(Give(narrow), 9);
  CHECK(narrow, int2(1, 2));
  int whole;
  CHECK(modf(2.75, whole), 0.75);
  CHECK(whole, 2);

  CHECK(seeded, 40);
  CHECK(Ticket(5), 5);
  CHECK(Ticket(100), 6);
  for (int counter = 0; counter < 3; counter++) {}
  CHECK(counter, 3);
  float at2 = 1;
  { float at2 = 5; at2++; }
  CHECK(at2, 1);
}
