#include "trace/layers.glsl"

// Which surfaces a ray passes: masks, blending, faces that are culled, and for a shadow ray glass.

// A shadow ray passes clear walls. No bounce can find a punctual light, so its rays pass all glass, as if that did not bend them.
const int PATH_RAY = 0, SHADOW_RAY = 1, PUNCTUAL_SHADOW_RAY = 2;

// The ray that is being traced.
struct Passage {
  int kind;
  bool culls; // The eye sees no backs of one-sided faces, also through glass. They stop all other rays, or light would leak into a model.
  vec3 direction;
  vec3 transmittance, opticalDepth;
};

Passage passage;

vec3 passedLight() { return passage.transmittance * exp(-max(passage.opticalDepth, 0.0)); }

#ifdef TRANSMISSION
// Tints a shadow ray, unless the surface stops it.
bool passesGlass(Hit hit, Material material) {
  mat2x3 edges = edgesOf(hit);
  float cosine = abs(dot(unit(cross(unit(edges[0]), unit(edges[1]))), passage.direction));
  float reflected = mix(largest(material.f0), material.f90, schlickWeight(cosine));
  vec3 passed = (1.0 - material.metallic) * material.transmission * (1.0 - reflected) * tintOfFace(material, material.color);
  passage.transmittance *= passed;
  // Faces come in any order, but the way through a body is where it is left less where it is entered.
  passage.opticalDepth += material.absorption * (hit.front ? -hit.distance : hit.distance);
  return largest(passed) > 0.0 && (passage.kind == PUNCTUAL_SHADOW_RAY || isClearWall(material));
}
#endif

bool stopsRay(Hit hit) {
  int traits = traitsOf(hit);
  if (passage.culls && !hit.front && has(traits, ONE_SIDED)) {
    return false;
  }
#if defined(PARTLY_COVERED) || defined(TRANSMISSION)
  bool mayPassGlass = passage.kind >= SHADOW_RAY && has(traits, TRANSMITS);
  if (mayPassGlass || has(traits, MASKED | BLENDED)) {
    Material material = readMaterial(hit, MAPS_OF_PASSING);
#ifdef PARTLY_COVERED
    // Each face decides by numbers of its own, so the order in which they come does not matter.
    uint key = hashed(hashed(uint(hit.triangle)) + uint(hit.instance)) + 4u * pairsDrawn + uint(passage.kind);
    if (pairOf(key).x >= material.coverage) {
      return false;
    }
#endif
#ifdef TRANSMISSION
    return !(mayPassGlass && passesGlass(hit, material));
#endif
  }
#endif
  return true;
}
