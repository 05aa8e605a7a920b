#include "common.glsl"

// Splats as Layout.java has them. A row of each texture holds 1024.

layout(std140) uniform Clouds {
  mat4 OnlyInstance;
  float IndexBits; // Of an entry of the order. Those above them number the instance.
};
uniform highp usampler2D Order;
uniform highp usampler2D Splats;

const uint NO_SPLAT = 0xffffffffu;

struct Instance {
  mat3x4 rows;
  int firstSplat;
  bool shown;
  float highlight;
  bool linear;
};

struct Splat {
  ivec2 place; // In the textures.
  vec3 center; // In the world, as seen from its origin.
  uint look;
};

uint entryAt(ivec2 slot) {
  uvec4 entries = texelFetch(Order, ivec2(slot.x >> 2, slot.y), 0);
  uvec2 pair = (slot.x & 2) == 0 ? entries.xy : entries.zw;
  return (slot.x & 1) == 0 ? pair.x : pair.y;
}

#ifdef INSTANCED
uniform sampler2D Instances;
#endif

Instance instanceOf(uint entry) {
#ifdef INSTANCED
  int number = int(entry >> uint(IndexBits));
  ivec2 texel = ivec2((number & 255) * 4, number >> 8);
  mat4 values = mat4(
    texelFetch(Instances, texel, 0), texelFetch(Instances, texel + ivec2(1, 0), 0),
    texelFetch(Instances, texel + ivec2(2, 0), 0), texelFetch(Instances, texel + ivec2(3, 0), 0));
#else
  mat4 values = OnlyInstance;
#endif
  return Instance(mat3x4(values[0], values[1], values[2]), int(values[3].x), values[3].y > 0.0, values[3].z, values[3].w > 0.0);
}

Splat splatOf(uint entry, Instance instance) {
  int index = instance.firstSplat + int(entry & ((1u << uint(IndexBits)) - 1u));
  ivec2 place = ivec2(index & 1023, index >> 10);
  uvec4 words = texelFetch(Splats, ivec2(2 * place.x, place.y), 0);
  return Splat(place, vec4(uintBitsToFloat(words.xyz), 1.0) * instance.rows, words.w);
}

// The second texel, which a splat that is culled by its centre never needs.
uvec4 detailsOf(Splat splat) { return texelFetch(Splats, ivec2(2 * splat.place.x + 1, splat.place.y), 0); }

float opacityOf(Splat splat) { return float(splat.look & 255u) / 255.0; }

vec3 deviationsIn(uvec4 details) { return uintBitsToFloat((details.xyz & 0xffffu) << 15); }

vec4 rotationIn(uvec4 details) {
  vec3 projected = (vec3(details.xyz >> 16) - 32768.0) / 32767.0;
  float stretch = 2.0 / (1.0 + dot(projected, projected));
  return vec4(projected * stretch, stretch - 1.0);
}

// From the constant harmonic alone. It may be negative.
vec3 baseColorOf(Splat splat, uvec4 details) {
  return vec3(uvec3(splat.look >> 16, details.w & 0xffffu, details.w >> 16)) / 1024.0 - 32.0;
}
