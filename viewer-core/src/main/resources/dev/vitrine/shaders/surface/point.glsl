#include "surface/tangent-frame.glsl"

const float SMOOTHEST = 0.02;

// A material at one pixel, with its maps read.
struct Point {
  vec3 view, normal;
  float cosView;
  vec3 albedo;
  float metallic, roughness, occlusion;
  vec3 dielectricF0;
  float dielectricF90;
  vec3 emission;
  vec3 anisotropyTangent, anisotropyBitangent;
  float anisotropy;
  float iridescence, filmThickness;
  vec3 sheenColor;
  float sheenRoughness;
  vec3 clearcoatNormal;
  float clearcoat, clearcoatRoughness;
  float transmission, diffuseTransmission, thickness;
  vec3 diffuseTransmissionColor;
};

// Where the normal turns within one pixel, the highlight is as wide as that turn (Kaplanyan and Hill).
float antialiasedRoughness(float roughness, vec3 normal) {
  vec3 across = dFdx(normal);
  vec3 up = dFdy(normal);
  float variance = min((dot(across, across) + dot(up, up)) / 12.0, 0.1);
  return clamp(sqrt(sqrt(square(square(roughness)) + variance)), SMOOTHEST, 1.0);
}

void readReflectance(inout Point point) {
#ifdef SPECULAR_GLOSSINESS
  vec4 specularGlossiness = vec4(SpecularColor, Glossiness);
#ifdef SPECULAR_GLOSSINESS_MAP
  specularGlossiness *= readMap(SPECULAR_GLOSSINESS_MAP);
#endif
  point.metallic = 0.0;
  point.roughness = 1.0 - specularGlossiness.a;
  point.dielectricF0 = specularGlossiness.rgb;
  point.dielectricF90 = 1.0;
#else
  vec2 roughnessMetallic = vec2(Roughness, Metallic);
#ifdef METALLIC_ROUGHNESS_MAP
  roughnessMetallic *= readMap(METALLIC_ROUGHNESS_MAP).gb;
#endif
  vec4 specular = vec4(SpecularColor, Specular);
#ifdef SPECULAR_MAP
  specular.a *= readMap(SPECULAR_MAP).a;
#endif
#ifdef SPECULAR_COLOR_MAP
  specular.rgb *= readMap(SPECULAR_COLOR_MAP).rgb;
#endif
  point.roughness = roughnessMetallic.x;
  point.metallic = saturate(roughnessMetallic.y);
  point.dielectricF0 = min(square((Ior - 1.0) / (Ior + 1.0)) * specular.rgb, 1.0) * specular.a;
  point.dielectricF90 = specular.a;
#endif
}

void readAnisotropy(inout Point point, mat3 frame) {
  vec3 heading = vec3(1.0, 0.0, 1.0);
#ifdef ANISOTROPY_MAP
  heading = readMap(ANISOTROPY_MAP).rgb * vec3(2.0, 2.0, 1.0) - vec3(1.0, 1.0, 0.0);
#endif
  vec2 turn = vec2(cos(AnisotropyRotation), sin(AnisotropyRotation));
  vec3 tangent = frame * vec3(mat2(turn.x, turn.y, -turn.y, turn.x) * heading.xy, 0.0);
  point.anisotropy = saturate(AnisotropyStrength * heading.z);
  vec3 bitangent = cross(point.normal, tangent);
  point.anisotropyBitangent = dot(bitangent, bitangent) > 1e-12 ? normalize(bitangent) : anyPerpendicular(point.normal);
  point.anisotropyTangent = cross(point.anisotropyBitangent, point.normal);
}

void readIridescence(inout Point point) {
  point.iridescence = Iridescence;
  point.filmThickness = IridescenceThicknessMax;
#ifdef IRIDESCENCE_MAP
  point.iridescence *= readMap(IRIDESCENCE_MAP).r;
#endif
#ifdef IRIDESCENCE_THICKNESS_MAP
  point.filmThickness = mix(IridescenceThicknessMin, IridescenceThicknessMax, readMap(IRIDESCENCE_THICKNESS_MAP).g);
#endif
}

