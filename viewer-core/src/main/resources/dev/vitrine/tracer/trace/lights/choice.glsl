#include "trace/lights/emitters.glsl"
#include "trace/lights/environment.glsl"
#include "trace/lights/punctual.glsl"

// A point has one shadow ray. It goes to the environment, a punctual light or an emitter, by the irradiance that each would give.
struct Lighting {
  Receiver receiver;
  float steady; // From the environment and the punctual lights.
  float total; // With what the emitters' candidate tells.
};

// The ground only asks what share of the light from outside the model is blocked.
LightSample sampleLights(Receiver receiver, bool forGround, vec2 numbers, vec2 choices, out Lighting lighting) {
  mat2x4 octants = octantLight(receiver);
  float ofEnvironment = totalOf(octants), ofPunctual = 0.0, ofEmitters = 0.0;
  LightSample light = LightSample(receiver.normal, 0.0, vec3(0.0), 0.0, false);
#ifdef PUNCTUAL_LIGHTS
  ofPunctual = samplePunctual(receiver, forGround ? 0.0 : 0.05, numbers.x, light);
#endif
#ifdef EMITTERS
  vec2 onEmitter = nextPair();
  LightSample emitter = light;
  if (EmitterTotal > 0.0 && !forGround) {
    emitter = sampleEmitters(receiver, choices.y, onEmitter);
    ofEmitters = emitterIrradiance(receiver, emitter);
    emitter.density *= ofEmitters;
  }
#endif
  lighting = Lighting(receiver, ofEnvironment + ofPunctual, ofEnvironment + ofPunctual + ofEmitters);
  float choice = choices.x * lighting.total;
  if (choice < ofEnvironment) {
    light = sampleEnvironment(receiver, octants, numbers);
#ifdef EMITTERS
  } else if (choice >= lighting.steady) {
    light = emitter;
#endif
  }
  light.density /= max(lighting.total, 1e-30);
  return light;
}

// The densities with which sampleLights would have found what a bounce has found.

float environmentDensity(Lighting lighting, vec3 direction) { return scaledEnvironmentDensity(lighting.receiver, direction) / max(lighting.total, 1e-30); }

#ifdef EMITTERS
float emitterDensity(Lighting lighting, Spot spot, Material material) {
  LightSample light = emitterFrom(lighting.receiver.position, spot, material);
  float irradiance = emitterIrradiance(lighting.receiver, light);
  return light.density * irradiance / max(lighting.steady + irradiance, 1e-30);
}
#endif

// Veach's power heuristic: the say that one way of sampling has beside another.
float sayOf(float own, float other) { return 1.0 / (1.0 + square(min(other / own, 1e15))); }
