#include "surface/point.glsl"
#include "lobes/specular.glsl"
#ifdef ANISOTROPY
#include "lobes/anisotropy.glsl"
#endif
#ifdef IRIDESCENCE
#include "lobes/iridescence.glsl"
#endif
#if defined(TRANSMISSION) || defined(DIFFUSE_TRANSMISSION)
#include "lobes/transmission.glsl"
#endif

const float CLEARCOAT_F0 = 0.04;

// How a point shares out the light that it sends to the eye. Each layer takes its albedo and passes
// the rest down, so the shares of a white material sum to one.
struct Layers {
  vec3 specular, diffuse, diffuseTransmission, transmission, sheen;
  float clearcoat;
  mat3x4 slices, clearcoatSlices;
  vec3 f0;
  float f90;
  vec3 multipleScattering; // The specular share over the part of it that has bounced once.
  float underClearcoat;
  float overBase; // What the clearcoat and the sheen let through.
};

Layers shareOut(Point point) {
  Layers layers;
  layers.diffuseTransmission = layers.transmission = layers.sheen = vec3(0.0);
  layers.clearcoat = 0.0;
  layers.clearcoatSlices = mat3x4(0.0);
#ifdef ANISOTROPY
  layers.slices = ggxSlices(point.cosView, equivalentRoughness(point));
#else
  layers.slices = ggxSlices(point.cosView, point.roughness);
#endif
  vec2 shares = sharesOf(layers.slices);
  vec3 dielectric = specularAlbedo(shares, point.dielectricF0, point.dielectricF90);
  vec3 metal = specularAlbedo(shares, point.albedo, 1.0);
  layers.f0 = mix(point.dielectricF0, point.albedo, point.metallic);
  layers.f90 = mix(point.dielectricF90, 1.0, point.metallic);
  layers.multipleScattering = multipleScattering(shares, layers.f0, layers.f90);
#ifdef IRIDESCENCE
  float film = point.filmThickness > 0.0 ? point.iridescence : 0.0;
  dielectric = mix(dielectric, filmReflectance(point.cosView, IridescenceIor, point.filmThickness, point.dielectricF0), film);
  metal = mix(metal, filmReflectance(point.cosView, IridescenceIor, point.filmThickness, point.albedo), film);
#endif

  float passed = 1.0;
#ifdef CLEARCOAT
  layers.clearcoatSlices = ggxSlices(dot(point.clearcoatNormal, point.view), point.clearcoatRoughness);
  layers.clearcoat = point.clearcoat * specularAlbedo(sharesOf(layers.clearcoatSlices), vec3(CLEARCOAT_F0), 1.0).x;
  passed -= layers.clearcoat;
#endif
  layers.underClearcoat = passed;
#ifdef SHEEN
  float sheenAlbedo = tabulated(SHEEN_ALBEDO_BAND, point.cosView, point.sheenRoughness).x;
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
