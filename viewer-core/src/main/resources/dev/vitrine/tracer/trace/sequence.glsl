#include "common.glsl"

// The numbers that steer a path: Sobol's first two dimensions, shuffled and Owen-scrambled anew for each pixel and each pair (Burley).
// They depend on the pixel and the sample's index alone, so a view always gives the same picture.

const float ALMOST_ONE = 0.99999994;

uint pixelSeed, reversedIndex, pairsDrawn;

uint hashed(uint x) {
  x = (x ^ x >> 16) * 0x7feb352du;
  x = (x ^ x >> 15) * 0x846ca68bu;
  return x ^ x >> 16;
}

uvec2 reversedBits(uvec2 x) {
  x = (x & 0x55555555u) << 1 | x >> 1 & 0x55555555u;
  x = (x & 0x33333333u) << 2 | x >> 2 & 0x33333333u;
  x = (x & 0x0f0f0f0fu) << 4 | x >> 4 & 0x0f0f0f0fu;
  x = (x & 0x00ff00ffu) << 8 | x >> 8 & 0x00ff00ffu;
  return x << 16 | x >> 16;
}

// Flips each bit by a hash of those below it, which on reversed bits is Owen's scrambling (Laine and Karras, with Vegdahl's constants).
uint scrambled(uint x, uint seed) {
  x = (x ^ x * 0x3d20adeau) + seed;
  x *= seed >> 16 | 1u;
  x ^= x * 0x05526c56u;
  return x ^ x * 0x53a22864u;
}

// Sobol's second dimension, with its bits reversed: the index times Pascal's triangle, modulo two.
uint secondDimension(uint x) {
  x ^= x >> 1 & 0x55555555u;
  x ^= x >> 2 & 0x33333333u;
  x ^= x >> 4 & 0x0f0f0f0fu;
  x ^= x >> 8 & 0x00ff00ffu;
  return x ^ x >> 16;
}

void startSequence(ivec2 pixel, int sampleIndex) {
  pixelSeed = hashed(uint(pixel.x) + hashed(uint(pixel.y) + 1u));
  reversedIndex = reversedBits(uvec2(sampleIndex)).x;
  pairsDrawn = 0u;
}

// Over a pixel's samples, the pairs of one key fill the unit square evenly, and independently of any other key's.
vec2 pairOf(uint key) {
  uint seed = hashed(pixelSeed ^ key);
  uint index = reversedBits(uvec2(scrambled(reversedIndex, seed))).x;
  uvec2 point = uvec2(scrambled(index, hashed(seed + 1u)), scrambled(secondDimension(index), hashed(seed + 2u)));
  return vec2(reversedBits(point) >> 8) / 16777216.0;
}

// All paths must draw their pairs in the same order, whatever they meet.
vec2 nextPair() { return pairOf(++pairsDrawn); }

// Whether a number falls within the next of some chances. It is left fit for use: as a fresh number if so, else for the chance after.
bool takes(inout float number, float chance) {
  bool taken = number < chance;
  number = taken ? min(number / chance, ALMOST_ONE) : number - chance;
  return taken;
}

// Zero or one, in proportion to two weights. The number is left as good as a fresh one.
int either(inout float number, vec2 weights) {
  float first = weights.x / max(weights.x + weights.y, 1e-30);
  bool second = number >= first;
  number = min(second ? (number - first) / (1.0 - first) : number / first, ALMOST_ONE);
  return int(second);
}

vec2 onCircle(float turns) { return vec2(cos(2.0 * PI * turns), sin(2.0 * PI * turns)); }

// The direction that has some cosine with the Z axis, some way round it.
vec3 onSphere(float cosine, float turns) { return vec3(sqrt(saturate(1.0 - square(cosine))) * onCircle(turns), cosine); }

mat3 frameAbout(vec3 normal) {
  vec3 tangent = anyPerpendicular(normal);
  return mat3(tangent, cross(normal, tangent), normal);
}
