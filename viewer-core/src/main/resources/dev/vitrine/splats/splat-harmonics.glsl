#include "splat-data.glsl"

#if DEGREE > 0
uniform highp usampler2D Harmonics;

// A word for each channel, of four signed bytes.
vec3 weighed(uvec3 words, vec4 basis) {
  return mat4x3(vec3(ivec3(words << 24) >> 24), vec3(ivec3(words << 16) >> 24), vec3(ivec3(words << 8) >> 24), vec3(ivec3(words) >> 24)) * basis;
}

// What the degrees above the constant add, along a direction in the cloud's own space.
vec3 harmonicsOf(Splat splat, vec3 direction) {
  float x = direction.x, y = direction.y, z = direction.z;
  float xx = x * x, yy = y * y, zz = z * z;
  ivec2 texel = ivec2(DEGREE * splat.place.x, splat.place.y);
  uvec4 first = texelFetch(Harmonics, texel, 0);
  vec3 sum = weighed(first.xyz, vec4(-0.48860251 * y, 0.48860251 * z, -0.48860251 * x, 1.09254843 * x * y));
#if DEGREE > 1
  uvec4 second = texelFetch(Harmonics, texel + ivec2(1, 0), 0);
  sum += weighed(
    uvec3(first.w, second.xy),
    vec4(-1.09254843 * y * z, 0.31539157 * (2.0 * zz - xx - yy), -1.09254843 * x * z, 0.54627422 * (xx - yy)));
#endif
#if DEGREE > 2
  uvec4 third = texelFetch(Harmonics, texel + ivec2(2, 0), 0);
  float lobes = -0.45704580 * (4.0 * zz - xx - yy);
  sum += weighed(
    uvec3(second.zw, third.x),
    vec4(-0.59004359 * y * (3.0 * xx - yy), 2.89061144 * x * y * z, lobes * y, 0.37317633 * z * (2.0 * zz - 3.0 * (xx + yy))));
  sum += weighed(third.yzw, vec4(lobes * x, 1.44530572 * z * (xx - yy), -0.59004359 * x * (xx - 3.0 * yy), 0.0));
#endif
  return sum * exp2(float((splat.look >> 8) & 255u) / 8.0 - 20.0) / 127.0;
}
#endif
