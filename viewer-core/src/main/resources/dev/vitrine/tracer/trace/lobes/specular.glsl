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

// The shares of F0 and F90 that one bounce reflects. A stretched lobe counts as the round one whose slopes have the same mean square.
vec2 singleBounceShares(Microfacets facets) { return sharesOf(ggxSlices(facets.view.z, sqrt(sqrt(0.5) * length(facets.stretch.xy)))); }
