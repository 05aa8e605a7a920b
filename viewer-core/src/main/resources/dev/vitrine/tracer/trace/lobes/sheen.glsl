#include "lobes/sheen.glsl"
#include "trace/sequence.glsl"

// The real-time path's fibres. Their light comes from all round, and as much from the horizon as from above.
struct Sheen {
  vec3 normal, view, color;
  float roughness;
};

vec3 evaluateSheen(Sheen lobe, vec3 light) { return lobe.color * sheen(lobe.normal, lobe.view, light, lobe.roughness); }

vec3 sampleSheen(Sheen lobe, vec2 numbers) { return frameAbout(lobe.normal) * onSphere(1.0 - numbers.x, numbers.y); }

float sheenDensity(Sheen lobe, vec3 light) { return dot(lobe.normal, light) > 0.0 ? 0.5 / PI : 0.0; }
