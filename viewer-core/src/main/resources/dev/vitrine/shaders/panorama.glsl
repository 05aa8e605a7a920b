#include "common.glsl"

// An equirectangular picture whose first row is straight up and whose middle is +X.
vec3 readPanorama(sampler2D panorama, vec3 direction, float level) {
  float azimuth = direction.xz == vec2(0.0) ? 0.0 : atan(direction.z, direction.x);
  vec2 place = vec2(azimuth / (2.0 * PI) + 0.5, acos(clamp(direction.y, -1.0, 1.0)) / PI);
  return textureLod(panorama, place, level).rgb;
}
