// The textures of image-based lighting, for the metatags in EngineTexture.java. A baked effect calls them by name.

#include "environment-levels.glsl"
#include "lobes/specular.glsl"

// There is no environment while a pass is only being checked, and none is needed for a shadow.
#if defined(IRRADIANCE_LEVEL) && !defined(CASTING)

uniform samplerCube Environment_effect;

vec4 prefiltered(vec3 direction, float level) {
  return vec4(textureLod(Environment_effect, toEnvironment(direction), level).rgb, 1.0);
}

// An effect takes the levels to be evenly spaced in roughness, which the engine's are not.
vec4 vitrine_environmentRadiance(vec3 direction, float level) {
  float roughness = saturate(level / float(vitrine_IBLMipMapLevel()));
  return prefiltered(direction, levelOf(roughness));
}

vec4 vitrine_environmentIrradiance(vec3 normal, float level) { return prefiltered(normal, float(IRRADIANCE_LEVEL)); }

// By the cosine of the view and the roughness: what a surface reflects if its F0 is 0, and if it is 1.
vec4 vitrine_environmentBrdf(vec3 place, float level) {
  vec2 shares = sharesOf(ggxSlices(place.x, place.y));
  return vec4(shares.y, shares.x + shares.y, 0.0, 1.0);
}

#else

#define vitrine_environmentRadiance vitrine_white
#define vitrine_environmentIrradiance vitrine_white
#define vitrine_environmentBrdf vitrine_white

#endif
