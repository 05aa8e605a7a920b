#include "common.glsl"

// Each curve takes exposed scene light to linear display light.

#if defined(KEEPS_COLOR)
// An unlit colour is meant for the display as it is.
vec3 toneCurve(vec3 color) { return color; }

#elif defined(TONE_MAPPING_NEUTRAL)

// Khronos PBR Neutral: colours are kept as they are until they near white.
vec3 toneCurve(vec3 color) {
  const float REFLECTANCE = 0.04;
  const float KNEE = 0.8 - REFLECTANCE;
  const float DESATURATION = 0.15;
  float low = smallest(color);
  color -= low < 2.0 * REFLECTANCE ? low - low * low / (4.0 * REFLECTANCE) : REFLECTANCE;
  float peak = max(largest(color), KNEE);
  float newPeak = 1.0 - square(1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
  return mix(vec3(newPeak), color * (newPeak / peak), 1.0 / (DESATURATION * (peak - newPeak) + 1.0));
}

#elif defined(TONE_MAPPING_ACES)

// Stephen Hill's fit of the ACES rendering and output transforms.
vec3 toneCurve(vec3 color) {
  const mat3 TO_RENDERING_SPACE = mat3(0.59719, 0.07600, 0.02840, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777);
  const mat3 TO_DISPLAY = mat3(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602);
  vec3 x = TO_RENDERING_SPACE * (color / 0.6);
  return TO_DISPLAY * ((x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.4329510) + 0.238081));
}

#elif defined(TONE_MAPPING_AGX)

// Blender's AgX in Rec. 2020, with Benjamin Wrensch's polynomial for its contrast curve.
vec3 toneCurve(vec3 color) {
  const mat3 TO_REC_2020 = mat3(0.6274, 0.0691, 0.0164, 0.3293, 0.9195, 0.0880, 0.0433, 0.0113, 0.8956);
  const mat3 FROM_REC_2020 = mat3(1.6605, -0.1246, -0.0182, -0.5876, 1.1329, -0.1006, -0.0728, -0.0083, 1.1187);
  const mat3 INSET = mat3(0.856627, 0.137319, 0.111898, 0.095121, 0.761242, 0.076799, 0.048252, 0.101439, 0.811302);
  const mat3 OUTSET = mat3(1.127101, -0.141330, -0.141330, -0.110607, 1.157824, -0.110607, -0.016494, -0.016494, 1.251936);
  const float DARKEST_STOP = -12.47393;
  const float BRIGHTEST_STOP = 4.026069;
  vec3 stops = log2(max(INSET * (TO_REC_2020 * color), 1e-10));
  vec3 x = clamp((stops - DARKEST_STOP) / (BRIGHTEST_STOP - DARKEST_STOP), 0.0, 1.0);
  vec3 contrasted = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
  return FROM_REC_2020 * pow(max(OUTSET * contrasted, 0.0), vec3(2.2));
}

#elif defined(TONE_MAPPING_REINHARD)

vec3 toneCurve(vec3 color) { return color / (1.0 + color); }

#elif defined(TONE_MAPPING_CINEON)

// Jim Hejl and Richard Burgess-Dawson's fit of a film's response, less the gamma that is built into it.
vec3 toneCurve(vec3 color) {
  vec3 x = max(color - 0.004, 0.0);
  return pow(x * (6.2 * x + 0.5) / (x * (6.2 * x + 1.7) + 0.06), vec3(2.2));
}

#else

vec3 toneCurve(vec3 color) { return color; }

#endif

vec3 toDisplay(vec3 exposed) { return encodeSrgb(clamp(toneCurve(exposed), 0.0, 1.0)); }

// What glass shows of a picture that is tone mapped already. It joins the glass's own light after the curve.
vec3 toneMappedLight = vec3(0.0);

// See ColorSpace.java.
vec3 toTarget(vec3 exposed) {
  exposed = clamp(exposed, 0.0, LARGEST_HALF_FLOAT);
#if !defined(LINEAR_TARGET)
  return toDisplay(exposed);
#elif defined(TONE_MAPPED_TARGET)
  return min(max(toneCurve(exposed), 0.0) + toneMappedLight, 1.0);
#else
  return exposed;
#endif
}
