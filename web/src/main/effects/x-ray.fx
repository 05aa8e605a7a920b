// X-ray: every surface shows through every other, and brightest where it turns away.

[Begin_ResourceLayout]
cbuffer Parameters {
  float3 Tint;    [Default(0.02, 0.22, 0.9)] [Color]
  float3 RimTint; [Default(0.3, 0.8, 1)] [Color]
  float Density;  [Default(0.12)] [Range(0, 1)]
  float Rim;      [Default(0.8)] [Range(0, 1)]
  float Falloff;  [Default(2)] [Range(0.5, 8)]
};
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Color=Expose]
[Lighting Off]
[Layer Alpha]
[CullMode None]

void Expose(Surface surface, inout float4 color) {
  float grazing = pow(saturate(1 - abs(dot(surface.Normal, surface.View))), Falloff);
  color.rgb = lerp(Tint, RimTint, grazing);
  color.a = saturate(Density + Rim * grazing) * surface.Alpha;
}
[End_Pass]
