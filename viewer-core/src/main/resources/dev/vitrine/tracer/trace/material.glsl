#include "trace/scene.glsl"
#include "trace/table.glsl"

// A material where a ray meets it. MaterialRows.java has the same rows, traits and numbers of maps.

const int TRAITS_ROW = 0, COLOR_ROW = 1, EMISSION_ROW = 2, FINISH_ROW = 3, REFLECTANCE_ROW = 4, GLASS_ROW = 5, VOLUME_ROW = 6;
const int TRANSLUCENCY_ROW = 7, CLEARCOAT_ROW = 8, SHEEN_ROW = 9, FILM_ROW = 10, ANISOTROPY_ROW = 11, ROWS_PER_MATERIAL = 12;

const int ONE_SIDED = 1, MASKED = 2, BLENDED = 4, SELF_COLORED = 8, GLOSSY = 16, TRANSMITS = 32, SOLID = 64, REFRACTS = 128;

const int BASE_COLOR_MAP = 0, METALLIC_ROUGHNESS_MAP = 1, TRANSMISSION_MAP = 2, EMISSIVE_MAP = 3, NORMAL_MAP = 4, SPECULAR_GLOSSINESS_MAP = 5;
const int SPECULAR_MAP = 6, SPECULAR_COLOR_MAP = 7, DIFFUSE_TRANSMISSION_MAP = 8, DIFFUSE_TRANSMISSION_COLOR_MAP = 9;
const int CLEARCOAT_MAP = 10, CLEARCOAT_ROUGHNESS_MAP = 11, CLEARCOAT_NORMAL_MAP = 12, SHEEN_COLOR_MAP = 13, SHEEN_ROUGHNESS_MAP = 14;
const int IRIDESCENCE_MAP = 15, IRIDESCENCE_THICKNESS_MAP = 16, ANISOTROPY_MAP = 17, ROWS_PER_MAP = 3;

// A material's maps are in that order, so those that matter to a ray that only passes, or to a light, are the first few.
const int MAPS_OF_PASSING = 0, MAPS_OF_EMITTING = 1, ALL_MAPS = 2;

struct Material {
  int traits;
  vec3 color;
  float coverage;
  vec3 emission;
  float emitterWeight;
  float metallic, roughness;
  vec3 bump; // The normal, in tangent space.
  vec3 f0;
  float f90;
  float transmission, ior, glassBand;
  vec3 absorption; // For each metre.
  float dispersion;
  vec4 translucency; // Diffuse transmission: its colour, and its share.
  float clearcoat, clearcoatRoughness;
  vec3 clearcoatBump;
  vec4 sheen; // Colour and roughness.
  float film, filmIor, filmThickness;
  vec2 grooveHeading;
  float anisotropy;
  int tangentMap; // The row of the map whose coordinates the tangents follow, or zero.
};

vec4 materialRow(Hit hit, int row) { return tableRow(hit.material * ROWS_PER_MATERIAL + row); }

int traitsOf(Hit hit) { return int(materialRow(hit, TRAITS_ROW).x); }

bool has(int traits, int oneOf) { return (traits & oneOf) != 0; }

