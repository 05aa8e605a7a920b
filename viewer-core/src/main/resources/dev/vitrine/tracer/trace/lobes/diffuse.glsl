#include "trace/sequence.glsl"

// Lambert's lobe. About the reversed normal it is diffuse transmission.
// Every lobe's value includes the cosine of the light, and its density is by solid angle.
struct Diffuse {
  vec3 normal, albedo;
};

float diffuseDensity(Diffuse lobe, vec3 light) { return max(dot(lobe.normal, light), 0.0) / PI; }

vec3 evaluateDiffuse(Diffuse lobe, vec3 light) { return lobe.albedo * diffuseDensity(lobe, light); }

vec3 sampleDiffuse(Diffuse lobe, vec2 numbers) { return frameAbout(lobe.normal) * onSphere(sqrt(1.0 - numbers.x), numbers.y); }
