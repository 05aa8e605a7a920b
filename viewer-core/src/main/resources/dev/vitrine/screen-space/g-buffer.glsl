#include "lens.glsl"

// Depth is logarithmic in perspective, so that one buffer serves a view whose picture needs several slices.
// The normals are two: the shading one in world space, where rounding does not change as the camera moves, and the face's in view space.
uniform sampler2D GBufferDepth, GBufferNormals;

// No face that is seen points away from the eye, which leaves these two codes of its normal free.
const vec2 NO_SURFACE = vec2(0.0);
const vec2 CUT_SURFACE = vec2(1.0);

float encodeDepth(float depth) { return (Eye.w > 0.0 ? log2(depth / DepthCoding.x) : depth - DepthCoding.x) / DepthCoding.y; }

vec2 foldOctahedron(vec2 point) { return (1.0 - abs(point.yx)) * (step(0.0, point) * 2.0 - 1.0); }

// The axes are exact, which an even number of steps gives.
vec2 encodeNormal(vec3 normal) {
  vec2 point = normal.xy / max(dot(abs(normal), vec3(1.0)), 1e-20);
  return (round((normal.z < 0.0 ? foldOctahedron(point) : point) * 127.0) + 127.0) / 255.0;
}

vec3 decodeNormal(vec2 code) {
  vec2 point = code * (255.0 / 127.0) - 1.0;
  float z = 1.0 - abs(point.x) - abs(point.y);
  return normalize(vec3(z < 0.0 ? foldOctahedron(point) : point, z));
}

// Places are shares of the picture's size, and positions are in view space.
vec3 positionAt(vec2 place, float depth) { return vec3((Window.xy + place * Window.zw) * (Eye.w > 0.0 ? depth : 1.0), -depth); }

vec3 viewFrom(vec3 position) { return Eye.w > 0.0 ? unit(-position) : vec3(0.0, 0.0, 1.0); }

// In metres.
float pictureHeightAt(vec3 position) { return Window.w * (Eye.w > 0.0 ? -position.z : 1.0); }

vec2 gBufferSize() { return vec2(textureSize(GBufferDepth, 0)); }

ivec2 gBufferTexel(vec2 place) { return ivec2(clamp(place * gBufferSize(), vec2(0.0), gBufferSize() - 1.0)); }

float depthCodeOf(ivec2 texel) { return texelFetch(GBufferDepth, texel, 0).r; }

vec3 positionOf(ivec2 texel, float depthCode) { return positionAt((vec2(texel) + 0.5) / gBufferSize(), decodeDepth(depthCode)); }
