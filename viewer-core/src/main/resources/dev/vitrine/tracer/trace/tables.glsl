#include "common.glsl"

// Arrays of texels, which NodeTable.java, ScenePacker.java and VertexTable.java describe.
uniform highp usampler2D Nodes, Triangles, Vertices;

ivec2 texelAt(int index) { return ivec2(index & 4095, index >> 12); }

// The four texels of a slot are in one row.
uvec4 slotTexel(int slot, int texel) { return texelFetch(Nodes, texelAt(4 * slot) + ivec2(texel, 0), 0); }

mat3x4 slotRows(int slot) { return mat3x4(uintBitsToFloat(slotTexel(slot, 0)), uintBitsToFloat(slotTexel(slot, 1)), uintBitsToFloat(slotTexel(slot, 2))); }

struct Triangle {
  mat3 corners;
  ivec3 vertices;
  int material;
};

Triangle triangleAt(int index) {
  uvec4 a = texelFetch(Triangles, texelAt(3 * index), 0);
  uvec4 b = texelFetch(Triangles, texelAt(3 * index + 1), 0);
  uvec4 c = texelFetch(Triangles, texelAt(3 * index + 2), 0);
  uvec3 words = uvec3(a.w, b.w, c.w);
  ivec3 bytes = ivec3(words >> 24);
  mat3 corners = mat3(uintBitsToFloat(a.xyz), uintBitsToFloat(b.xyz), uintBitsToFloat(c.xyz));
  return Triangle(corners, ivec3(words & 0xffffffu), bytes.x | bytes.y << 8 | bytes.z << 16);
}

// A point of a triangle. The weights are those of its second and third corners.
struct Hit {
  float distance;
  vec2 weights;
  int triangle;
  int instance;
  int material;
  bool front;
};
