#include "trace/lobes/diffuse.glsl"
#include "trace/lobes/specular.glsl"
#include "trace/lobes/thin-wall.glsl"
#include "trace/lobes/sheen.glsl"
#include "trace/lobes/glass.glsl"

// All the lobes of a material at one point, each with its chance of being sampled.
//
// With mapped normals a direction does not tell which side of the face its light is on, so `through` says that. A reflection that heads
// into the face meets it again and bounces on, which keeps its energy.
struct Bsdf {
  vec3 view;
  vec3 albedo; // Of all the lobes.
  Diffuse diffuse;
  Specular specular;
  float diffuseChance, specularChance;
#ifdef CLEARCOAT
  Specular clearcoat;
  float clearcoatChance, underClearcoat;
#endif
#ifdef SHEEN
  Sheen fibres;
  float sheenChance;
#endif
#ifdef DIFFUSE_TRANSMISSION
  Diffuse translucency;
  float translucencyChance;
#endif
#ifdef TRANSMISSION
  Specular thinWall;
  vec3 clearWall; // The share that goes straight on. It has no density, and is no part of what is evaluated.
  float thinWallChance, clearWallChance;
#endif
#ifdef REFRACTION
  Glass glass;
  float glassChance;
#endif
};

// What a sample of the lobes gives. The weight is the value over the density, which is zero for light that goes straight on.
struct Bounce {
  vec3 direction, weight;
  float density;
  bool through, byGlass;
};

vec3 evaluateBsdf(Bsdf bsdf, vec3 light, bool through, bool withGlass) {
  vec3 reflected = evaluateDiffuse(bsdf.diffuse, light) + evaluateSpecular(bsdf.specular, light);
  vec3 passed = vec3(0.0), ofGlass = vec3(0.0);
#ifdef CLEARCOAT
  reflected += evaluateSpecular(bsdf.clearcoat, light);
#endif
#ifdef SHEEN
  reflected += evaluateSheen(bsdf.fibres, light);
#endif
#ifdef DIFFUSE_TRANSMISSION
  passed += evaluateDiffuse(bsdf.translucency, light);
#endif
#ifdef TRANSMISSION
  ofGlass += through ? evaluateThinWall(bsdf.thinWall, light) : vec3(0.0);
#endif
#ifdef REFRACTION
  ofGlass += evaluateGlass(bsdf.glass, light, through);
#endif
  return (through ? passed : reflected) + (withGlass ? ofGlass : vec3(0.0));
}

float bsdfDensity(Bsdf bsdf, vec3 light, bool through) {
  float reflected = bsdf.diffuseChance * diffuseDensity(bsdf.diffuse, light) + bsdf.specularChance * specularDensity(bsdf.specular, light);
  float passed = 0.0;
#ifdef CLEARCOAT
  reflected += bsdf.clearcoatChance * specularDensity(bsdf.clearcoat, light);
#endif
#ifdef SHEEN
  reflected += bsdf.sheenChance * sheenDensity(bsdf.fibres, light);
#endif
#ifdef DIFFUSE_TRANSMISSION
  passed += bsdf.translucencyChance * diffuseDensity(bsdf.translucency, light);
#endif
#ifdef TRANSMISSION
  passed += bsdf.thinWallChance * thinWallDensity(bsdf.thinWall, light);
#endif
  float density = through ? passed : reflected;
#ifdef REFRACTION
  density += bsdf.glassChance * glassDensity(bsdf.glass, light, through);
#endif
  return density;
}

// One lobe gives the direction, and all of them its weight.
Bounce sampleBsdf(Bsdf bsdf, vec2 numbers, float choice) {
  Bounce bounce = Bounce(-bsdf.view, vec3(0.0), 0.0, false, false);
  if (takes(numbers.x, bsdf.specularChance)) {
    bounce.direction = sampleSpecular(bsdf.specular, numbers);
#ifdef CLEARCOAT
  } else if (takes(numbers.x, bsdf.clearcoatChance)) {
    bounce.direction = sampleSpecular(bsdf.clearcoat, numbers);
#endif
#ifdef SHEEN
  } else if (takes(numbers.x, bsdf.sheenChance)) {
    bounce.direction = sampleSheen(bsdf.fibres, numbers);
#endif
#ifdef DIFFUSE_TRANSMISSION
  } else if (takes(numbers.x, bsdf.translucencyChance)) {
    bounce.direction = sampleDiffuse(bsdf.translucency, numbers);
    bounce.through = true;
#endif
#ifdef TRANSMISSION
  } else if (takes(numbers.x, bsdf.clearWallChance)) {
    return Bounce(-bsdf.view, bsdf.clearWall / bsdf.clearWallChance, 0.0, true, true);
  } else if (takes(numbers.x, bsdf.thinWallChance)) {
    bounce.direction = sampleThinWall(bsdf.thinWall, numbers);
    bounce.through = bounce.byGlass = true;
#endif
#ifdef REFRACTION
  } else if (takes(numbers.x, bsdf.glassChance)) {
    bounce.direction = sampleGlass(bsdf.glass, numbers, choice, bounce.through);
    bounce.byGlass = true;
#endif
  } else if (takes(numbers.x, bsdf.diffuseChance)) {
    bounce.direction = sampleDiffuse(bsdf.diffuse, numbers);
  }
  bounce.direction = unit(bounce.direction);
  bounce.density = max(bsdfDensity(bsdf, bounce.direction, bounce.through), 1e-9);
  bounce.weight = bounce.density > 1e-9 ? evaluateBsdf(bsdf, bounce.direction, bounce.through, true) / bounce.density : vec3(0.0);
  return bounce;
}
