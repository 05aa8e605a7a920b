#include "common.glsl"

// One triangle that covers the target, at the far plane.
VARYING vec2 vScreen;

#ifdef VERTEX_STAGE
void main() {
  vScreen = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(vScreen * 2.0 - 1.0, 1.0, 1.0);
}
#else
out vec4 fragment;
#endif
