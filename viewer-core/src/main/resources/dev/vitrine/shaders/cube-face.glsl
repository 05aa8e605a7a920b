// For a pass that draws one face of an environment.
#include "screen.glsl"

#ifndef VERTEX_STAGE
// The direction of a point on a face of a cube map, in the order +X, -X, +Y, -Y, +Z, -Z.
vec3 onFace(float face, vec2 screen) {
  vec2 p = screen * 2.0 - 1.0;
  float side = 1.0 - 2.0 * mod(face, 2.0);
  return normalize(face < 2.0 ? vec3(side, -p.y, -side * p.x) : face < 4.0 ? vec3(p.x, side, side * p.y) : vec3(side * p.x, -p.y, side));
}

#ifdef SHARED_EXPONENT
// The four bytes of an RGB9_E5 texel.
vec4 stored(vec3 radiance) {
  float exponent = min(floor(log2(max(largest(radiance), exp2(-15.0)))) + 16.0, 31.0);
  uvec3 mantissas = uvec3(clamp(radiance * exp2(24.0 - exponent) + 0.5, 0.0, 511.0));
  uint bits = mantissas.r | mantissas.g << 9 | mantissas.b << 18 | uint(exponent) << 27;
  return vec4(uvec4(bits) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
}
#else
vec4 stored(vec3 radiance) { return vec4(min(radiance, LARGEST_HALF_FLOAT), 1.0); }
#endif
#endif
