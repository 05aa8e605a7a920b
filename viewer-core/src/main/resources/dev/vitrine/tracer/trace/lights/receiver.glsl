#include "common.glsl"

const float ENDLESS = 1e18;

// A point that gathers light. Lights are sampled by how much of theirs would reach it if nothing were in the way.
struct Receiver {
  vec3 position, normal;
  float behind; // How much light from behind counts, beside light from the front.
};

// One direction towards a light.
struct LightSample {
  vec3 direction;
  float distance;
  vec3 radiance;
  float density; // By solid angle; for a punctual light, its chance.
  bool punctual;
};

float brightness(vec3 color) { return (color.r + color.g + color.b) / 3.0; }

float facing(Receiver receiver, vec3 direction) {
  float cosine = dot(receiver.normal, direction);
  return max(cosine, -cosine * receiver.behind);
}
