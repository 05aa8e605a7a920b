#include "../table.hlsli"

typedef float3 Colour;

struct Lamp {
  Colour colour;
  float range;
  int kinds[2];
};

struct Room {
  Lamp lamps[2];
  float2x2 turn;
};

static const int Count = 2 + 1;
static const float Weights[Count] = { 0.25, 0.5, 0.125 };
static const float2 Steps[] = { float2(1, 2), float2(3, 4), float2(5, 6) };
static float Scale = Weights[1] * 3;

Lamp Dim(Lamp lamp, float by) {
  lamp.colour *= by;
  return lamp;
}

float Sum(float values[Count]) {
  float sum = 0;
  for (int i = 0; i < Count; i++) sum += values[i];
  return sum;
}

void Fill(float4 a, float4 p, int4 n) {
  Room room = (Room)0;
  Put3(room.lamps[1].colour); Put2(room.turn[1]);
  Lamp lamp = { a.xyz, p.x, { n.x, n.y } };
  room.lamps[n.z & 1] = Dim(lamp, 0.5);
  Put3(room.lamps[0].colour); Put3(room.lamps[1].colour); Put3(lamp.colour);
  Put(room.lamps[1].kinds[1]);
  Put(Sum(Weights)); Put2(Steps[abs(n.z) % 3]);
  Scale += a.x; Put(Scale);

  float three[3] = { a.x, p.y, p.z };
  float copy[3] = three;
  copy[n.z & 1] = 5;
  Put2(float2(Sum(copy), Sum(three)));

  Put(float4(a.x, p.yz, n.w)); Put(a.x.xxxx); Put(a.bgra); Put(a.wzyx.yxxw); Put(a[n.z & 3]);
  float3 cut = a;
  float4 spread = p.y;
  Put3(cut); Put(spread); Put2(a.xy + p.xyz);
  vector<int, 2> whole = a.zw * 3;
  Put2(whole);
}
