#include "surface/point.glsl"

// GGX that is rougher along the tangent, as if the surface had grooves along the bitangent.

mat3 anisotropyFrame(Point point) { return mat3(point.anisotropyTangent, point.anisotropyBitangent, point.normal); }

// Along the tangent and along the bitangent.
vec2 anisotropicAlphas(Point point) {
  float alpha = square(point.roughness);
  return vec2(mix(alpha, 1.0, square(point.anisotropy)), alpha);
}

// That of the round lobe whose slopes have the same mean square. It reflects nearly as much.
float equivalentRoughness(Point point) { return sqrt(length(anisotropicAlphas(point)) * sqrt(0.5)); }

// The part of the mean square slope along the tangent that the grooves add.
float groovedPart(Point point) {
  vec2 alphas = anisotropicAlphas(point);
  return saturate(1.0 - square(alphas.y / alphas.x));
}

// Without Fresnel, and times the cosine of the light.
float anisotropicGgx(Point point, vec3 light) {
  mat3 frame = anisotropyFrame(point);
  vec3 stretch = vec3(anisotropicAlphas(point), 1.0);
  vec3 slope = (unit(point.view + light) * frame) / stretch;
  float distribution = 1.0 / (PI * stretch.x * stretch.y * square(dot(slope, slope)) + 1e-20);
  float cosLight = saturate(dot(point.normal, light));
  float masking = cosLight * length((point.view * frame) * stretch) + point.cosView * length((light * frame) * stretch);
  return distribution * cosLight * 0.5 / max(masking, 1e-6);
}
