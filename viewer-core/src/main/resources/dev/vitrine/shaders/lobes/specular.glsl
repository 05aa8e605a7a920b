#include "common.glsl"

// AlbedoTable.java describes its two halves.
uniform sampler2D AlbedoTable;

vec4 tabulated(float cosView, float roughness, float firstRow) {
  const float SIZE = 32.0;
  vec2 cell = vec2(sqrt(cosView), roughness) * (SIZE - 1.0) + vec2(0.5, firstRow + 0.5);
  vec4 roots = textureLod(AlbedoTable, cell / vec2(SIZE, 2.0 * SIZE), 0.0);
  return roots * roots;
}

// The shares of F0 and F90 that GGX reflects in one bounce, and the albedo of sheen.
vec3 tabulatedAlbedo(float cosView, float roughness) { return tabulated(cosView, roughness, 0.0).rgb; }

// How far a reflection leans from the normal to the mirror direction, and how far down the environment's levels it is read.
vec2 tabulatedLobe(float cosView, float roughness, float grazing) {
  vec4 lobes = tabulated(cosView, roughness, 32.0);
  return mix(lobes.xy, lobes.zw, grazing);
}

// The part of a reflection that it owes to F90.
float grazingPart(vec2 shares, float f0, float f90) { return f90 * shares.y / max(f0 * shares.x + f90 * shares.y, 1e-6); }

float schlickWeight(float cosine) {
  float x = 1.0 - saturate(cosine);
  return square(square(x)) * x;
}

// What light that bounces more than once among the microfacets adds, as a factor (Fdez-Aguera).
vec3 multipleScattering(vec2 shares, vec3 f0, float f90) {
  vec3 averageFresnel = f0 + (f90 - f0) / 21.0;
  return 1.0 / (1.0 - (1.0 - shares.x - shares.y) * averageFresnel);
}

vec3 specularAlbedo(vec2 shares, vec3 f0, float f90) {
  return (f0 * shares.x + f90 * shares.y) * multipleScattering(shares, f0, f90);
}

// GGX with height-correlated masking, without Fresnel and times the cosine of the light.
float ggx(vec3 normal, vec3 view, vec3 light, float roughness) {
  float alpha2 = square(square(roughness));
  float cosLight = saturate(dot(normal, light));
  float cosView = clamp(dot(normal, view), 1e-3, 1.0);
  vec3 halfway = unit(view + light);
  vec3 tilt = cross(normal, halfway);
  float distribution = alpha2 / (PI * square(dot(tilt, tilt) + square(dot(normal, halfway)) * alpha2) + 1e-20);
  float masking = cosLight * sqrt(mix(square(cosView), 1.0, alpha2)) + cosView * sqrt(mix(square(cosLight), 1.0, alpha2));
  return distribution * cosLight * 0.5 / masking;
}
