#include "common.glsl"

// AlbedoTable.java describes its bands.
uniform sampler2D AlbedoTable;

const float GGX_SLICES_BAND = 0.0, SHEEN_ALBEDO_BAND = 3.0, SHEEN_WEIGHTS_BAND = 4.0;

vec4 tabulated(float band, float cosView, float roughness) {
  const float SIZE = 32.0, BANDS = 5.0;
  vec2 cell = vec2(sqrt(saturate(cosView)), saturate(roughness)) * (SIZE - 1.0) + vec2(0.5, band * SIZE + 0.5);
  return textureLod(AlbedoTable, cell / vec2(SIZE, BANDS * SIZE), 0.0);
}
