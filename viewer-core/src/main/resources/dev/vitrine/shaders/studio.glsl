#include "common.glsl"

// A colourless photographer's studio. It is bright enough all round for a surface that faces the
// camera to show its own colour, and its lamps give metal and glass something to reflect.

// A round-cornered lamp. The angles are azimuth from +Z and elevation; the size is its half-extent at a distance of one.
float softbox(vec3 direction, vec2 angles, vec2 size) {
  vec3 axis = vec3(sin(angles.x) * cos(angles.y), sin(angles.y), cos(angles.x) * cos(angles.y));
  vec3 across = vec3(cos(angles.x), 0.0, -sin(angles.x));
  vec2 place = vec2(dot(direction, across), dot(direction, cross(axis, across))) / max(dot(direction, axis), 1e-3);
  float beyondEdge = length(max(abs(place) - size + 0.1, 0.0));
  return 1.0 - smoothstep(0.04, 0.16, beyondEdge);
}

vec3 studio(vec3 direction) {
  float room = mix(0.3, 0.52, smoothstep(-0.35, 0.1, direction.y)) + 0.1 * smoothstep(0.2, 0.9, direction.y);
  float key = 4.6 * softbox(direction, vec2(-0.65, 0.6), vec2(0.42, 0.32));
  float fill = 2.2 * softbox(direction, vec2(1.0, 0.2), vec2(0.26, 0.5));
  float rims = 3.4 * softbox(direction, vec2(2.5, 0.45), vec2(0.32, 0.4)) + 3.0 * softbox(direction, vec2(-2.1, 0.25), vec2(0.2, 0.55));
  float top = 1.8 * softbox(direction, vec2(2.8, 1.4), vec2(0.35, 0.35));
  return vec3(room + key + fill + rims + top);
}
