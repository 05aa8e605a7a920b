// X-ray: every surface shows through every other, and brightest where it turns away.

[Begin_ResourceLayout]
cbuffer Parameters {
  float3 Tint;    [Default(0.002, 0.012, 0.05)] [Color]
  float3 RimTint; [Default(0.12, 0.55, 1)] [Color]
  float Density;  [Default(0.7)] [Range(0, 1)]
  float Glow;     [Default(0.7)] [Range(0, 3)]
  float Falloff;  [Default(2)] [Range(0.5, 8)]
};
[End_ResourceLayout]

[Lighting Off]
[CullMode None]

// A dark film, so that the glow shows on a light page too.
[Begin_Pass:Default]
[Hooks Color=Darken]
[Layer Alpha]

void Darken(Surface surface, inout float4 color) {
  color = float4(Tint, Density * surface.Alpha);
}
[End_Pass]

// Light adds up, so the order of the surfaces does not matter.
[Begin_Pass:Glow]
[Hooks Color=Shine]
[Layer Additive]

void Shine(Surface surface, inout float4 color) {
  float grazing = pow(saturate(1 - abs(dot(surface.Normal, surface.View))), Falloff);
  color = float4(RimTint, (0.02 + Glow * grazing) * surface.Alpha);
}
[End_Pass]
