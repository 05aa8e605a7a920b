#include "tone-mapping.glsl"
#include "surface/environment-light.glsl"
#ifdef LIGHTS
#include "surface/punctual-light.glsl"
#endif

#ifdef TRANSMISSION
// Adds what shows through. Where nothing was drawn behind, that is the page, which one alpha can dim
// but neither tint nor blur: the tinted and the scattered part come from the environment instead.
vec4 withTransmission(Point point, Layers layers, vec3 exposed) {
  vec4 behind = refractedBackdrop(point);
  float bare = 1.0 - saturate(behind.a);
  float roughness = transmissionRoughness(point);
  float clear = smallest(layers.transmission) * saturate((1.0 - roughness) / (1.0 - SMOOTHEST));
#ifdef TONE_MAPPED_TARGET
  toneMappedLight = layers.transmission * behind.rgb;
#else
  exposed += layers.transmission * behind.rgb;
#endif
  exposed += bare * (layers.transmission - clear) * environmentRadiance(-point.view, roughness * float(IRRADIANCE_LEVEL)) * Exposure;
  // A highlight has to hide the page to be seen.
  return vec4(exposed, max(1.0 - bare * clear, saturate(largest(exposed + toneMappedLight))));
}
#endif

// Exposed light, and how much of the page it hides.
vec4 shade(Point point) {
  Layers layers = shareOut(point);
  vec3 light = environmentLight(point, layers) + point.emission * layers.underClearcoat;
#ifdef LIGHTS
  light += punctualLight(point, layers);
#endif
#ifdef TRANSMISSION
  return withTransmission(point, layers, light * Exposure);
#else
  return vec4(light * Exposure, 1.0);
#endif
}
