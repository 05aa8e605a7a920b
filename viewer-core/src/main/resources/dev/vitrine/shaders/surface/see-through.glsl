// The base colour of masked and blended materials. A sampler gives clear texels a say in the colour, and its mean alpha
// tells nothing of how many texels pass a cutoff. So texels are weighed by how far they show: one by one where they are
// larger than a pixel, and beforehand, by VisibleColorMaps.java, where they are smaller.

#if defined(ALPHA_MASK) || defined(ALPHA_BLEND)
const float SOLID = 0.998;

#ifdef ALPHA_MASK
#ifdef ALPHA_TO_COVERAGE
#define COVER_STEPS Samples
#else
#define COVER_STEPS 1.0
#endif

// A share of the pixel, the number of steps in which to draw it, and what to add before it is rounded down to one.
struct Cover {
  float share, steps, rounding;
};

float rounded(Cover cover) { return floor(cover.share * cover.steps + cover.rounding) / cover.steps; }

// Where an alpha that varies smoothly reaches the cutoff. What is clear or solid is never in between.
Cover edgeCover(float alpha) {
  float slope = length(vec2(dFdx(alpha), dFdy(alpha)));
  float width = min(slope, 2.0 * min(AlphaCutoff, BaseColor.a - AlphaCutoff));
  return Cover(width > 1e-5 ? saturate((alpha - AlphaCutoff) / width + 0.5) : step(AlphaCutoff, alpha), COVER_STEPS, 0.5);
}
#endif

#ifdef BASE_COLOR_MAP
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

#ifdef ALPHA_MASK
// Evenly spread over the screen, and shifted with the place in space so that layers of leaves hide different pixels.
float dither() {
  float pixelsFromOrigin = dot(vPosition, vec3(0.53, 0.62, 0.58)) / max(length(fwidth(vPosition)), 1e-30);
  float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
  return 0.001 + 0.998 * fract(noise + pixelsFromOrigin / 16.0);
}

// The visible colour knows nothing of vertex alpha. Its texels' alphas are taken to be spread evenly about their mean.
float shareLeftByVertexAlpha(float meanAlpha, float alphaFactor) {
  float lowest = min(max(AlphaCutoff / max(BaseColor.a, 1e-6), 2.0 * meanAlpha - 1.0), 1.0);
  return saturate((1.001 - AlphaCutoff / max(alphaFactor, 1e-6)) / (1.001 - lowest));
}

// The outline of a shape is drawn in samples, and so is a lone wire. Other detail that is finer than a pixel is dithered
// in whole pixels: by samples, every layer of it would cover the same ones.
Cover distantCover(float share, vec2 uv, mat2 footprint, bool wanted) {
  const float REACH_IN_PIXELS = 3.0;
  vec2 inwards = unit(vec3(dFdx(share), dFdy(share), 0.0)).xy;
  float rounding = dither();
  if (!wanted || share <= 0.0 || share >= SOLID) {
    return Cover(share, 1.0, 0.5);
  }
  vec2 reach = footprint * inwards * REACH_IN_PIXELS;
  float inside = textureGrad(VisibleColorMap, uv + reach, footprint[0], footprint[1]).a;
  float outside = textureGrad(VisibleColorMap, uv - reach, footprint[0], footprint[1]).a;
  if (inside - outside > 0.85) {
    // Filtering has spread the outline over two pixels.
    return Cover(saturate(2.0 * share - 0.5), COVER_STEPS, 0.5);
  }
  return Cover(share, max(inside, outside) < 0.01 ? COVER_STEPS : 1.0, rounding);
}
#endif
#endif

// For a mask, the alpha of the result is the share of the pixel that passes.
vec4 readSeeThrough(vec4 factor) {
  vec2 uv = coordinatesOf(BASE_COLOR_MAP);
  vec4 texel = texture(BaseColorMap, uv);
  float alpha = texel.a * factor.a;
  float far = 0.0;
  vec4 distant = vec4(0.0);
#ifdef VISIBLE_COLOR_MAP
  mat2 footprint = mat2(dFdx(uv), dFdy(uv));
  far = texel.a < SOLID ? minification(footprint) : 0.0;
  distant = texture(VisibleColorMap, uv);
#endif
#if defined(ALPHA_MASK) && !defined(VIEW_ALPHA)
  Cover cover = edgeCover(alpha);
#ifdef VISIBLE_COLOR_MAP
  Cover afar = distantCover(distant.a, uv, footprint, far > 0.0);
  afar.share *= shareLeftByVertexAlpha(texel.a / max(distant.a, 1e-3), factor.a);
  cover = Cover(mix(cover.share, afar.share, far), far < 1.0 ? cover.steps : afar.steps, mix(cover.rounding, afar.rounding, far));
#endif
  alpha = rounded(cover);
#endif
  if (texel.a < SOLID) {
    vec4 visible = far < 1.0 ? mix(visibleMagnified(uv, factor.a), distant, max(far, 1e-3)) : distant;
    texel.rgb = visible.a > 1e-7 ? visible.rgb / visible.a : texel.rgb;
  }
  return vec4(texel.rgb * factor.rgb, alpha);
}
#elif defined(ALPHA_MASK) && !defined(VIEW_ALPHA)
vec4 readSeeThrough(vec4 factor) { return vec4(factor.rgb, rounded(edgeCover(factor.a))); }
#else
vec4 readSeeThrough(vec4 factor) { return factor; }
#endif
#endif
