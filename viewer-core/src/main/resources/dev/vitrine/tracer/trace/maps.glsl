#include "common.glsl"

uniform highp sampler2DArray ColorAtlas, DataAtlas;

// A linear texel of the map that Atlas.java has put at a place. There are no mip levels: a pixel's samples average what it covers.
vec4 readMap(vec4 place, vec2 uv) {
  ivec2 words = ivec2(place.xy);
  int flags = words.y >> 14;
  ivec2 wrap = ivec2(flags, flags >> 2) & 3;
  vec2 within = mix(fract(uv), clamp(uv, 0.0, 1.0), equal(wrap, ivec2(1)));
  within = mix(within, 1.0 - abs(mod(uv, 2.0) - 1.0), equal(wrap, ivec2(2))) * place.zw;
  if ((flags & 16) != 0) within = min(floor(within), place.zw - 1.0) + 0.5;
  vec2 texel = vec2(words & 16383) + within;
  float page = float(words.x >> 14);
  if ((flags & 32) != 0) return textureLod(ColorAtlas, vec3(texel / vec2(textureSize(ColorAtlas, 0).xy), page), 0.0);
  return textureLod(DataAtlas, vec3(texel / vec2(textureSize(DataAtlas, 0).xy), page), 0.0);
}
