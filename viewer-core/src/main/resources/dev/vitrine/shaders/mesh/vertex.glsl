#include "mesh/varyings.glsl"
#if defined(SKINNED) || defined(MORPHED)
#include "mesh/deformation.glsl"
#endif

layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec4 aTangent;
layout(location = 3) in vec4 aColor;
layout(location = 4) in mat3x4 aWorldRows;
layout(location = 7) in vec4 aInstance; // Tint as 0xRRGGBB, opacity, where its pose starts, and its highlight.
layout(location = 8) in vec2 aTexCoord0;
layout(location = 9) in vec2 aTexCoord1;
layout(location = 10) in vec2 aTexCoord2;
layout(location = 11) in vec2 aTexCoord3;
// WebKit counts all that are declared, and gl_VertexID and gl_InstanceID too, against its limit of 16. So the rarest sets go in pairs.
layout(location = 12) in vec4 aTexCoords45;
layout(location = 13) in vec4 aTexCoords67;

#define POSE int(aInstance.z)

#ifdef TEX_COORD_SETS
void passTexCoordPair(int first, vec4 pair) {
  vTexCoord[first] = pair.xy;
  vTexCoord[min(first + 1, TEX_COORD_SETS - 1)] = first + 1 < TEX_COORD_SETS ? pair.zw : pair.xy;
}

void passTexCoords() {
#if TEX_COORD_SETS > 1
  vec4 pair = vec4(aTexCoord0, aTexCoord1);
#else
  vec4 pair = aTexCoord0.xyxy;
#endif
#ifdef MORPH_TEX_COORDS_01
  pair += morphOffset(POSE, MORPH_TEX_COORDS_01);
#endif
  passTexCoordPair(0, pair);
#if TEX_COORD_SETS > 2
  pair = vec4(aTexCoord2, aTexCoord3);
#ifdef MORPH_TEX_COORDS_23
  pair += morphOffset(POSE, MORPH_TEX_COORDS_23);
#endif
  passTexCoordPair(2, pair);
#endif
#if TEX_COORD_SETS > 4
  pair = aTexCoords45;
#ifdef MORPH_TEX_COORDS_45
  pair += morphOffset(POSE, MORPH_TEX_COORDS_45);
#endif
  passTexCoordPair(4, pair);
#endif
#if TEX_COORD_SETS > 6
  pair = aTexCoords67;
#ifdef MORPH_TEX_COORDS_67
  pair += morphOffset(POSE, MORPH_TEX_COORDS_67);
#endif
  passTexCoordPair(6, pair);
#endif
}
#endif

#ifdef COLORED
void passColor() {
  vColor = vec4(1.0);
#ifdef COLORS
  vColor = aColor;
#ifdef MORPH_COLORS
  vColor = clamp(vColor + morphOffset(POSE, MORPH_COLORS), 0.0, 1.0);
#endif
#endif
#ifdef TINTED
  vColor.rgb *= decodeSrgb(vec3((ivec3(aInstance.x) >> ivec3(16, 8, 0)) & 255) / 255.0);
  vOpacity = aInstance.y;
#endif
}
#endif

// The mesh in its own coordinates, morphed.
vec3 meshPosition() {
#ifdef MORPH_POSITIONS
  return aPosition + morphOffset(POSE, MORPH_POSITIONS).xyz;
#else
  return aPosition;
#endif
}

vec3 meshNormal() {
#ifdef MORPH_NORMALS
  return aNormal + morphOffset(POSE, MORPH_NORMALS).xyz;
#else
  return aNormal;
#endif
}

vec3 meshTangent() {
#ifdef MORPH_TANGENTS
  return aTangent.xyz + morphOffset(POSE, MORPH_TANGENTS).xyz;
#else
  return aTangent.xyz;
#endif
}

mat3x4 worldRows() {
#ifdef SKINNED
  return skinRows(POSE);
#else
  return aWorldRows;
#endif
}

// The rows of the inverse transpose, times the determinant. Unlike the inverse, a flattened mesh has them too.
mat3 cofactors(mat3 rows) { return mat3(cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1])); }

#ifdef NORMALS
void passDirections(mat3 rows) {
  mat3 cofactorRows = cofactors(rows);
  float handedness = dot(rows[0], cofactorRows[0]) < 0.0 ? -1.0 : 1.0;
  vNormal = unit(meshNormal() * cofactorRows) * handedness;
#ifdef TANGENTS
  vTangent = vec4(unit(meshTangent() * rows), aTangent.w * handedness);
#endif
}
#endif

void placeVertex(mat3x4 rows) {
  vPosition = vec4(meshPosition(), 1.0) * rows;
  gl_Position = ViewProjection * vec4(vPosition, 1.0);
  vHighlight = aInstance.w;
#ifdef POINTS
  gl_PointSize = PointSize;
#endif
#ifdef NORMALS
  passDirections(mat3(rows));
#endif
#ifdef TEX_COORD_SETS
  passTexCoords();
#endif
#ifdef COLORED
  passColor();
#endif
#ifdef VOLUME
  // Only lengths are taken from it, so its sign does not matter.
  vWorldToMesh = cofactors(mat3(rows)) / max(abs(determinant(mat3(rows))), 1e-24);
#endif
}
