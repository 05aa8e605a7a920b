#include "lobes/iridescence.glsl"
#include "trace/bsdf.glsl"
#include "trace/shading-frame.glsl"

// A material's lobes, stacked as surface/layers.glsl stacks them: each takes its albedo and passes the rest down.

const float CLEARCOAT_F0 = 0.04;

// How a path meets a surface.
struct Meeting {
  vec3 view, faceNormal;
  mat3 frame;
  bool fromOutside;
  float leastRoughness;
  float wavelength; // In nanometres.
};

bool refracts(Material material) { return has(material.traits, REFRACTS); }

bool isClearWall(Material material) { return !refracts(material) && thinWallRoughness(material.roughness, material.ior) < ROUGHEST_CLEAR; }

// Light crosses two faces of a body, and is to be tinted once.
vec3 tintOfFace(Material material, vec3 color) { return has(material.traits, SOLID) ? sqrt(max(color, 0.0)) : color; }

// Cauchy's equation, from the Abbe number.
float iorAt(Material material, float wavelength) {
  return max(material.ior + (material.ior - 1.0) * material.dispersion / 20.0 * (523655.0 / square(wavelength) - 1.5168), 1.005);
}

// Counts a lobe's albedo, and gives its chance. The root favours weak lobes, which tend to be the sharp ones that lights are no help to.
float admit(inout Bsdf bsdf, inout float chances, vec3 albedo) {
  float chance = sqrt(max(largest(albedo), 0.0));
  bsdf.albedo += albedo;
  chances += chance;
  return chance;
}

// F0 and F90 as a lobe takes them: with its further bounces, or in their place what a film reflects.
mat2x3 reflectances(Material material, float cosView, vec2 shares, vec3 f0, float f90) {
  vec3 gain = multipleScattering(shares, f0, f90);
  mat2x3 ends = mat2x3(f0 * gain, f90 * gain);
#ifdef IRIDESCENCE
  if (material.film > 0.0 && material.filmThickness > 0.0) {
    vec3 film = filmReflectance(cosView, material.filmIor, material.filmThickness, f0) / (shares.x + shares.y);
    ends += material.film * (mat2x3(film, film) - ends);
  }
#endif
  return ends;
}

Microfacets baseFacets(Material material, Meeting meeting, vec3 normal) {
  mat3 frame = frameAbout(normal);
  float anisotropy = 0.0;
#ifdef ANISOTROPY
  vec3 groove = cross(normal, meeting.frame * vec3(material.grooveHeading, 0.0));
  if (dot(groove, groove) > 1e-12) {
    groove = normalize(groove);
    frame = mat3(cross(groove, normal), groove, normal);
  }
  anisotropy = saturate(material.anisotropy);
#endif
  return microfacets(frame, meeting.view, max(material.roughness, meeting.leastRoughness), anisotropy);
}

#ifdef CLEARCOAT
void addClearcoat(inout Bsdf bsdf, inout float chances, inout float passed, Material material, Meeting meeting) {
  vec3 normal = mirroringNormal(bumpedNormal(meeting.frame, material.clearcoatBump), meeting.view, meeting.faceNormal);
  float roughness = clamp(material.clearcoatRoughness, meeting.leastRoughness, 1.0);
  Microfacets facets = microfacets(frameAbout(normal), meeting.view, roughness, 0.0);
  vec2 shares = roundLobeShares(facets);
  vec3 gain = material.clearcoat * multipleScattering(shares, vec3(CLEARCOAT_F0), 1.0);
  vec3 albedo = gain * dot(shares, vec2(CLEARCOAT_F0, 1.0));
  bsdf.clearcoat = Specular(facets, CLEARCOAT_F0 * gain, gain);
  bsdf.clearcoatChance = admit(bsdf, chances, albedo);
  passed -= albedo.x;
  bsdf.underClearcoat = passed;
}
#endif

#ifdef SHEEN
void addSheen(inout Bsdf bsdf, inout float chances, inout float passed, Material material, vec3 normal) {
  float roughness = saturate(material.sheen.a);
  vec3 albedo = material.sheen.rgb * tabulated(SHEEN_ALBEDO_BAND, dot(normal, bsdf.view), roughness).x;
  bsdf.fibres = Sheen(normal, bsdf.view, passed * material.sheen.rgb, roughness);
  bsdf.sheenChance = admit(bsdf, chances, passed * albedo);
  passed *= 1.0 - largest(albedo);
}
#endif

