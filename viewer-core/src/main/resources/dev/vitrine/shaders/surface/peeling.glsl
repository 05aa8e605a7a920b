#include "common.glsl"

// The depths of the see-through layer being drawn, and of the one in front of it: see SeeThroughPass.java.
uniform sampler2D LayerBefore, LayerDepth;

// A surface must not lie behind its own depth. That was rounded, and was taken at the pixel's middle, where this may be at a sample.
bool isBehind(sampler2D depths) {
  float slack = 1e-6 + 0.5 * fwidth(gl_FragCoord.z);
  float depth = texelFetch(depths, min(ivec2(gl_FragCoord.xy), textureSize(depths, 0) - 1), 0).r;
  return depth == 0.0 || gl_FragCoord.z > depth + slack;
}

bool isInLayer() { return all(bvec2(isBehind(LayerBefore), !isBehind(LayerDepth))); }

// Whether it holds for any of the four pixels that share their derivatives. They may only be discarded together before those are taken.
bool inQuad(bool holds) {
  float inRow = max(float(holds), abs(dFdx(float(holds))));
  return max(inRow, abs(dFdy(inRow))) > 0.0;
}
