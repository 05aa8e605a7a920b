#include "trace/material.glsl"
#include "trace/sequence.glsl"

#ifdef TANGENTS
// The way that U grows, and the handedness, by the rules of surface/tangent-frame.glsl.
vec4 tangentOf(Hit hit, Spot spot, int map) {
  vec4 given = spot.tangent;
  if (map == 0 || spot.fileTangent && given.w != 0.0) {
    return given;
  }
  vec4 toV = tableRow(map + 2);
  mat2 transform = transpose(mat2(tableRow(map + 1).xy, toV.xy));
  mat2x3 axes = mat2x3(given.xyz, -given.w * cross(spot.normal, given.xyz));
  if (given.w == 0.0) {
    axes = edgesOf(hit);
    transform *= texCoordEdgesOf(hit, int(toV.w));
  }
  // Times the inverse, but for its size.
  axes *= sign(determinant(transform)) * mat2(transform[1][1], -transform[0][1], -transform[1][0], transform[0][0]);
  return vec4(unit(axes[0]), dot(cross(spot.normal, axes[0]), axes[1]) > 0.0 ? -1.0 : 1.0);
}
#endif

// Tangent, bitangent and normal of the side that the ray meets.
mat3 shadingFrame(Hit hit, Spot spot, Material material) {
  mat3 frame = frameAbout(spot.normal);
#ifdef TANGENTS
  vec4 tangent = tangentOf(hit, spot, material.tangentMap);
  vec3 bitangent = cross(spot.normal, tangent.xyz);
  if (dot(bitangent, bitangent) > 1e-12) {
    bitangent = normalize(bitangent);
    frame = mat3(cross(bitangent, spot.normal), tangent.w < 0.0 ? -bitangent : bitangent, spot.normal);
  }
#endif
  return frame * (hit.front == dot(spot.normal, spot.faceNormal) >= 0.0 ? 1.0 : -1.0);
}

vec3 bumpedNormal(mat3 frame, vec3 bump) { return dot(bump, bump) > 1e-12 ? normalize(frame * bump) : frame[2]; }

// A mapped or smoothed normal may mirror the view into the face, which would show as a black fringe. This is the nearest that does not.
vec3 mirroringNormal(vec3 normal, vec3 view, vec3 faceNormal) {
  vec3 mirrored = reflect(-view, normal);
  float lacking = clamp(0.5 * dot(view, faceNormal), 1e-4, 0.02) - dot(mirrored, faceNormal);
  bool sound = lacking <= 0.0 && dot(normal, view) > 0.0;
  return sound ? normal : unit(view + unit(mirrored + max(lacking, 0.0) * faceNormal) + 1e-6 * faceNormal);
}
