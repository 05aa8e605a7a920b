#include "trace/lobes/microfacets.glsl"

// The boundary of a body, each facet of which reflects or refracts (Walter and others).
// Radiance is not scaled by the change of index, since every path that enters also leaves.
struct Glass {
  Microfacets facets;
  float eta; // The index beyond the boundary, over that on the view's side.
  vec3 f0, f90;
  vec3 tint;
  float scale;
};

// What one bounce keeps of the light, from outside and from inside: see GlassAlbedo.java.
uniform sampler2D GlassAlbedo;

float glassAlbedo(Microfacets facets, float eta, float band) {
  const vec2 SIZE = vec2(32.0, 16.0);
  vec2 cell = sqrt(vec2(facets.view.z, facets.stretch.y)) * (SIZE - 1.0) + vec2(0.5, band * SIZE.y + 0.5);
  vec2 albedos = textureLod(GlassAlbedo, cell / vec2(textureSize(GlassAlbedo, 0)), 0.0).xy;
  return eta > 1.0 ? albedos.x : albedos.y;
}

// Fresnel's exact curve, stretched to run from F0 to F90. Past the critical angle all is reflected.
vec3 glassReflectance(Glass lobe, float cosView) {
  float beyond2 = square(lobe.eta) - 1.0 + square(cosView);
  float beyond = sqrt(max(beyond2, 1e-12));
  float across = square(lobe.eta) * cosView;
  float exact = 0.5 * (square((cosView - beyond) / (cosView + beyond)) + square((across - beyond) / (across + beyond)));
  float headOn = square((lobe.eta - 1.0) / (lobe.eta + 1.0));
  return beyond2 > 0.0 ? mix(lobe.f0, lobe.f90, saturate((exact - headOn) / (1.0 - headOn))) : vec3(1.0);
}

// The facet that turns the view into the light, and its solid angle for each unit of the light's, times its cosine with the view.
vec4 turningFacet(Glass lobe, vec3 light, bool through) {
  vec3 view = lobe.facets.view;
  vec3 sum = view + (through ? lobe.eta : 1.0) * light;
  vec3 facet = unit(through && lobe.eta > 1.0 ? -sum : sum);
  float bending = max(dot(view, facet), 0.0) * max(-dot(light, facet), 0.0) * square(lobe.eta) / max(dot(sum, sum), 1e-12);
  return vec4(facet, through ? bending : 0.25);
}

vec3 evaluateGlass(Glass lobe, vec3 light, bool through) {
  vec3 local = light * lobe.facets.frame;
  vec4 facet = turningFacet(lobe, local, through);
  vec3 reflectance = glassReflectance(lobe, saturate(dot(lobe.facets.view, facet.xyz)));
  vec3 color = through ? lobe.tint * (1.0 - largest(reflectance)) : reflectance;
  float share = facet.w * facetDistribution(lobe.facets, facet.xyz) * facetVisibility(lobe.facets, local);
  return through == local.z < 0.0 ? lobe.scale * share * color : vec3(0.0);
}

vec3 sampleGlass(Glass lobe, vec2 numbers, float choice, out bool through) {
  vec3 view = lobe.facets.view;
  vec3 facet = sampleFacet(lobe.facets, 1.0, numbers);
  through = choice >= largest(glassReflectance(lobe, saturate(dot(view, facet))));
  return lobe.facets.frame * (through ? refract(-view, facet, 1.0 / lobe.eta) : reflect(-view, facet));
}

float glassDensity(Glass lobe, vec3 light, bool through) {
  vec4 facet = turningFacet(lobe, light * lobe.facets.frame, through);
  float reflected = largest(glassReflectance(lobe, saturate(dot(lobe.facets.view, facet.xyz))));
  return (through ? 1.0 - reflected : reflected) * facet.w * facetDensity(lobe.facets, 1.0, facet.xyz);
}
