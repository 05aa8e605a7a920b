#include "../checks.hlsli"

static int count = 100;
int Twice(int x) { return 0; }

namespace Maths {
  static const int Base = 3;
  int Twice(int x) { return 2 * x; }
  namespace Deep {
    static const int Base = 5;
    struct Box { int side; int Area() { return side * side; } };
    int Sum() { return Twice(Base) + Maths::Base + ::Twice(7); }
  }
}
namespace Maths { int Again() { return Deep::Sum() + Base; } }

struct Counter {
  int count;
  int AddTwice(int step) { Add(step); Add(step); return count; }
  void Add(int step) { count += step; }
  void Add(float2 steps) { this.count += steps.x + steps.y; }
  int Shadowed(int count) { return count + this.count + ::count; }
  int Later();
  static Counter From(int start) { Counter made = { start }; return made; }
};
int Counter::Later() { return count + 1; }

struct Nothing {};
struct Tool { int Use() { return 7; } };
struct Padded { Nothing before; float2 value; Tool tool; int last; };
Nothing Pass(Nothing given) { return given; }

Texture2D Flat;
Texture1D Row;
Texture2DArray Layers;
Texture1DArray Rows;
SamplerState Smooth;
sampler Plain;
sampler1D OldRow;
struct Pair { Texture2D image; SamplerState state; float4 At(float2 uv) { return image.SampleLevel(state, uv, 0); } };

void Run() {
  CHECK(Maths::Twice(4), 8);
  CHECK(Maths::Again(), 16);
  Maths::Deep::Box box = (Maths::Deep::Box)3;
  CHECK(box.Area(), 9);

  Counter counters[2] = { 1, 2 };
  int at = 1;
  CHECK(counters[at--].AddTwice(3), 8);
  CHECK(int3(counters[0].count, counters[1].count, at), int3(1, 8, 0));
  counters[0].Add(float2(1, 2));
  CHECK(counters[0].Shadowed(10), 114);
  CHECK(Counter::From(5).Later(), 6);
  const Counter fixed = { 4 };
  CHECK(fixed.Later(), 5);

  Nothing nothing = {};
  Padded padded = { 1, 2, 3 };
  padded.before = Pass(nothing);
  CHECK(float3(padded.value, padded.last), float3(1, 2, 3));
  CHECK(padded.tool.Use(), 7);
  CHECK(((Padded)4).last, 4);

  // Every texture of one shape has the same image here.
  float4 middle = Flat.SampleLevel(Smooth, float2(0.3, 0.5), 0);
  Pair pair = { Flat, Smooth };
  CHECK(pair.At(float2(0.3, 0.5)), middle);
  CHECK(tex2Dlod(Plain, float4(0.3, 0.5, 0, 0)), middle);
  CHECK(Row.SampleLevel(Smooth, 0.3, 0), middle);
  CHECK(Row.SampleGrad(Smooth, 0.175, 0, 0, 1), middle);
  CHECK(tex1D(OldRow, 0.3), middle);
  CHECK(tex1Dlod(OldRow, float4(0.3, 9, 9, 0)), middle);
  CHECK(tex1Dproj(OldRow, float4(0.6, 9, 9, 2)), middle);
  CHECK(Row.Load(int2(3, 1)), Flat.Load(int3(3, 0, 1)));
  CHECK(Row[5], Flat[int2(5, 0)]);
  CHECK(Rows.SampleLevel(Smooth, float2(0.3, 2), 0), Layers.SampleLevel(Smooth, float3(0.3, 0.5, 2), 0));
  uint width, layers;
  Rows.GetDimensions(width, layers);
  CHECK(uint2(width, layers), uint2(8, 4));
}
