// What comes before a user's code: the engine's mesh and material, bent to the pass by the macros of PassText.java.

#define ALPHA_UNUSED 0
#define ALPHA_PREMULTIPLIED 1
#define ALPHA_STRAIGHT 2
#ifdef ALPHA_BLEND
#define ALPHA_USE ALPHA_ON_BLENDED
#else
#define ALPHA_USE ALPHA_ON_OPAQUE
#endif

#ifndef TEX_COORD_SETS
#define TEX_COORD_SETS WANTED_TEX_COORD_SETS
#elif TEX_COORD_SETS < WANTED_TEX_COORD_SETS
#undef TEX_COORD_SETS
#define TEX_COORD_SETS WANTED_TEX_COORD_SETS
#endif

// Normals that were made for the vertex stage do not round off a surface that the file wants flat.
#if defined(FACETED) && !defined(VERTEX_STAGE) && !defined(LINES)
#undef NORMALS
#endif

#ifdef COMPLETE
#undef ALPHA_MASK
#elif defined(UNLIT) && defined(LIGHTING_MATERIAL)
#define KEEPS_COLOR
#endif

// Back faces that the pass asks for are not the inside of a section.
#if defined(CHOOSES_FACES) && !defined(DOUBLE_SIDED)
#define DOUBLE_SIDED
#endif

#include "surface/values.glsl"
#ifdef VERTEX_STAGE
#include "mesh/vertex.glsl"
#else
#include "surface/inputs.glsl"
#include "surface/inspection.glsl"
#include "mesh/silhouette.glsl"
#include "tone-mapping.glsl"

out vec4 fragment;
#endif

#ifdef PIXELS_READ_WORLD
VARYING mat3x4 vPlacement;
#else
mat3x4 vPlacement;
#endif

// A set of coordinates, transformed as for the base colour map if that reads it: a quantized mesh's mean nothing otherwise.
#define TRANSFORM_FOR(wanted, map, set, transform) (wanted == set ? transform : -1)
#define EXPANDED(macro, first, rest) macro(first, rest)
vec4 vitrine_TEXCOORD(int index) {
#ifdef BASE_COLOR_MAP
  return vec4(mapCoordinates(index, EXPANDED(TRANSFORM_FOR, index, BASE_COLOR_MAP)), 0.0, 1.0);
#else
  return vec4(vTexCoord[index], 0.0, 1.0);
#endif
}

// What hooks are given. A baked effect reaches these fields by name, so they may be added to but never changed.
struct vitrine_Vertex {
  vec3 Position, Normal, RestPosition;
  vec2 TexCoord;
  vec4 Custom;
};

struct vitrine_Surface {
  vec3 Position, Normal, MeshNormal, RestPosition, View, BaseColor, Emission;
  vec2 TexCoord;
  vec4 Custom;
  float Alpha, Metallic, Roughness, Occlusion, Extensions;
  bool FrontFacing;
};

#ifdef VERTEX_STAGE

// What a complete pass can ask of the mesh, by semantic.
vec4 vitrine_POSITION() { return vec4(meshPosition(), 1.0); }
vec4 vitrine_NORMAL() { return vec4(unit(meshNormal()), 1.0); }

vec4 vitrine_TANGENT() {
#if defined(TANGENTS)
  return vec4(unit(meshTangent()), aTangent.w);
#elif defined(NORMALS)
  return vec4(anyPerpendicular(unit(meshNormal())), 1.0);
#else
  return vec4(1.0, 0.0, 0.0, 1.0);
#endif
}

vec4 vitrine_BINORMAL() { return vec4(cross(vitrine_NORMAL().xyz, vitrine_TANGENT().xyz) * vitrine_TANGENT().w, 1.0); }

vec4 vitrine_COLOR() {
#ifdef COLORED
  return vColor;
#else
  return vec4(1.0);
#endif
}

void beginVertex() {
  vPlacement = worldRows();
  placeVertex(vPlacement);
}

// What is moved through the ground, or past either end of a sun's depth range, is flattened onto it and still casts.
void endVertex(vec4 clip) {
#ifdef CASTING
  clip.z = clip.w == 1.0 ? clamp(clip.z, -0.9999, 0.9999) : clip.z;
#endif
  gl_Position = clip;
}

#else

// Takes exposed light with how much of the page it hides, and what to multiply both by.
void endPixel(vec4 light, float weight, float covered) {
#if defined(CASTING)
  fragment = silhouette(covered);
#else
#if CULLED_EDGE_FACING != 0 && defined(NORMALS)
  // The GPU culls no lines, so their normals decide.
  if (dot(vNormal, towardsEye(vPosition)) * float(CULLED_EDGE_FACING) > 0.0) {
    discard;
  }
#endif
  light = inspect(light, vec4(1.0));
  fragment = vec4(toTarget(light.rgb) * weight, light.a * covered);
#endif
}

#endif
