#include "surface/values.glsl"

// Only those that a variant reads take a texture unit.
uniform sampler2D BaseColorMap, NormalMap, MetallicRoughnessMap, SpecularGlossinessMap, EmissiveMap, OcclusionMap;
uniform sampler2D SpecularMap, SpecularColorMap, SheenColorMap, SheenRoughnessMap, AnisotropyMap;
uniform sampler2D ClearcoatMap, ClearcoatRoughnessMap, ClearcoatNormalMap, IridescenceMap, IridescenceThicknessMap;
uniform sampler2D TransmissionMap, ThicknessMap, DiffuseTransmissionMap, DiffuseTransmissionColorMap;

// A directive such as NORMAL_MAP holds the arguments of readMap. They are constants, so the branches fold away.
#ifdef TEX_COORD_SETS
vec4 readMap(sampler2D map, int set, int transform) { return texture(map, mapCoordinates(set, transform)); }
#endif

#ifdef LAYERED_MAPS
uniform highp sampler2DArray LayeredMaps;

// Layers share one repeating sampler, so clamping (1) and mirroring (2) are done here.
float wrapped(float x, int wrap, float margin) {
  return wrap == 0 ? x : clamp(wrap == 2 ? 1.0 - abs(mod(x, 2.0) - 1.0) : x, margin, 1.0 - margin);
}

vec4 readMap(int layer, int wrapU, int wrapV, int set, int transform) {
  vec2 uv = mapCoordinates(set, transform);
  vec2 margin = 0.5 / vec2(textureSize(LayeredMaps, 0).xy);
  return texture(LayeredMaps, vec3(wrapped(uv.x, wrapU, margin.x), wrapped(uv.y, wrapV, margin.y), layer));
}
#endif

#include "surface/see-through.glsl"

vec4 readBaseColor() {
  vec4 color = BaseColor;
#ifdef COLORED
  color *= vColor;
#endif
#if defined(ALPHA_MASK) || defined(ALPHA_BLEND)
  color = readSeeThrough(color);
#elif defined(BASE_COLOR_MAP)
  color *= readMap(BASE_COLOR_MAP);
#endif
  return color;
}

vec3 readEmission() {
  vec3 emission = Emissive * EmissiveStrength;
#ifdef EMISSIVE_MAP
  emission *= readMap(EMISSIVE_MAP).rgb;
#endif
  return emission;
}

#ifdef SECTION
layout(std140) uniform Section { vec4 SectionPlane; };
#endif

// How much of the pixel the surface covers. Call it last, since it may discard.
float coverage(float alpha) {
#ifdef SECTION
  if (dot(vec4(vPosition, 1.0), SectionPlane) > 0.0) {
    discard;
  }
#endif
#ifdef ALPHA_MASK
  if (alpha <= 0.0) {
    discard;
  }
#endif
#ifndef ALPHA_BLEND
  alpha = 1.0;
#endif
#ifdef TINTED
  alpha *= vOpacity;
#endif
  return saturate(alpha);
}
