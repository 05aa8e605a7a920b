#include "common.glsl"

// Skins and morphs read everything from two float textures, so no count is limited by attributes or uniforms.
// VertexData and PoseTable describe the layouts.
uniform sampler2D VertexData;
uniform sampler2D PoseTable;
layout(std140) uniform Deformation {
  float VertexCount;
  float InfluenceSets;
  float MorphStreams;
};

vec4 entry(sampler2D table, int index) { return texelFetch(table, ivec2(index & 2047, index >> 11), 0); }

#ifdef MORPHED
vec4 morphOffset(int pose, int stream) {
  vec4 offset = vec4(0.0);
  int activeTargets = int(entry(PoseTable, pose).x);
  for (int i = 1; i <= activeTargets; i++) {
    vec2 targetAndWeight = entry(PoseTable, pose + i).xy;
    int column = 2 * int(InfluenceSets) + int(targetAndWeight.x) * int(MorphStreams) + stream;
    offset += targetAndWeight.y * entry(VertexData, column * int(VertexCount) + gl_VertexID);
  }
  return offset;
}
#endif

#ifdef SKINNED
mat3x4 jointRows(int start) { return mat3x4(entry(PoseTable, start), entry(PoseTable, start + 1), entry(PoseTable, start + 2)); }

// The rows of the blended joint matrix. Weights are made to sum to one; a vertex with none follows the first joint.
mat3x4 skinRows(int pose) {
  int firstJoint = int(entry(PoseTable, pose).y);
  mat3x4 rows = mat3x4(0.0);
  float total = 0.0;
  for (int set = 0; set < int(InfluenceSets); set++) {
    ivec4 joints = ivec4(entry(VertexData, 2 * set * int(VertexCount) + gl_VertexID));
    vec4 weights = entry(VertexData, (2 * set + 1) * int(VertexCount) + gl_VertexID);
    for (int i = 0; i < 4; i++) {
      if (weights[i] > 0.0) {
        rows += jointRows(firstJoint + 3 * joints[i]) * weights[i];
        total += weights[i];
      }
    }
  }
  if (total == 0.0) {
    return jointRows(firstJoint);
  }
  return rows / total;
}
#endif
