#include "trace/lights/receiver.glsl"
#include "trace/material.glsl"

#ifdef EMITTERS
// A one-sided face glows from its front alone.
vec3 emissionOf(Material material, bool front) { return front || !has(material.traits, ONE_SIDED) ? material.emission : vec3(0.0); }

// A point on a glowing surface as a receiver sees it, with the density that pickEmitter gives it.
LightSample emitterFrom(vec3 position, Spot spot, Material material) {
  vec3 toLight = spot.position - position;
  vec3 direction = unit(toLight);
  float cosine = dot(direction, spot.faceNormal);
  float density = material.emitterWeight / max(EmitterTotal, 1e-30) * dot(toLight, toLight) / max(abs(cosine), 1e-6);
  vec3 radiance = material.coverage * emissionOf(material, cosine < 0.0);
  return LightSample(direction, length(toLight), radiance, EmitterTotal > 0.0 ? density : 0.0, false);
}

// The irradiance from all emitters, as far as one point on them tells.
float emitterIrradiance(Receiver receiver, LightSample light) {
  return light.density > 1e-20 ? brightness(light.radiance) * facing(receiver, light.direction) / light.density : 0.0;
}

LightSample sampleEmitters(Receiver receiver, float choice, vec2 numbers) {
  Hit hit = pickEmitter(choice, numbers);
  Spot spot = spotOf(hit);
  LightSample light = emitterFrom(receiver.position, spot, readMaterial(hit, MAPS_OF_EMITTING));
  // The shadow ray must stop short of the emitter itself.
  light.distance -= 2.0 * spot.margin / max(abs(dot(light.direction, spot.faceNormal)), 1e-3) + 1e-4 * light.distance;
  return light;
}
#endif
