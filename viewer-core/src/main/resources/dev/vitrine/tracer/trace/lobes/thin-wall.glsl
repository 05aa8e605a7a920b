#include "trace/lobes/specular.glsl"

// Transmission through a wall with no thickness: a specular lobe, mirrored in the wall.

// A wall that is smoother than this is clear: light goes straight through it, and so do shadow rays.
const float ROUGHEST_CLEAR = 0.05;

// A surface between equal media does not scatter, however rough it is.
float thinWallRoughness(float roughness, float ior) { return roughness * saturate(2.0 * ior - 2.0); }

vec3 evaluateThinWall(Specular lobe, vec3 light) { return evaluateSpecular(lobe, reflect(light, lobe.facets.frame[2])); }

vec3 sampleThinWall(Specular lobe, vec2 numbers) { return reflect(sampleSpecular(lobe, numbers), lobe.facets.frame[2]); }

float thinWallDensity(Specular lobe, vec3 light) { return specularDensity(lobe, reflect(light, lobe.facets.frame[2])); }
