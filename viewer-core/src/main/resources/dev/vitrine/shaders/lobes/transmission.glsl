#include "surface/point.glsl"

// Beer's law over the thickness.
vec3 attenuation(Point point) {
#ifdef VOLUME
  if (AttenuationDistance > 0.0) {
    return pow(max(AttenuationColor, 1e-6), vec3(point.thickness / AttenuationDistance));
  }
#endif
  return vec3(1.0);
}

#ifdef TRANSMISSION
// What was drawn before the glass, exposed and premultiplied, with mip levels.
uniform sampler2D Backdrop;

// Zero stands for infinity.
float refractiveIndex() { return Ior == 0.0 ? 1e4 : max(Ior, 1.0); }

// A surface between equal media does not scatter, however rough it is.
float transmissionRoughness(Point point) { return point.roughness * saturate(2.0 * refractiveIndex() - 2.0); }

// A cubic B-spline from four bilinear reads, which hides the blocks of the small levels.
vec4 smoothBackdrop(vec2 place, float level) {
  vec2 size = max(floor(vec2(textureSize(Backdrop, 0)) / exp2(level)), 1.0);
  vec2 texel = place * size - 0.5;
  vec2 f = fract(texel);
  vec2 g = 1.0 - f;
  vec2 before = (g * g * g + 4.0 - 3.0 * f * f * (1.0 + g)) / 6.0;
  vec2 low = (floor(texel) + 0.5 - g * g * g / (6.0 * before)) / size;
  vec2 high = (floor(texel) + 1.5 + f * f * f / (6.0 * (1.0 - before))) / size;
  vec4 bottom = mix(textureLod(Backdrop, vec2(high.x, low.y), level), textureLod(Backdrop, low, level), before.x);
  vec4 top = mix(textureLod(Backdrop, high, level), textureLod(Backdrop, vec2(low.x, high.y), level), before.x);
  return mix(top, bottom, before.y);
}

vec4 backdropAlong(Point point, float ior) {
  vec4 exit = ViewProjection * vec4(vPosition + refract(-point.view, point.normal, 1.0 / ior) * point.thickness, 1.0);
  vec2 place = exit.xy / max(exit.w, 1e-12) * 0.5 + 0.5;
  float level = log2(max(square(transmissionRoughness(point)) * BackdropDistance, 1.0));
  vec4 finer = level < 1.0 ? textureLod(Backdrop, place, 0.0) : smoothBackdrop(place, floor(level));
  return mix(finer, smoothBackdrop(place, floor(level) + 1.0), fract(level));
}

vec4 refractedBackdrop(Point point) {
  vec4 behind = backdropAlong(point, refractiveIndex());
#ifdef DISPERSION
  float halfSpread = max(Ior - 1.0, 0.0) * 0.025 * Dispersion;
  behind.r = backdropAlong(point, max(refractiveIndex() - halfSpread, 1.0)).r;
  behind.b = backdropAlong(point, refractiveIndex() + halfSpread).b;
#endif
  return behind;
}
#endif
