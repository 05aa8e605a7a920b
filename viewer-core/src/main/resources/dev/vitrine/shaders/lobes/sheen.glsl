#include "common.glsl"

// Estevez and Kulla's fibres. SheenLobe.java integrates the same lobe.

float fibreFit(float x, float alpha) {
  float sleek = square(1.0 - alpha);
  vec3 curve = mix(vec3(21.5473, 3.82987, 0.19823), vec3(25.3245, 3.32435, 0.16801), sleek);
  vec2 line = mix(vec2(-1.9776, -4.32054), vec2(-1.27393, -4.85967), sleek);
  return curve.x / (1.0 + curve.y * pow(max(x, 1e-6), curve.z)) + line.x * x + line.y;
}

float fibreShadowing(float cosine, float alpha) {
  return exp(cosine < 0.5 ? fibreFit(cosine, alpha) : 2.0 * fibreFit(0.5, alpha) - fibreFit(1.0 - cosine, alpha));
}

// Times the cosine of the light.
float sheen(vec3 normal, vec3 view, vec3 light, float roughness) {
  float alpha = square(max(roughness, 0.1));
  float cosView = clamp(dot(normal, view), 1e-3, 1.0);
  float cosLight = dot(normal, light);
  float sinSquared = max(1.0 - square(dot(normal, unit(view + light))), 1e-6);
  float distribution = (2.0 + 1.0 / alpha) * pow(sinSquared, 0.5 / alpha) / (2.0 * PI);
  float shadowing = 1.0 + fibreShadowing(cosView, alpha) + fibreShadowing(saturate(cosLight), alpha);
  return cosLight > 0.0 ? distribution / (4.0 * cosView * shadowing) : 0.0;
}