#ifdef REFRACTION
// Glass has its own reflection, so it takes its share from beside the other dielectric lobes and not from under them.
void addGlass(inout Bsdf bsdf, inout float chances, inout float passed, Material material, Meeting meeting, Microfacets facets) {
  float share = refracts(material) ? material.transmission : 0.0;
  float ior = iorAt(material, meeting.wavelength);
  float eta = meeting.fromOutside ? ior : 1.0 / ior;
  mat2x3 ends = reflectances(material, facets.view.z, vec2(1.0, 0.0), material.f0, material.f90);
  vec3 tint = tintOfFace(material, material.color);
  bsdf.glass = Glass(facets, eta, ends[0], ends[1], tint, passed * share / glassAlbedo(facets, eta, material.glassBand));
  vec3 reflectance = glassReflectance(bsdf.glass, facets.view.z);
  bsdf.glassChance = admit(bsdf, chances, passed * share * mix(tint, vec3(1.0), reflectance));
  passed *= 1.0 - share;
}
#endif

#ifdef TRANSMISSION
void addThinWall(inout Bsdf bsdf, inout float chances, inout float passed, Material material, Meeting meeting, mat3 frame) {
  float share = refracts(material) ? 0.0 : material.transmission;
  vec3 albedo = passed * share * tintOfFace(material, material.color);
  bsdf.clearWall = isClearWall(material) ? albedo : vec3(0.0);
  bsdf.clearWallChance = admit(bsdf, chances, bsdf.clearWall);
  albedo -= bsdf.clearWall;
  Microfacets facets = microfacets(frame, meeting.view, max(thinWallRoughness(material.roughness, material.ior), meeting.leastRoughness), 0.0);
  vec3 scaled = albedo / dot(roundLobeShares(facets), vec2(1.0));
  bsdf.thinWall = Specular(facets, scaled, scaled);
  bsdf.thinWallChance = admit(bsdf, chances, albedo);
  passed *= 1.0 - share;
}
#endif

void scaleChances(inout Bsdf bsdf, float scale) {
  bsdf.diffuseChance *= scale;
  bsdf.specularChance *= scale;
#ifdef CLEARCOAT
  bsdf.clearcoatChance *= scale;
#endif
#ifdef SHEEN
  bsdf.sheenChance *= scale;
#endif
#ifdef DIFFUSE_TRANSMISSION
  bsdf.translucencyChance *= scale;
#endif
#ifdef TRANSMISSION
  bsdf.thinWallChance *= scale;
  bsdf.clearWallChance *= scale;
#endif
#ifdef REFRACTION
  bsdf.glassChance *= scale;
#endif
}

Bsdf stackLobes(Material material, Meeting meeting) {
  Bsdf bsdf;
  bsdf.view = meeting.view;
  bsdf.albedo = vec3(0.0);
  float chances = 0.0, passed = 1.0;
  vec3 normal = bumpedNormal(meeting.frame, material.bump);
  Microfacets facets = baseFacets(material, meeting, mirroringNormal(normal, meeting.view, meeting.faceNormal));
#ifdef CLEARCOAT
  addClearcoat(bsdf, chances, passed, material, meeting);
#endif
#ifdef SHEEN
  addSheen(bsdf, chances, passed, material, facets.frame[2]);
#endif
  vec2 shares = singleBounceShares(facets);
  mat2x3 ends = passed * material.metallic * reflectances(material, facets.view.z, shares, material.color, 1.0);
  passed *= 1.0 - material.metallic;
#ifdef REFRACTION
  addGlass(bsdf, chances, passed, material, meeting, facets);
#endif
  mat2x3 dielectric = reflectances(material, facets.view.z, shares, material.f0, material.f90);
  ends += passed * dielectric;
  bsdf.specular = Specular(facets, ends[0], ends[1]);
  bsdf.specularChance = admit(bsdf, chances, ends * shares);
  passed *= saturate(1.0 - largest(dielectric * shares));
#ifdef TRANSMISSION
  addThinWall(bsdf, chances, passed, material, meeting, facets.frame);
#endif
#ifdef DIFFUSE_TRANSMISSION
  bsdf.translucency = Diffuse(-normal, passed * material.translucency.a * tintOfFace(material, material.translucency.rgb));
  bsdf.translucencyChance = admit(bsdf, chances, bsdf.translucency.albedo);
  passed *= 1.0 - material.translucency.a;
#endif
  bsdf.diffuse = Diffuse(normal, passed * material.color);
  bsdf.diffuseChance = admit(bsdf, chances, bsdf.diffuse.albedo);
  scaleChances(bsdf, 1.0 / max(chances, 1e-12));
  return bsdf;
}
