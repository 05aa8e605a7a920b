#include "common.glsl"

// What the passes of denoise.effect share.

uniform sampler2D MeanRadiance, MeanAlbedo, MeanNormal;
uniform sampler2D Signal, Guide;

layout(std140) uniform Denoising {
  vec2 Size;
  float Samples;
  float Stride;
  // The square of a difference that still passes for noise, over the variance that the pixels were traced with.
  float Tolerance;
  float Strength;
};

const vec3 LUMINANCE = vec3(0.2126, 0.7152, 0.0722);

// Black still reflects a little, and is divided by.
const float ALBEDO_FLOOR = 0.05;
const float AMONG_PIXELS_MARGIN = 1.5;
const float SIDE_WEIGHT = 0.7;
const float NORMAL_SHARPNESS = 16.0;

// In radii of the model, and as a share of a depth that is kept in a half float.
const float DEPTH_TOLERANCE = 0.01;
const float DEPTH_PRECISION = 0.002;

// What was traced for a pixel. Where no sample met a surface, the depth is zero and the whole pixel counts as covered by the backdrop.
struct Means {
  vec3 radiance, albedo, normal;
  float alpha, coverage, depth, variance;
};

ivec2 inside(ivec2 pixel) { return clamp(pixel, ivec2(0), ivec2(Size) - 1); }

Means meansAt(ivec2 pixel) {
  vec4 radiance = texelFetch(MeanRadiance, pixel, 0);
  vec4 albedo = texelFetch(MeanAlbedo, pixel, 0);
  vec4 normal = texelFetch(MeanNormal, pixel, 0);
  // A sample that misses has no normal, so the mean's length is the share of those that hit.
  float hits = length(normal.xyz);
  bool surface = hits > 1e-4;
  float coverage = surface ? hits : 1.0;
  float variance = max(normal.w - square(dot(radiance.rgb, LUMINANCE)), 0.0);
  return Means(radiance.rgb, albedo.rgb + ALBEDO_FLOOR * coverage, normal.xyz / coverage, radiance.a, coverage, surface ? albedo.a / hits : 0.0, variance);
}

// What is filtered: the light without the surface's colour, and how clear the surface is, which on the ground is its lack of shadow.
// Noise can take alpha above one, and so that below zero.
vec4 signalOf(Means means) {
  float opacity = min(means.alpha / means.coverage, max(means.alpha, 1.0));
  return vec4(min(means.radiance / means.albedo, LARGEST_HALF_FLOAT), 1.0 - opacity);
}

float facingAlike(vec3 a, vec3 b) { return exp(NORMAL_SHARPNESS * (dot(a, b) - 1.0)); }

// A direction as a point of an unfolded octahedron.
vec2 foldNormal(vec3 normal) {
  vec2 point = normal.xy / max(abs(normal.x) + abs(normal.y) + abs(normal.z), 1e-6);
  return normal.z < 0.0 ? (1.0 - abs(point.yx)) * (2.0 * step(0.0, point) - 1.0) : point;
}

vec3 unfoldNormal(vec2 point) {
  float z = 1.0 - abs(point.x) - abs(point.y);
  return normalize(vec3(point + min(z, 0.0) * (2.0 * step(0.0, point) - 1.0), z));
}
