#include "lobes/table.glsl"

// GGX in three slices, one a column: its shares of F0 and F90, its lean, and its level of the environment. See GgxSlices.java.
mat3x4 ggxSlices(float cosView, float roughness) {
  return mat3x4(
      tabulated(GGX_SLICES_BAND, cosView, roughness),
      tabulated(GGX_SLICES_BAND + 1.0, cosView, roughness),
      tabulated(GGX_SLICES_BAND + 2.0, cosView, roughness));
}

// The shares of F0 and F90 that the whole lobe reflects in one bounce.
vec2 sharesOf(mat3x4 slices) { return slices[0].xy + slices[1].xy + slices[2].xy; }

float schlickWeight(float cosine) {
  float x = 1.0 - saturate(cosine);
  return square(square(x)) * x;
}

// What light that bounces more than once among the microfacets adds, as a factor (Fdez-Aguera).
vec3 multipleScattering(vec2 shares, vec3 f0, float f90) {
  vec3 averageFresnel = min(f0 + (f90 - f0) / 21.0, 1.0);
  return 1.0 / (1.0 - (1.0 - shares.x - shares.y) * averageFresnel);
}

vec3 specularAlbedo(vec2 shares, vec3 f0, float f90) {
  return (f0 * shares.x + f90 * shares.y) * multipleScattering(shares, f0, f90);
}

// GGX with height-correlated masking, without Fresnel and times the cosine of the light.
float ggx(vec3 normal, vec3 view, vec3 light, float roughness) {
  float alpha2 = square(square(roughness));
  float cosLight = saturate(dot(normal, light));
  float cosView = max(abs(dot(normal, view)), 1e-3);
  vec3 halfway = unit(view + light);
  vec3 tilt = cross(normal, halfway);
  float distribution = alpha2 / (PI * square(dot(tilt, tilt) + square(dot(normal, halfway)) * alpha2) + 1e-20);
  float masking = cosLight * sqrt(mix(square(cosView), 1.0, alpha2)) + cosView * sqrt(mix(square(cosLight), 1.0, alpha2));
  return distribution * cosLight * 0.5 / masking;
}
