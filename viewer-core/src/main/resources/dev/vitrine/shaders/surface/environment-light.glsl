#include "surface/layers.glsl"
#ifdef ANISOTROPY
#include "lobes/anisotropy.glsl"
#endif

// Each mip level is the environment under a wider lobe: see PrefilterLobe.java.
uniform samplerCube Environment;

vec4 environmentLevel(vec3 direction, float level) { return textureLod(Environment, toEnvironment(direction), level); }

// Neighbouring pixels seldom want the same fraction of a level, and a texture unit then serves them one by one. They do want the same whole levels.
vec3 environmentRadiance(vec3 direction, float level) {
  float sharper = floor(level);
  return environmentColor(mix(environmentLevel(direction, sharper), environmentLevel(direction, sharper + 1.0), level - sharper));
}

// What a white matte surface would send back.
vec3 diffuseRadiance(vec3 normal) { return environmentColor(environmentLevel(normal, float(IRRADIANCE_LEVEL))); }

// Seen from the side, a rough lobe leans towards the normal and narrows. This reads the prefiltered lobe most like it.
vec3 reflectedRadiance(vec3 view, vec3 normal, float roughness, float grazing) {
  vec2 lobe = tabulatedLobe(saturate(dot(normal, view)), roughness, grazing);
  return environmentRadiance(mix(normal, reflect(-view, normal), lobe.x), lobe.y * float(LAST_LEVEL));
}

vec3 environmentLight(Point point, Layers layers) {
#ifdef ANISOTROPY
  vec3 facing = bentNormal(point);
#else
  vec3 facing = point.normal;
#endif
  vec3 reflected = reflectedRadiance(point.view, facing, point.roughness, layers.specularGrazing);
  vec3 diffused = diffuseRadiance(point.normal);
  // Light that has bounced among the microfacets has forgotten where it came from.
  vec3 light = layers.specular * mix(diffused, reflected, layers.bouncedOnce);
  light += layers.diffuse * diffused;
#ifdef DIFFUSE_TRANSMISSION
  light += layers.diffuseTransmission * diffuseRadiance(-point.normal);
#endif
#ifdef SHEEN
  light += layers.sheen * diffused;
#endif
#ifdef CLEARCOAT
  vec3 onCoat = reflectedRadiance(point.view, point.clearcoatNormal, point.clearcoatRoughness, layers.clearcoatGrazing);
  light += layers.clearcoat * onCoat;
#endif
  return light * point.occlusion;
}
