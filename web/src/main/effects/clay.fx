// Clay: one matte colour under the viewer's own light, to judge a model by its form.

[Begin_ResourceLayout]
[Directives:Detail SCULPTED SMOOTH]

cbuffer Engine {
  float3 SunDirection; [SunDirection]
};

cbuffer Parameters {
  float3 Color;    [Default(0.44, 0.21, 0.13)] [Color]
  float Roughness; [Default(0.7)] [Range(0, 1)]
  float KeyLight;  [Default(0.6)] [Range(0, 1)]
};
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Surface=Mould Color=Light]
[Lighting On]
[Layer Opaque]

void Mould(inout Surface surface) {
  surface.BaseColor = Color;
  surface.Metallic = 0;
  surface.Roughness = Roughness;
  surface.Emission = 0;
  surface.Extensions = 0;
#if SMOOTH
  surface.Normal = surface.MeshNormal;
#endif
}

// An even studio flattens a matte form, so light from one side is favoured.
void Light(Surface surface, inout float4 color) {
  color.rgb *= 1 + KeyLight * (dot(surface.Normal, SunDirection) - 0.4);
}
[End_Pass]
