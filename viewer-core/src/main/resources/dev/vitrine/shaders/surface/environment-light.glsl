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

// An occluder of the same colour sends part of the light on (Jimenez and others).
vec3 diffuseOcclusion(Point point) {
#ifdef OCCLUSION_MAP
  float open = point.occlusion;
  vec3 a = point.albedo;
  return clamp(((open * (2.0404 * a - 0.3324) + 0.6417 - 4.7951 * a) * open + 2.7552 * a + 0.6903) * open, open, 1.0);
#else
  return vec3(1.0);
#endif
}

// A narrow lobe that looks straight out of a hollow is hardly occluded (Lagarde and de Rousiers).
float specularOcclusion(Point point, float roughness) {
#ifdef OCCLUSION_MAP
  return saturate(pow(point.cosView + point.occlusion, exp2(-16.0 * square(roughness) - 1.0)) - 1.0 + point.occlusion);
#else
  return 1.0;
#endif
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
  vec3 light = layers.specular * mix(diffused, reflected, layers.bouncedOnce) * specularOcclusion(point, point.roughness);
  light += layers.diffuse * diffused * diffuseOcclusion(point);
#ifdef DIFFUSE_TRANSMISSION
  light += layers.diffuseTransmission * diffuseRadiance(-point.normal) * point.occlusion;
#endif
#ifdef SHEEN
  light += layers.sheen * diffused * point.occlusion;
#endif
#ifdef CLEARCOAT
  vec3 onCoat = reflectedRadiance(point.view, point.clearcoatNormal, point.clearcoatRoughness, layers.clearcoatGrazing);
  light += layers.clearcoat * onCoat * specularOcclusion(point, point.clearcoatRoughness);
#endif
  return light;
}
