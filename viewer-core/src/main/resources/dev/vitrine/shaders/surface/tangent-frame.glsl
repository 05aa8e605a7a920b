#include "surface/inputs.glsl"

// Tangent, bitangent and normal of the side that is seen.
mat3 tangentFrame() {
  float side = gl_FrontFacing ? 1.0 : -1.0;
#ifdef NORMALS
  vec3 normal = unit(vNormal);
#else
  vec3 normal = side * unit(cross(unit(dFdx(vPosition)), unit(dFdy(vPosition))));
#endif

#if defined(TANGENTS)
  vec3 tangent = unit(vTangent.xyz);
  vec3 bitangent = unit(cross(normal, tangent)) * (vTangent.w < 0.0 ? -1.0 : 1.0);
#elif defined(TANGENT_SET)
  // From how the coordinates run across the screen. V points down the image and the bitangent up it.
  vec2 uvAcross = dFdx(vTexCoord[TANGENT_SET]);
  vec2 uvUp = dFdy(vTexCoord[TANGENT_SET]);
  float winding = sign(uvAcross.x * uvUp.y - uvAcross.y * uvUp.x);
  vec3 alongU = winding * (uvUp.y * dFdx(vPosition) - uvAcross.y * dFdy(vPosition));
  vec3 alongV = winding * (uvAcross.x * dFdy(vPosition) - uvUp.x * dFdx(vPosition));
  vec3 tangent = unit(alongU - normal * dot(normal, alongU));
  vec3 bitangent = cross(normal, tangent);
  bitangent *= dot(bitangent, alongV) > 0.0 ? -1.0 : 1.0;
#else
  vec3 tangent = anyPerpendicular(normal);
  vec3 bitangent = cross(normal, tangent);
#endif
  return mat3(tangent, bitangent, normal) * side;
}

vec3 mappedNormal(mat3 frame, vec4 texel, float scale) {
  return unit(frame * ((texel.xyz * 2.0 - 1.0) * vec3(scale, scale, 1.0)));
}
