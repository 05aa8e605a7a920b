#include "trace/lights/receiver.glsl"
#include "trace/lights/surroundings.glsl"
#include "trace/sequence.glsl"

// The environment is sampled by its brightness times a bound on the receiver's cosine, so few samples fall behind a surface.
//
// A texel of the tree holds the irradiance that its part of the panorama gives to a face along each axis, and its mip levels sum them.
// At the top are the eight octants. Within one, each axis has one sign, so the bound is a dot product with three constant weights.
uniform sampler2D EnvironmentTree;

layout(std140) uniform Environment {
  vec2 EnvironmentTurn; // Cosine and sine.
  float OctantLevel;
};

vec3 turned(vec3 direction, vec2 turn) {
  return vec3(turn.x * direction.x - turn.y * direction.z, direction.y, turn.y * direction.x + turn.x * direction.z);
}

vec3 toEnvironment(vec3 direction) { return turned(direction, EnvironmentTurn); }

vec3 fromEnvironment(vec3 direction) { return turned(direction, EnvironmentTurn * vec2(1.0, -1.0)); }

vec3 environmentRadiance(vec3 direction) {
  vec3 own = toEnvironment(direction);
  return readSurroundings(own, placeOf(own));
}

vec3 axisWeights(Receiver receiver, ivec2 octant) {
  vec3 signs = vec3(octant.x == 1 || octant.x == 2, octant.y == 0, octant.x >= 2) * 2.0 - 1.0;
  vec3 cosines = toEnvironment(receiver.normal) * signs;
  return max(cosines, -cosines * receiver.behind);
}

float nodeWeight(ivec2 node, int level, vec3 axes) { return dot(texelFetch(EnvironmentTree, node, level).rgb, axes); }

// The bound on the irradiance from each octant, above the horizon and below it.
mat2x4 octantLight(Receiver receiver) {
  mat2x4 octants;
  for (int row = 0; row < 2; row++) {
    for (int column = 0; column < 4; column++) {
      octants[row][column] = nodeWeight(ivec2(column, row), int(OctantLevel), axisWeights(receiver, ivec2(column, row)));
    }
  }
  return octants * (PI * PI / 4.0);
}

float totalOf(mat2x4 octants) { return dot(octants[0] + octants[1], vec4(1.0)); }

// Times the total of the octants.
float scaledEnvironmentDensity(Receiver receiver, vec3 direction) {
  vec3 own = toEnvironment(direction);
  ivec2 size = ivec2(4, 2) << int(OctantLevel);
  ivec2 leaf = min(ivec2(placeOf(own) * vec2(size)), size - 1);
  return nodeWeight(leaf, 0, axisWeights(receiver, leaf >> int(OctantLevel))) / max(length(own.xz), 1e-6);
}

// Its density is scaled in the same way.
LightSample sampleEnvironment(Receiver receiver, mat2x4 octants, vec2 numbers) {
  int row = either(numbers.y, vec4(1.0) * octants);
  vec4 columns = row == 0 ? octants[0] : octants[1];
  int pair = either(numbers.x, columns.xz + columns.yw);
  ivec2 node = ivec2(2 * pair + either(numbers.x, pair == 0 ? columns.xy : columns.zw), row);
  vec3 axes = axisWeights(receiver, node);
  float weight = 0.0;
  for (int level = int(OctantLevel) - 1; level >= 0; level--) {
    node *= 2;
    vec2 upper = vec2(nodeWeight(node, level, axes), nodeWeight(node + ivec2(1, 0), level, axes));
    vec2 lower = vec2(nodeWeight(node + ivec2(0, 1), level, axes), nodeWeight(node + 1, level, axes));
    int down = either(numbers.y, vec2(upper.x + upper.y, lower.x + lower.y));
    vec2 weights = down == 0 ? upper : lower;
    int across = either(numbers.x, weights);
    weight = across == 0 ? weights.x : weights.y;
    node += ivec2(across, down);
  }
  vec2 place = (vec2(node) + numbers) / vec2(ivec2(4, 2) << int(OctantLevel));
  vec3 own = directionAt(place);
  return LightSample(fromEnvironment(own), ENDLESS, readSurroundings(own, place), weight / max(length(own.xz), 1e-6), false);
}
