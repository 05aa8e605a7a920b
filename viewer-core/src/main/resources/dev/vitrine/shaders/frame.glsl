#include "common.glsl"

// What all draws of a pass share. Positions are relative to the middle of the model.
layout(std140) uniform Frame {
  mat4 ViewProjection;
  vec4 Eye; // A position, or with a w of zero the direction towards an orthographic camera.
  vec2 EnvironmentTurn; // Cosine and sine.
  float Exposure;
  float PointSize;
  float BackdropDistance; // How far what is behind glass is taken to be, measured in pixels.
};

vec3 towardsEye(vec3 position) { return normalize(Eye.xyz - position * Eye.w); }

vec3 toEnvironment(vec3 direction) {
  vec2 turn = EnvironmentTurn;
  return vec3(turn.x * direction.x - turn.y * direction.z, direction.y, turn.y * direction.x + turn.x * direction.z);
}
