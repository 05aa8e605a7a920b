#include "frame.glsl"

// Each mip level is the environment under a wider lobe: see PrefilterLobe.java.
uniform samplerCube Environment;

vec3 environmentRadiance(vec3 direction, float level) { return textureLod(Environment, toEnvironment(direction), level).rgb; }

// What a white matte surface would send back.
vec3 diffuseRadiance(vec3 normal) { return environmentRadiance(normal, float(IRRADIANCE_LEVEL)); }

// The level, with a fraction, that stands for GGX of some roughness.
float levelOf(float roughness) {
  const int PERCENTAGES[] = int[](LEVEL_ROUGHNESS_PERCENTAGES);
  float level = 0.0;
  for (int i = 0; i < LAST_LEVEL; i++) {
    level += saturate((100.0 * roughness - float(PERCENTAGES[i])) / float(PERCENTAGES[i + 1] - PERCENTAGES[i]));
  }
  return level;
}
