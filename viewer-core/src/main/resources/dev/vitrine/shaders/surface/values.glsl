#include "mesh/varyings.glsl"

layout(std140) uniform Material {
  vec4 BaseColor;
  vec3 Emissive;
  float EmissiveStrength;
  vec3 SpecularColor;
  float Specular;
  vec3 SheenColor;
  float SheenRoughness;
  vec3 DiffuseTransmissionColor;
  float DiffuseTransmission;
  vec3 AttenuationColor;
  float AttenuationDistance;
  float Metallic, Roughness, Glossiness, AlphaCutoff, NormalScale, OcclusionStrength, Ior;
  float AnisotropyStrength, AnisotropyRotation;
  float Iridescence, IridescenceIor, IridescenceThicknessMin, IridescenceThicknessMax;
  float Clearcoat, ClearcoatRoughness, ClearcoatNormalScale;
  float Transmission, Thickness, Dispersion;
#ifdef UV_TRANSFORMS
  vec4 UvTransforms[2 * UV_TRANSFORMS];
#endif
};

#ifdef UV_TRANSFORMS
// A transform's rotation and scale. A negative number stands for none.
mat2 linearPart(int transform) {
  int row = 2 * max(transform, 0);
  return transform < 0 ? mat2(1.0) : transpose(mat2(UvTransforms[row].xy, UvTransforms[row + 1].xy));
}
#endif

#ifdef TEX_COORD_SETS
vec2 mapCoordinates(int set, int transform) {
  vec2 uv = vTexCoord[set];
#ifdef UV_TRANSFORMS
  if (transform >= 0) {
    uv = vec2(dot(UvTransforms[2 * transform].xyz, vec3(uv, 1.0)), dot(UvTransforms[2 * transform + 1].xyz, vec3(uv, 1.0)));
  }
#endif
  return uv;
}
#endif
