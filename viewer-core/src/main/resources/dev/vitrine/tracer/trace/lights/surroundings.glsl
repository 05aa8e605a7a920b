#include "common.glsl"

// The environment at its full detail, and the way between its directions and places in a picture that is laid out as in panorama.glsl.

vec3 directionAt(vec2 place) {
  float azimuth = 2.0 * PI * (place.x - 0.5);
  return vec3(sin(PI * place.y) * vec2(cos(azimuth), sin(azimuth)), cos(PI * place.y)).xzy;
}

vec2 placeOf(vec3 direction) {
  float azimuth = direction.xz == vec2(0.0) ? 0.0 : atan(direction.z, direction.x);
  return vec2(azimuth / (2.0 * PI) + 0.5, atan(length(direction.xz), direction.y) / PI);
}

#ifdef CUBE_ENVIRONMENT
uniform samplerCube Surroundings;

vec3 readSurroundings(vec3 direction, vec2 place) { return textureLod(Surroundings, direction, 0.0).rgb; }
#else
uniform sampler2D Surroundings;

vec3 readSurroundings(vec3 direction, vec2 place) { return textureLod(Surroundings, place, 0.0).rgb; }
#endif
