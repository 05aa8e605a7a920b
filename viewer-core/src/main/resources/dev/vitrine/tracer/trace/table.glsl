#include "common.glsl"

// Materials, their maps and the file's lights, as rows of four numbers. SceneTable.java writes them.
uniform sampler2D SceneTable;

vec4 tableRow(int row) { return texelFetch(SceneTable, ivec2(row & 1023, row >> 10), 0); }
