#include "surface/environment-map.glsl"
#include "surface/layers.glsl"
#ifdef ANISOTROPY
#include "surface/groove-light.glsl"
#endif

// The mean radiance under a GGX lobe, from one read for each of its slices.
vec3 reflectedRadiance(vec3 view, vec3 normal, mat3x4 slices, float f0, float f90) {
  vec3 mirror = reflect(-view, normal);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 3; i++) {
    float weight = dot(slices[i].xy, vec2(f0, f90)) + 1e-6;
    sum += weight * vec4(environmentRadiance(mix(normal, mirror, slices[i].z), slices[i].w), 1.0);
  }
  return sum.rgb / sum.a;
}

vec3 specularRadiance(Point point, Layers layers, vec3 diffused) {
  float f0 = largest(layers.f0);
  // Light that has bounced among the microfacets has forgotten where it came from.
  vec3 radiance = mix(diffused, reflectedRadiance(point.view, point.normal, layers.slices, f0, layers.f90), 1.0 / layers.multipleScattering);
#ifdef ANISOTROPY
  // Light that has bounced within a groove has not: it stays on the arc.
  radiance = mix(radiance, grooveRadiance(point, f0, layers.f90), groovedPart(point));
#endif
  return radiance;
}

// The mean radiance under the sheen's lobe. SheenLobe.java fits the weights of these four reads.
vec3 sheenRadiance(Point point, vec3 diffused) {
  vec3 up = 0.5 * point.normal;
  vec3 eyeSide = sqrt(0.75) * unit(point.view - point.normal * dot(point.view, point.normal));
  mat4x3 excess = mat4x3(
      environmentRadiance(up, float(LAST_LEVEL)) - diffused,
      environmentRadiance(-up, float(LAST_LEVEL)) - diffused,
      environmentRadiance(up + eyeSide, float(IRRADIANCE_LEVEL - 1)) - diffused,
      environmentRadiance(up - eyeSide, float(IRRADIANCE_LEVEL - 1)) - diffused);
  return max(diffused + excess * tabulated(SHEEN_WEIGHTS_BAND, point.cosView, point.sheenRoughness), 0.0);
}

vec3 environmentLight(Point point, Layers layers) {
  vec3 diffused = diffuseRadiance(point.normal);
  vec3 light = layers.specular * specularRadiance(point, layers, diffused) + layers.diffuse * diffused;
#ifdef DIFFUSE_TRANSMISSION
  light += layers.diffuseTransmission * diffuseRadiance(-point.normal);
#endif
#ifdef SHEEN
  light += layers.sheen * sheenRadiance(point, diffused);
#endif
#ifdef CLEARCOAT
  light += layers.clearcoat * reflectedRadiance(point.view, point.clearcoatNormal, layers.clearcoatSlices, CLEARCOAT_F0, 1.0);
#endif
  return light * point.occlusion;
}
