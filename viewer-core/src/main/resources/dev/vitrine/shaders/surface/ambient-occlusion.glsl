#include "lens.glsl"

uniform sampler2D AmbientOcclusion;

// From the four nearest texels, as far as they lie on this surface: so no shade leaks across an outline.
float ambientVisibility() {
  vec2 size = vec2(textureSize(AmbientOcclusion, 0));
  vec2 place = gl_FragCoord.xy / FrameSize * size - 0.5;
  float depth = -(ToView * vec4(vPosition, 1.0)).z;
  float tolerance = length(fwidth(vPosition)) * FrameSize.y / size.y + 1e-30;
#if defined(ALPHA_BLEND) || defined(TINTED)
  // What can be seen through is not in the map, and takes no shade from what lies behind it.
  vec2 sum = vec2(1e-3);
#else
  vec2 sum = vec2(1e-12);
#endif
  for (int i = 0; i < 4; i++) {
    vec2 corner = floor(place) + vec2(i & 1, i >> 1);
    vec2 nearness = 1.01 - abs(place - corner);
    vec4 texel = texelFetch(AmbientOcclusion, ivec2(clamp(corner, vec2(0.0), size - 1.0)), 0);
    sum += vec2(texel.r, 1.0) * nearness.x * nearness.y / (1.0 + square(square((depthOfOcclusion(texel) - depth) / tolerance)));
  }
  return sum.x / sum.y;
}
