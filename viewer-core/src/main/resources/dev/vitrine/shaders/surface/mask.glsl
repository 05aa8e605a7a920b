// How much of a pixel a masked material covers.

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

// Martin Roberts's R2 sequence over the screen, shifted for each slab of space so that layers of leaves hide different pixels.
float maskDither() {
  const float SLAB_IN_PIXELS = 16.0;
  float slab = floor(dot(vPosition, vec3(0.53, 0.62, 0.58)) / max(SLAB_IN_PIXELS * length(fwidth(vPosition)), 1e-30));
  return 0.001 + 0.998 * fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + fract(0.618034 * slab));
}

// Where texels are smaller than pixels, from the share that passes here and a little way to either side.
// The outline of a shape is drawn in samples, and so is a lone wire. Other fine detail is dithered in whole pixels:
// by samples, every layer of it would cover the same ones.
Cover distantCover(float share, float inside, float outside, float dither) {
  if (inside - outside > 0.85) {
    // Filtering has spread the outline over two pixels.
    return Cover(saturate(2.0 * share - 0.5), COVER_STEPS, 0.5);
  }
  return Cover(share, max(inside, outside) < 0.01 ? COVER_STEPS : 1.0, dither);
}

// Of the texels that pass by the material's factor alone, those that still do with the vertices' alpha in it.
// Their alphas are taken to be spread evenly about their mean.
float shareLeftByVertexAlpha(float meanAlpha, float alphaFactor) {
  float lowest = min(max(AlphaCutoff / max(BaseColor.a, 1e-6), 2.0 * meanAlpha - 1.0), 1.0);
  return saturate((1.001 - AlphaCutoff / max(alphaFactor, 1e-6)) / (1.001 - lowest));
}
#endif
