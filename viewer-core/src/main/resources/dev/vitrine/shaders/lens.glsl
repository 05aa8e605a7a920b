#include "frame.glsl"

// How the G-buffer was taken: see GBufferPass.java.
layout(std140) uniform Lens {
  mat4 ToView;
  vec4 Window; // Left, bottom, width and height: in metres if orthographic, otherwise at a depth of one.
  vec2 FrameSize;
  vec2 DepthCoding; // The depth that is stored as zero, and how far on one is: in metres if orthographic, otherwise in doublings.
  float PixelRatio;
  float ModelRadius;
};

float decodeDepth(float code) { return Eye.w > 0.0 ? DepthCoding.x * exp2(code * DepthCoding.y) : DepthCoding.x + code * DepthCoding.y; }

// A texel of the occlusion map is a visibility, and the 24 bits of its surface's depth.
float depthOfOcclusion(vec4 texel) { return decodeDepth(dot(round(texel.gba * 255.0), vec3(65536.0, 256.0, 1.0)) / 16777215.0); }
