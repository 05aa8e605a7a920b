#include "environment-levels.glsl"
#include "frame.glsl"

// Each mip level is the environment under a wider lobe: see PrefilterLobe.java.
uniform samplerCube Environment;

vec3 environmentRadiance(vec3 direction, float level) { return textureLod(Environment, toEnvironment(direction), level).rgb; }

// What a white matte surface would send back.
vec3 diffuseRadiance(vec3 normal) { return environmentRadiance(normal, float(IRRADIANCE_LEVEL)); }
