// Toon: the model's own colours in a few bands of light, inside a line of ink.

[Begin_ResourceLayout]
[Directives:Outline OUTLINE OUTLINE_OFF]

cbuffer Engine {
  float3 SunDirection; [SunDirection]
  float ModelRadius;   [ModelRadius]
};

cbuffer Parameters {
  int Bands;          [Default(3)] [Range(2, 8)]
  float3 ShadowColor; [Default(0.42, 0.38, 0.58)] [Color]
  float Highlight;    [Default(0.2)] [Range(0, 1)]
  float3 InkColor;    [Default(0.01, 0.01, 0.02)] [Color]
  float InkWidth;     [Default(0.012)] [Range(0, 0.05)]
};
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Color=Shade]
[Lighting Off]

// A step that is one pixel soft.
float Above(float edge, float value, float pixel) {
  return saturate((value - edge) / max(pixel, 1e-5) + 0.5);
}

void Shade(Surface surface, inout float4 color) {
  float light = dot(surface.MeshNormal, SunDirection);
  float mirror = dot(surface.MeshNormal, normalize(SunDirection + surface.View));
  float2 pixel = fwidth(float2(light, mirror));
  float level = 0;
  for (int band = 1; band < Bands; band++) {
    level += Above(1.1 * band / Bands - 0.2, light, pixel.x) / (Bands - 1);
  }
  float3 paint = (surface.BaseColor + 0.04) * lerp(ShadowColor, 1.15, level);
  color.rgb = paint + Highlight * Above(0.993, mirror, pixel.y) + surface.Emission;
}
[End_Pass]

// The back faces of a swollen copy show only round the edges.
[Begin_Pass:Outline]
[RequireWith OUTLINE]
[Hooks Vertex=Swell Color=Ink]
[Lighting Off]
[CullMode Front]
[Reach 0.05]

void Swell(inout Vertex vertex) {
  vertex.Position += vertex.Normal * InkWidth * ModelRadius;
}

void Ink(Surface surface, inout float4 color) {
  // It would show through what is not opaque.
  clip(surface.Alpha - 0.99);
  color.rgb = InkColor;
}
[End_Pass]
