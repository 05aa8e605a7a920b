#include "trace/tables.glsl"

// What a surface is like at a hit, in the world. Normals are those of the front.
struct Spot {
  vec3 position;
  vec3 faceNormal;
  vec3 normal;
  vec4 tangent; // With its handedness; all zero if the mesh has none.
  bool fileTangent;
  float margin; // How far off the surface a ray must start, not to meet it again.
};

// Of the largest coordinate that went into a position: some sixteen times what one rounding can move it.
const float MARGIN = 1e-6;
const uint NO_DIRECTION = 0x80008000u;

vec3 cornerWeights(Hit hit) { return vec3(1.0 - hit.weights.x - hit.weights.y, hit.weights); }

uvec4 vertexTexel(int vertex, int texel) { return texelFetch(Vertices, texelAt(VERTEX_TEXELS * vertex + texel), 0); }

vec3 directionOf(uint word) {
  vec2 folded = unpackSnorm2x16(word & 0xfffefffeu) * (32767.0 / 32766.0);
  float z = 1.0 - abs(folded.x) - abs(folded.y);
  return word == NO_DIRECTION ? vec3(0.0) : normalize(vec3(folded + sign(folded) * min(z, 0.0), z));
}

float largestOf(mat3 corners) { return largest(max(abs(corners[0]), max(abs(corners[1]), abs(corners[2])))); }

// From the first corner to the others.
mat2x3 edgesOf(Hit hit) {
  mat3 corners = triangleAt(hit.triangle).corners;
  mat2x3 edges = mat2x3(corners[1] - corners[0], corners[2] - corners[0]);
#ifdef INSTANCES
  edges = transpose(mat3(slotRows(hit.instance + 1))) * edges;
#endif
  return edges;
}

Spot spotOf(Hit hit) {
  Triangle triangle = triangleAt(hit.triangle);
  vec3 weights = cornerWeights(hit);
  uvec2 a = vertexTexel(triangle.vertices.x, 0).xy;
  uvec2 b = vertexTexel(triangle.vertices.y, 0).xy;
  uvec2 c = vertexTexel(triangle.vertices.z, 0).xy;
  mat2x3 edges = mat2x3(triangle.corners[1] - triangle.corners[0], triangle.corners[2] - triangle.corners[0]);
  Spot spot;
  spot.position = triangle.corners[0] + edges * hit.weights;
  spot.normal = mat3(directionOf(a.x), directionOf(b.x), directionOf(c.x)) * weights;
  spot.tangent = vec4(0.0);
  spot.fileTangent = (a.y & 0x10000u) == 0u;
#ifdef TANGENTS
  spot.tangent.xyz = mat3(directionOf(a.y), directionOf(b.y), directionOf(c.y)) * weights;
  spot.tangent.w = a.y == NO_DIRECTION ? 0.0 : (a.y & 1u) == 0u ? 1.0 : -1.0;
#endif
  spot.margin = MARGIN * largestOf(triangle.corners);
  float side = 1.0;
#ifdef INSTANCES
  mat3x4 rows = slotRows(hit.instance + 1);
  mat3 turn = transpose(mat3(rows));
  float stretch = largestOf(turn);
  mat3 shape = turn / stretch;
  mat3 cofactors = mat3(cross(shape[1], shape[2]), cross(shape[2], shape[0]), cross(shape[0], shape[1]));
  side = dot(shape[0], cofactors[0]) < 0.0 ? -1.0 : 1.0;
  edges = turn * edges;
  spot.position = vec4(spot.position, 1.0) * rows;
  spot.normal = side * (cofactors * spot.normal);
  spot.tangent = vec4(shape * spot.tangent.xyz, side * spot.tangent.w);
  spot.margin = spot.margin * stretch + MARGIN * largest(abs(spot.position));
#endif
  // The square of an area would leave the range of floats, for a model that is very large or very small.
  float size = max(largest(max(abs(edges[0]), abs(edges[1]))), 1e-30);
  spot.faceNormal = side * unit(cross(edges[0] / size, edges[1] / size));
  spot.normal = dot(spot.normal, spot.normal) > 1e-20 ? normalize(spot.normal) : spot.faceNormal;
  spot.tangent.xyz = unit(spot.tangent.xyz);
  return spot;
}

// Where a ray starts that leaves a spot in some direction.
vec3 leave(Spot spot, vec3 direction) { return spot.position + spot.faceNormal * (dot(direction, spot.faceNormal) < 0.0 ? -spot.margin : spot.margin); }

mat3x2 texCoordsOf(Hit hit, int set) {
  ivec3 vertices = triangleAt(hit.triangle).vertices;
#ifdef VERTEX_COLORS
  int pair = set == 0 ? 1 : set + 2;
#else
  int pair = set + 1;
#endif
  uvec4 a = vertexTexel(vertices.x, pair >> 1);
  uvec4 b = vertexTexel(vertices.y, pair >> 1);
  uvec4 c = vertexTexel(vertices.z, pair >> 1);
  bool late = (pair & 1) == 1;
  return mat3x2(uintBitsToFloat(late ? a.zw : a.xy), uintBitsToFloat(late ? b.zw : b.xy), uintBitsToFloat(late ? c.zw : c.xy));
}

vec2 texCoordOf(Hit hit, int set) { return texCoordsOf(hit, set) * cornerWeights(hit); }

mat2 texCoordEdgesOf(Hit hit, int set) {
  mat3x2 corners = texCoordsOf(hit, set);
  return mat2(corners[1] - corners[0], corners[2] - corners[0]);
}

#ifdef VERTEX_COLORS
vec4 vertexColor(int vertex) {
  uvec2 words = vertexTexel(vertex, 1).xy;
  return vec4(unpackUnorm2x16(words.x), unpackUnorm2x16(words.y));
}

vec4 colorOf(Hit hit) {
  ivec3 vertices = triangleAt(hit.triangle).vertices;
  return mat3x4(vertexColor(vertices.x), vertexColor(vertices.y), vertexColor(vertices.z)) * cornerWeights(hit);
}
#else
vec4 colorOf(Hit hit) { return vec4(1.0); }
#endif