void readSheen(inout Point point) {
  point.sheenColor = SheenColor;
  point.sheenRoughness = saturate(SheenRoughness);
#ifdef SHEEN_COLOR_MAP
  point.sheenColor *= readMap(SHEEN_COLOR_MAP).rgb;
#endif
#ifdef SHEEN_ROUGHNESS_MAP
  point.sheenRoughness *= readMap(SHEEN_ROUGHNESS_MAP).a;
#endif
}

void readClearcoat(inout Point point, mat3 frame) {
  point.clearcoat = Clearcoat;
  point.clearcoatRoughness = ClearcoatRoughness;
  point.clearcoatNormal = frame[2];
#ifdef CLEARCOAT_MAP
  point.clearcoat *= readMap(CLEARCOAT_MAP).r;
#endif
#ifdef CLEARCOAT_ROUGHNESS_MAP
  point.clearcoatRoughness *= readMap(CLEARCOAT_ROUGHNESS_MAP).g;
#endif
#ifdef CLEARCOAT_NORMAL_MAP
  point.clearcoatNormal = mappedNormal(frame, readMap(CLEARCOAT_NORMAL_MAP), ClearcoatNormalScale);
#endif
}

#ifdef VOLUME
// Thickness is measured in the mesh's space, straight down from the surface, so it is the node's scale in that direction that counts.
float fullThickness(vec3 normal) { return Thickness / max(length(vWorldToMesh * normal), 1e-12); }
#endif

void readTransmission(inout Point point, mat3 frame) {
  point.transmission = Transmission;
  point.diffuseTransmission = DiffuseTransmission;
  point.diffuseTransmissionColor = DiffuseTransmissionColor;
#ifdef TRANSMISSION_MAP
  point.transmission *= readMap(TRANSMISSION_MAP).r;
#endif
#ifdef DIFFUSE_TRANSMISSION_MAP
  point.diffuseTransmission *= readMap(DIFFUSE_TRANSMISSION_MAP).a;
#endif
#ifdef DIFFUSE_TRANSMISSION_COLOR_MAP
  point.diffuseTransmissionColor *= readMap(DIFFUSE_TRANSMISSION_COLOR_MAP).rgb;
#endif
#ifdef VOLUME
  point.thickness = fullThickness(frame[2]);
#endif
#ifdef THICKNESS_MAP
  point.thickness *= readMap(THICKNESS_MAP).g;
#endif
}

// No extension has any effect on it, and none of their fields is undefined.
Point plainPoint() {
  Point point;
  point.anisotropyTangent = point.anisotropyBitangent = point.sheenColor = point.clearcoatNormal = point.diffuseTransmissionColor = vec3(0.0);
  point.anisotropy = point.iridescence = point.filmThickness = point.sheenRoughness = point.clearcoat = point.clearcoatRoughness = 0.0;
  point.transmission = point.diffuseTransmission = point.thickness = 0.0;
  return point;
}

Point readPoint(vec3 albedo) {
  Point point = plainPoint();
  mat3 frame = tangentFrame();
  point.view = towardsEye(vPosition);
  point.normal = frame[2];
#ifdef NORMAL_MAP
  point.normal = mappedNormal(frame, readMap(NORMAL_MAP), NormalScale);
#endif
  point.cosView = clamp(dot(point.normal, point.view), 1e-3, 1.0);
  point.albedo = albedo;
  point.emission = readEmission();
  point.occlusion = 1.0;
#ifdef OCCLUSION_MAP
  point.occlusion = mix(1.0, readMap(OCCLUSION_MAP).r, OcclusionStrength);
#endif
  readReflectance(point);
  point.roughness = antialiasedRoughness(point.roughness, frame[2]);
#ifdef ANISOTROPY
  readAnisotropy(point, frame);
#endif
#ifdef IRIDESCENCE
  readIridescence(point);
#endif
#ifdef SHEEN
  readSheen(point);
#endif
#ifdef CLEARCOAT
  readClearcoat(point, frame);
  point.clearcoatRoughness = antialiasedRoughness(point.clearcoatRoughness, frame[2]);
#endif
#if defined(TRANSMISSION) || defined(DIFFUSE_TRANSMISSION)
  readTransmission(point, frame);
#endif
  return point;
}
