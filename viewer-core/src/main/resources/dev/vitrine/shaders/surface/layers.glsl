#include "surface/point.glsl"
#include "lobes/specular.glsl"
#ifdef IRIDESCENCE
#include "lobes/iridescence.glsl"
#endif
#if defined(TRANSMISSION) || defined(DIFFUSE_TRANSMISSION)
#include "lobes/transmission.glsl"
#endif

// How a point shares out the light that it sends to the eye. Each layer takes its albedo and passes
// the rest down, so the shares of a white material sum to one.
struct Layers {
  vec3 specular, diffuse, diffuseTransmission, transmission, sheen;
  float clearcoat;
  float specularGrazing, clearcoatGrazing;
  vec3 bouncedOnce; // The part of the specular share that keeps the lobe's shape.
  float underClearcoat;
  float overBase; // What the clearcoat and the sheen let through.
};

Layers shareOut(Point point) {
  Layers layers;
  vec2 shares = tabulatedAlbedo(point.cosView, point.roughness).xy;
  vec3 dielectric = specularAlbedo(shares, point.dielectricF0, point.dielectricF90);
  vec3 metal = specularAlbedo(shares, point.albedo, 1.0);
  vec3 f0 = mix(point.dielectricF0, point.albedo, point.metallic);
  float f90 = mix(point.dielectricF90, 1.0, point.metallic);
  layers.specularGrazing = grazingPart(shares, largest(f0), f90);
  layers.bouncedOnce = 1.0 / multipleScattering(shares, f0, f90);
#ifdef IRIDESCENCE
  float film = point.filmThickness > 0.0 ? point.iridescence : 0.0;
  dielectric = mix(dielectric, filmReflectance(point.cosView, IridescenceIor, point.filmThickness, point.dielectricF0), film);
  metal = mix(metal, filmReflectance(point.cosView, IridescenceIor, point.filmThickness, point.albedo), film);
#endif

  float passed = 1.0;
#ifdef CLEARCOAT
  vec2 coatShares = tabulatedAlbedo(saturate(dot(point.clearcoatNormal, point.view)), point.clearcoatRoughness).xy;
  layers.clearcoat = point.clearcoat * specularAlbedo(coatShares, vec3(0.04), 1.0).x;
  layers.clearcoatGrazing = grazingPart(coatShares, 0.04, 1.0);
  passed -= layers.clearcoat;
#endif
  layers.underClearcoat = passed;
#ifdef SHEEN
  float sheenAlbedo = tabulatedAlbedo(point.cosView, point.sheenRoughness).z;
  layers.sheen = passed * point.sheenColor * sheenAlbedo;
  passed *= 1.0 - largest(point.sheenColor) * sheenAlbedo;
#endif
  layers.specular = passed * mix(dielectric, metal, point.metallic);
  layers.overBase = passed;
  passed *= (1.0 - point.metallic) * (1.0 - largest(dielectric));
#ifdef TRANSMISSION
  layers.transmission = passed * point.transmission * point.albedo * attenuation(point);
  passed *= 1.0 - point.transmission;
#endif
#ifdef DIFFUSE_TRANSMISSION
  layers.diffuseTransmission = passed * point.diffuseTransmission * point.diffuseTransmissionColor * attenuation(point);
  passed *= 1.0 - point.diffuseTransmission;
#endif
  layers.diffuse = passed * point.albedo;
  return layers;
}
