#include "surface/inputs.glsl"

#if !defined(POINTS) && !defined(LINES)
#define HAS_FACES
#endif

// Tangent, bitangent and normal of the side that is seen. V points down the image and the bitangent up it.
// The file's own tangents stand as they are. Others follow the normal map's coordinates, and so its transform.
mat3 tangentFrame() {
#ifdef HAS_FACES
  float side = gl_FrontFacing ? 1.0 : -1.0;
#else
  float side = 1.0;
#endif
#ifdef NORMALS
  vec3 normal = unit(vNormal);
#else
  vec3 normal = side * unit(cross(unit(dFdx(vPosition)), unit(dFdy(vPosition))));
#endif

#if defined(TANGENTS)
  vec3 tangent = unit(vTangent.xyz);
  float handedness = vTangent.w < 0.0 ? -1.0 : 1.0;
#if defined(GENERATED_TANGENTS) && defined(TANGENT_SET) && defined(UV_TRANSFORMS)
  // They were made before the transform. The new U grows along the first column of its inverse.
  mat2 change = linearPart(TANGENT_TRANSFORM);
  float mirroring = determinant(change) < 0.0 ? -1.0 : 1.0;
  vec3 turned = change[1][1] * tangent + change[0][1] * handedness * cross(normal, tangent);
  tangent = turned == vec3(0.0) ? tangent : mirroring * unit(turned);
  handedness *= mirroring;
#endif
#elif defined(TANGENT_SET) && defined(HAS_FACES)
  // From how the coordinates run across the screen.
  vec2 uv = mapCoordinates(TANGENT_SET, TANGENT_TRANSFORM);
  vec2 uvAcross = dFdx(uv);
  vec2 uvUp = dFdy(uv);
  float winding = sign(uvAcross.x * uvUp.y - uvAcross.y * uvUp.x);
  vec3 alongU = winding * (uvUp.y * dFdx(vPosition) - uvAcross.y * dFdy(vPosition));
  vec3 alongV = winding * (uvAcross.x * dFdy(vPosition) - uvUp.x * dFdx(vPosition));
  vec3 tangent = unit(alongU - normal * dot(normal, alongU));
  float handedness = dot(cross(normal, tangent), alongV) > 0.0 ? -1.0 : 1.0;
#else
  vec3 tangent = anyPerpendicular(normal);
  float handedness = 1.0;
#endif
  return mat3(tangent, unit(cross(normal, tangent)) * handedness, normal) * side;
}

// Points and lines ignore a normal map unless they bring tangents.
vec3 mappedNormal(mat3 frame, vec4 texel, float scale) {
#if defined(HAS_FACES) || defined(TANGENTS)
  return unit(frame * ((texel.xyz * 2.0 - 1.0) * vec3(scale, scale, 1.0)));
#else
  return frame[2];
#endif
}
