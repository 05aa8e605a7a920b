#include "surface/point.glsl"

// GGX that is rougher along the tangent, without Fresnel and times the cosine of the light.
float anisotropicGgx(Point point, vec3 light) {
  float across = square(point.roughness);
  float along = mix(across, 1.0, square(point.anisotropy));
  mat3 frame = mat3(point.anisotropyTangent, point.anisotropyBitangent, point.normal);
  vec3 stretch = vec3(along, across, 1.0);
  vec3 slope = (unit(point.view + light) * frame) / stretch;
  float distribution = 1.0 / (PI * along * across * square(dot(slope, slope)) + 1e-20);
  float cosLight = saturate(dot(point.normal, light));
  float masking = cosLight * length((point.view * frame) * stretch) + point.cosView * length((light * frame) * stretch);
  return distribution * cosLight * 0.5 / max(masking, 1e-6);
}

// The prefiltered environment is round, so the normal is bent towards the one on the groove that best faces the eye.
vec3 bentNormal(Point point) {
  vec3 onGroove = unit(point.view - point.anisotropyBitangent * dot(point.view, point.anisotropyBitangent));
  return unit(mix(onGroove, point.normal, square(square(1.0 - point.anisotropy * (1.0 - point.roughness)))));
}
