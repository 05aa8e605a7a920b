// Four rows for each light; LightTable describes them.
layout(std140) uniform Lights {
  mat4 ShadowMatrices[4];
  vec4 LightRows[4 * LIGHTS];
};
