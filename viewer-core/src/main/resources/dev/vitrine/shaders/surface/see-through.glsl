// The base colour of masked and blended materials. A sampler gives clear texels a say in the colour, and its mean alpha
// tells nothing of how many texels pass a cutoff. So texels are weighed by how far they show: one by one where they are
// larger than a pixel, and beforehand, by VisibleColorMaps.java, where they are smaller.

#include "surface/mask.glsl"

#if defined(ALPHA_MASK) && !defined(VIEW_ALPHA)
#define CUTS_OUT
#endif

#if defined(BASE_COLOR_MAP) && (defined(ALPHA_MASK) || defined(ALPHA_BLEND))
const float SOLID_ALPHA = 0.998;

vec2 coordinatesOf(sampler2D map, int set, int transform) { return mapCoordinates(set, transform); }

// A texel times how far it shows. One that just fails the cutoff still colours the fringe of an edge.
vec4 visibleTexel(vec2 uv, float alphaFactor) {
  vec4 texel = textureLod(BaseColorMap, uv, 0.0);
#ifdef ALPHA_MASK
  return vec4(texel.rgb, 1.0) * (step(AlphaCutoff, texel.a * alphaFactor) + 1e-3 * texel.a);
#else
  return vec4(texel.rgb, 1.0) * texel.a;
#endif
}

// Reads at texels' centres, which leaves wrapping to the sampler.
vec4 visibleMagnified(vec2 uv, float alphaFactor) {
#ifdef BLOCKY_BASE_COLOR
  return visibleTexel(uv, alphaFactor);
#else
  vec2 size = vec2(textureSize(BaseColorMap, 0));
  vec2 place = uv * size - 0.5;
  vec2 part = fract(place);
  vec4 corners = (floor(place).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
  return mix(
      mix(visibleTexel(corners.xy, alphaFactor), visibleTexel(corners.zy, alphaFactor), part.x),
      mix(visibleTexel(corners.xw, alphaFactor), visibleTexel(corners.zw, alphaFactor), part.x),
      part.y);
#endif
}

#ifdef VISIBLE_COLOR_MAP
uniform sampler2D VisibleColorMap;

// From none at one texel a pixel to all at four, which is the size of the visible colour's largest level.
float minification(mat2 footprint) {
  vec2 size = vec2(textureSize(BaseColorMap, 0));
  return saturate(0.5 * log2(max(abs(determinant(footprint)) * size.x * size.y, 1.0)));
}

vec4 visibleMinified(vec2 uv, mat2 footprint) { return textureGrad(VisibleColorMap, uv, footprint[0], footprint[1]); }
#endif

// For a mask, the alpha of the result is the share of the pixel that passes.
vec4 readSeeThrough(vec4 factor) {
  vec2 uv = coordinatesOf(BASE_COLOR_MAP);
  mat2 footprint = mat2(dFdx(uv), dFdy(uv));
  vec4 texel = texture(BaseColorMap, uv);
#ifdef CUTS_OUT
  const float REACH_IN_PIXELS = 3.0;
  vec2 inwards = footprint * unit(vec3(dFdx(texel.a), dFdy(texel.a), 0.0)).xy * REACH_IN_PIXELS;
  float dither = maskDither();
  Cover cover = edgeCover(texel.a * factor.a);
#endif
  if (texel.a < SOLID_ALPHA) {
#ifdef VISIBLE_COLOR_MAP
    float far = minification(footprint);
    vec4 distant = visibleMinified(uv, footprint);
    vec4 visible = far < 1.0 ? mix(visibleMagnified(uv, factor.a), distant, max(far, 1e-3)) : distant;
#ifdef CUTS_OUT
    Cover afar = Cover(distant.a, 1.0, 0.5);
    if (far > 0.0 && distant.a > 0.0) {
      afar = distantCover(distant.a, visibleMinified(uv + inwards, footprint).a, visibleMinified(uv - inwards, footprint).a, dither);
      afar.share *= shareLeftByVertexAlpha(texel.a / distant.a, factor.a);
    }
    cover = Cover(mix(cover.share, afar.share, far), far < 1.0 ? cover.steps : afar.steps, mix(cover.rounding, afar.rounding, far));
#endif
#else
    vec4 visible = visibleMagnified(uv, factor.a);
#endif
    texel.rgb = visible.a > 1e-7 ? visible.rgb / visible.a : texel.rgb;
  }
#ifdef CUTS_OUT
  return vec4(texel.rgb * factor.rgb, rounded(cover));
#else
  return texel * factor;
#endif
}
#elif defined(CUTS_OUT)
vec4 readSeeThrough(vec4 factor) { return vec4(factor.rgb, rounded(edgeCover(factor.a))); }
#else
vec4 readSeeThrough(vec4 factor) { return factor; }
#endif