// What a map's texel does to the factors. Only the lobes that the scene has are compiled.
void applyMap(inout Material material, int map, vec4 texel) {
  vec3 direction = 2.0 * texel.rgb - 1.0;
  if (map == BASE_COLOR_MAP) {
    material.color *= texel.rgb;
    material.coverage *= texel.a;
  }
  if (map == METALLIC_ROUGHNESS_MAP) {
    material.roughness *= texel.g;
    material.metallic *= texel.b;
  }
  if (map == TRANSMISSION_MAP) material.transmission *= texel.r;
  if (map == EMISSIVE_MAP) material.emission *= texel.rgb;
  if (map == NORMAL_MAP) material.bump = direction;
  if (map == SPECULAR_GLOSSINESS_MAP) material.roughness *= texel.a;
  if (map == SPECULAR_GLOSSINESS_MAP || map == SPECULAR_COLOR_MAP) material.f0 *= texel.rgb;
  if (map == SPECULAR_MAP) material.f90 *= texel.a;
  if (map == DIFFUSE_TRANSMISSION_MAP) material.translucency.a *= texel.a;
  if (map == DIFFUSE_TRANSMISSION_COLOR_MAP) material.translucency.rgb *= texel.rgb;
  if (map == CLEARCOAT_MAP) material.clearcoat *= texel.r;
  if (map == CLEARCOAT_ROUGHNESS_MAP) material.clearcoatRoughness *= texel.g;
  if (map == CLEARCOAT_NORMAL_MAP) material.clearcoatBump = direction;
  if (map == SHEEN_COLOR_MAP) material.sheen.rgb *= texel.rgb;
  if (map == SHEEN_ROUGHNESS_MAP) material.sheen.a *= texel.a;
  if (map == IRIDESCENCE_MAP) material.film *= texel.r;
  if (map == IRIDESCENCE_THICKNESS_MAP) material.filmThickness = texel.g;
  if (map == ANISOTROPY_MAP) {
    material.grooveHeading = direction.xy;
    material.anisotropy *= texel.b;
  }
}

// A map's rows are its place in the atlas, and the two rows of its transform, which end in its number and its set of coordinates.
void applyMaps(inout Material material, Hit hit, int firstRow, int count) {
  for (int row = firstRow; row < firstRow + count * ROWS_PER_MAP; row += ROWS_PER_MAP) {
    vec4 toU = tableRow(row + 1);
    vec4 toV = tableRow(row + 2);
    vec3 uv = vec3(texCoordOf(hit, int(toV.w)), 1.0);
    applyMap(material, int(toU.w), readMap(tableRow(row), vec2(dot(toU.xyz, uv), dot(toV.xyz, uv))));
  }
}

// The compiler drops the reads of whatever a caller does not use.
Material readMaterial(Hit hit, int whichMaps) {
  ivec4 header = ivec4(materialRow(hit, TRAITS_ROW));
  vec4 color = materialRow(hit, COLOR_ROW) * colorOf(hit);
  vec4 emission = materialRow(hit, EMISSION_ROW);
  vec4 finish = materialRow(hit, FINISH_ROW);
  vec4 reflectance = materialRow(hit, REFLECTANCE_ROW);
  vec4 glass = materialRow(hit, GLASS_ROW);
  vec4 volume = materialRow(hit, VOLUME_ROW);
  vec4 clearcoat = materialRow(hit, CLEARCOAT_ROW);
  vec4 film = materialRow(hit, FILM_ROW);
  vec2 grooves = materialRow(hit, ANISOTROPY_ROW).xy;
  const vec3 FLAT = vec3(0.0, 0.0, 1.0);
  Material material = Material(
      header.x, color.rgb, color.a, emission.rgb, emission.a, finish.x, finish.y, FLAT, reflectance.rgb, reflectance.a,
      glass.x, glass.y, glass.z, volume.rgb, volume.a, materialRow(hit, TRANSLUCENCY_ROW), clearcoat.x, clearcoat.y, FLAT,
      materialRow(hit, SHEEN_ROW), film.x, film.y, 1.0, vec2(1.0, 0.0), grooves.x, header.w);
#ifdef HAS_MAPS
  applyMaps(material, hit, header.y, header.z >> 5 * whichMaps & 31);
#endif
  material.coverage = has(header.x, MASKED) ? step(finish.w, material.coverage) : has(header.x, BLENDED) ? saturate(material.coverage) : 1.0;
  material.metallic = saturate(material.metallic);
  material.roughness = saturate(has(header.x, GLOSSY) ? 1.0 - material.roughness : material.roughness);
  material.f0 = min(material.f0, 1.0) * material.f90;
  material.bump.xy *= finish.z;
  material.clearcoatBump.xy *= clearcoat.z;
  material.filmThickness = mix(film.z, film.w, material.filmThickness);
  vec2 turn = vec2(cos(grooves.y), sin(grooves.y));
  material.grooveHeading = mat2(turn.x, turn.y, -turn.y, turn.x) * material.grooveHeading;
  return material;
}
