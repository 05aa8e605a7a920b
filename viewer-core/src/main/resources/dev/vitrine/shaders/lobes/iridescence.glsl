#include "lobes/specular.glsl"

// Thin-film interference after Belcour and Barla: the Airy sum, integrated against the eye's response in Fourier space.

vec3 reflectanceBetween(vec3 inner, float outer) {
  vec3 amplitude = (inner - outer) / (inner + outer);
  return amplitude * amplitude;
}

// The linear RGB of a wave over the spectrum, from Gaussian fits of the CIE matching functions. The path is in nanometres.
vec3 spectralResponse(float path, vec3 shift) {
  const vec3 AMPLITUDE = vec3(5.4856e-13, 4.4201e-13, 5.2481e-13);
  const vec3 PEAK = vec3(1.6810e6, 1.7953e6, 2.2084e6);
  const vec3 VARIANCE = vec3(4.3278e9, 9.3046e9, 6.6121e9);
  const mat3 XYZ_TO_RGB = mat3(3.240454, -0.969266, 0.055643, -1.537139, 1.876011, -0.204026, -0.498531, 0.041556, 1.057225);
  float phase = 2e-9 * PI * path;
  vec3 xyz = AMPLITUDE * sqrt(2.0 * PI * VARIANCE) * cos(PEAK * phase + shift) * exp(-phase * phase * VARIANCE);
  xyz.x += 9.7470e-14 * sqrt(2.0 * PI * 4.5282e9) * cos(2.2399e6 * phase + shift.x) * exp(-phase * phase * 4.5282e9);
  return XYZ_TO_RGB * (xyz / 1.0685e-7);
}

vec3 filmReflectance(float cosView, float filmIor, float thickness, vec3 baseF0) {
  filmIor = mix(1.0, filmIor, smoothstep(0.0, 0.03, thickness));
  float cosInside = sqrt(max(1.0 - (1.0 - square(cosView)) / square(filmIor), 0.0));
  vec3 root = sqrt(clamp(baseF0, 0.0, 0.9999));
  vec3 baseIor = (1.0 + root) / (1.0 - root);

  float top = mix(reflectanceBetween(vec3(filmIor), 1.0).x, 1.0, schlickWeight(cosView));
  vec3 bottom = mix(reflectanceBetween(baseIor, filmIor), vec3(1.0), schlickWeight(cosInside));
  vec3 shift = (filmIor < 1.0 ? 0.0 : PI) + PI * vec3(lessThan(baseIor, vec3(filmIor)));
  float path = 2.0 * filmIor * thickness * cosInside;

  vec3 roundTrip = clamp(top * bottom, 1e-5, 0.9999);
  vec3 escaping = square(1.0 - top) * bottom / (1.0 - roundTrip);
  vec3 reflectance = top + escaping;
  vec3 term = escaping - (1.0 - top);
  for (float order = 1.0; order <= 2.0; order++) {
    term *= sqrt(roundTrip);
    reflectance += 2.0 * term * spectralResponse(order * path, order * shift);
  }
  return clamp(reflectance, 0.0, 1.0);
}
