#include "trace/sequence.glsl"

// GGX with height-correlated masking, as seen from one direction. Its functions take and give directions in its own frame.
struct Microfacets {
  mat3 frame;
  vec3 stretch; // Alpha along the tangent and along the bitangent, and one.
  vec3 view;
};

// Below this, a float cannot tell a facet's tilt from none.
const float SMOOTHEST = 0.02;

Microfacets microfacets(mat3 frame, vec3 view, float roughness, float anisotropy) {
  float alpha = square(max(roughness, SMOOTHEST));
  vec3 local = view * frame;
  return Microfacets(frame, vec3(mix(alpha, 1.0, square(anisotropy)), alpha, 1.0), vec3(local.xy, max(local.z, 1e-4)));
}

float facetDistribution(Microfacets facets, vec3 facet) {
  vec3 slope = facet / facets.stretch;
  return facet.z > 0.0 ? 1.0 / (PI * facets.stretch.x * facets.stretch.y * square(dot(slope, slope))) : 0.0;
}

// The share of the facets that both directions see, over the cosine of the view.
float facetVisibility(Microfacets facets, vec3 light) {
  float cosLight = abs(light.z);
  return 2.0 * cosLight / (cosLight * length(facets.view * facets.stretch) + facets.view.z * length(light * facets.stretch));
}

// The facets that the view sees are a spherical cap (Dupuy and Benyoub), of which `depth` is the share below the equator that is used.
vec3 sampleFacet(Microfacets facets, float depth, vec2 numbers) {
  vec3 view = normalize(facets.view * facets.stretch);
  return unit((view + onSphere(mix(1.0, -depth * view.z, numbers.x), numbers.y)) * facets.stretch);
}

// Over the cosine between the view and the facet.
float facetDensity(Microfacets facets, float depth, vec3 facet) {
  return 2.0 * facetDistribution(facets, facet) / (depth * facets.view.z + length(facets.view * facets.stretch));
}

// The rest of the cap can only mirror the view into the surface (Eto and Tokuyoshi).
float mirroringDepth(Microfacets facets) {
  float alpha2 = square(facets.stretch.y);
  float reach2 = square(1.0 + length(facets.view.xy));
  return (1.0 - alpha2) * reach2 / (reach2 + alpha2 * square(facets.view.z));
}
