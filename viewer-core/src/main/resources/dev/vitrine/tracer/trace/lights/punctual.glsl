#include "trace/lights/receiver.glsl"
#include "trace/sequence.glsl"
#include "trace/table.glsl"

#ifdef PUNCTUAL_LIGHTS
// The file's lights have four rows each, which LightTable.java describes.
layout(std140) uniform Punctual { vec2 LightRange; }; // The first row, and the one after the last.

// Its radiance is the irradiance of a face that is turned to it.
LightSample punctualLight(int row, vec3 position) {
  vec4 place = tableRow(row);
  vec4 colorAndReach = tableRow(row + 1);
  vec2 cone = tableRow(row + 3).xy;
  vec3 toLight = place.xyz - position * place.w;
  float distance2 = max(dot(toLight, toLight), 1e-20);
  vec3 direction = toLight * inversesqrt(distance2);
  float arriving = saturate(1.0 - square(distance2 * colorAndReach.w)) / distance2;
  arriving *= square(saturate(dot(tableRow(row + 2).xyz, direction) * cone.x + cone.y));
  return LightSample(direction, place.w > 0.0 ? sqrt(distance2) : ENDLESS, colorAndReach.rgb * arriving, 0.0, true);
}

// Picks one by its irradiance, which stands as its density, and gives that of all. `slack` is for lobes about other normals than the receiver's.
float samplePunctual(Receiver receiver, float slack, float number, inout LightSample picked) {
  float total = 0.0;
  for (int row = int(LightRange.x); row < int(LightRange.y); row += 4) {
    LightSample light = punctualLight(row, receiver.position);
    light.density = brightness(light.radiance) * (facing(receiver, light.direction) + slack);
    if (light.density > 0.0 && either(number, vec2(total, light.density)) == 1) {
      picked = light;
    }
    total += max(light.density, 0.0);
  }
  return total;
}
#endif
