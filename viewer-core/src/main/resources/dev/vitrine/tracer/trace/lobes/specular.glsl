#include "lobes/specular.glsl"
#include "trace/lobes/microfacets.glsl"

// Reflection with Schlick's Fresnel term: of metals, dielectrics and the clearcoat.
// Its reflectances are scaled by what the layers above let through, and by what further bounces among the facets add.
struct Specular {
  Microfacets facets;
  vec3 f0, f90;
};

vec3 evaluateSpecular(Specular lobe, vec3 light) {
  vec3 local = light * lobe.facets.frame;
  vec3 facet = unit(lobe.facets.view + local);
  vec3 fresnel = mix(lobe.f0, lobe.f90, schlickWeight(dot(local, facet)));
  return local.z > 0.0 ? 0.25 * fresnel * facetDistribution(lobe.facets, facet) * facetVisibility(lobe.facets, local) : vec3(0.0);
}

vec3 sampleSpecular(Specular lobe, vec2 numbers) {
  return lobe.facets.frame * reflect(-lobe.facets.view, sampleFacet(lobe.facets, mirroringDepth(lobe.facets), numbers));
}

// Below the horizon the lobe sends nothing, but it is sampled, and another lobe may send light there.
float specularDensity(Specular lobe, vec3 light) {
  vec3 facet = unit(lobe.facets.view + light * lobe.facets.frame);
  float depth = mirroringDepth(lobe.facets);
  vec3 view = normalize(lobe.facets.view * lobe.facets.stretch);
  bool onCap = reflect(-view, unit(facet / lobe.facets.stretch)).z >= -depth * view.z;
  return onCap ? 0.25 * facetDensity(lobe.facets, depth, facet) : 0.0;
}

// The shares of F0 and F90 that one bounce reflects, for the round lobe whose slopes have the same mean square.
vec2 roundLobeShares(Microfacets facets) { return sharesOf(ggxSlices(facets.view.z, sqrt(sqrt(0.5) * length(facets.stretch.xy)))); }

vec2 singleBounceShares(Microfacets facets) {
  vec2 shares = roundLobeShares(facets);
#ifdef ANISOTROPY
  // For a stretched lobe they may be a fifth out, so their sum is integrated here, on a golden spiral.
  const float GOLDEN_TURN = 0.381966, POINTS = 34.0;
  float stretched = saturate(8.0 * (facets.stretch.x - facets.stretch.y));
  float depth = mirroringDepth(facets), sum = 0.0;
  for (float i = 0.0; i < POINTS && stretched > 0.0; i++) {
    vec3 light = reflect(-facets.view, sampleFacet(facets, depth, vec2((i + 0.5) / POINTS, i * GOLDEN_TURN)));
    sum += light.z > 0.0 ? facetVisibility(facets, light) : 0.0;
  }
  float albedo = 0.5 * sum / POINTS * (depth * facets.view.z + length(facets.view * facets.stretch));
  shares *= mix(1.0, albedo / (shares.x + shares.y), stretched);
#endif
  return shares;
}
