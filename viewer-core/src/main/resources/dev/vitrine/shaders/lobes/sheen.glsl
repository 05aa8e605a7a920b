#include "surface/point.glsl"

// Estevez and Kulla's distribution of fibres with Ashikhmin's visibility, times the cosine of the light.
// AlbedoTable integrates the same function.
float sheen(Point point, vec3 light) {
  float sharpness = 1.0 / square(max(point.sheenRoughness, 0.1));
  float cosLight = saturate(dot(point.normal, light));
  float sinSquared = max(1.0 - square(dot(point.normal, unit(point.view + light))), 1e-6);
  float distribution = (2.0 + sharpness) * pow(sinSquared, 0.5 * sharpness) / (2.0 * PI);
  return distribution * cosLight / (4.0 * (cosLight + point.cosView - cosLight * point.cosView));
}
