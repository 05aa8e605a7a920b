// All that a path can ask of the scene.
#include "trace/traversal.glsl"
#include "trace/spot.glsl"
#include "trace/maps.glsl"
#include "trace/emitters.glsl"
