// Dissolve: the model burns away along a pattern of noise, and glows at the edge.

[Begin_ResourceLayout]
[Directives:Motion BY_AMOUNT BY_TIME]

cbuffer Engine {
  float Time;        [Time]
  float ModelRadius; [ModelRadius]
};

cbuffer Parameters {
  float Amount;     [Default(0.47)] [Range(0, 1)]
  float Scale;      [Default(7)] [Range(1, 20)]
  float EdgeWidth;  [Default(0.06)] [Range(0.005, 0.25)]
  float3 EdgeColor; [Default(1, 0.2, 0.015)] [Color]
  float Glow;       [Default(5)] [Range(0, 20)]
};
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Surface=Burn]
[CullMode None]

float Hash(float3 cell) {
  uint3 bits = (uint3)(int3)cell * uint3(73856093u, 19349663u, 83492791u);
  uint mixed = bits.x ^ bits.y ^ bits.z;
  mixed = (mixed ^ (mixed >> 15)) * 2246822519u;
  mixed = (mixed ^ (mixed >> 13)) * 3266489917u;
  return (mixed >> 8) / 16777216.0;
}

float Noise(float3 at) {
  float3 cell = floor(at);
  float3 t = smoothstep(0, 1, at - cell);
  float sum = 0;
  for (int i = 0; i < 8; i++) {
    float3 corner = float3(i & 1, (i >> 1) & 1, i >> 2);
    float3 weight = lerp(1 - t, t, corner);
    sum += Hash(cell + corner) * weight.x * weight.y * weight.z;
  }
  return sum;
}

void Burn(inout Surface surface) {
  // The rest position keeps the pattern on the skin of a model that moves.
  float3 at = surface.RestPosition / ModelRadius * Scale;
  float fuel = saturate((0.6 * Noise(at) + 0.28 * Noise(at * 2.3) + 0.12 * Noise(at * 5.9) - 0.15) / 0.7);
#if BY_TIME
  float burnt = 0.5 - 0.5 * cos(Time);
#else
  float burnt = Amount;
#endif
  float left = (fuel - lerp(-2 * EdgeWidth, 1.001, burnt)) / EdgeWidth;
  clip(left);

  float heat = saturate(1 - left);
  float unscorched = smoothstep(0.6, 2, left);
  surface.BaseColor *= unscorched;
  surface.Roughness = lerp(1, surface.Roughness, unscorched);
  surface.Emission = surface.Emission * unscorched + EdgeColor * Glow * heat * heat;
}
[End_Pass]
