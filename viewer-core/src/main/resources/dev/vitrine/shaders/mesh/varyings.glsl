#include "frame.glsl"

VARYING vec3 vPosition;
// Every mesh has it, so that a selection needs no other program.
VARYING float vHighlight;
#ifdef NORMALS
VARYING vec3 vNormal;
#endif
#ifdef TANGENTS
VARYING vec4 vTangent;
#endif
#if defined(COLORS) || defined(TINTED)
#define COLORED
VARYING vec4 vColor;
#endif
#ifdef TINTED
flat VARYING float vOpacity;
#endif
#ifdef TEX_COORD_SETS
VARYING vec2 vTexCoord[TEX_COORD_SETS];
#endif
#ifdef VOLUME
VARYING mat3 vWorldToMesh;
#endif
