#include "common.glsl"

#ifdef LAST_LEVEL
// The level of the environment, with a fraction, that stands for GGX of some roughness.
float levelOf(float roughness) {
  const int PERCENTAGES[] = int[](LEVEL_ROUGHNESS_PERCENTAGES);
  float level = 0.0;
  for (int i = 0; i < LAST_LEVEL; i++) {
    level += saturate((100.0 * roughness - float(PERCENTAGES[i])) / float(PERCENTAGES[i + 1] - PERCENTAGES[i]));
  }
  return level;
}
#endif
