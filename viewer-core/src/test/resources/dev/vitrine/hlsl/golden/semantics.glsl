// Vertex
struct h_Outputs {
  vec4 h_position;
  vec2 h_screen;
  mat2x3 h_basis;
  uint h_id;
  float h_plane;
  vec3 h_unread;
};
h_Outputs hlsl_fill_0(uint p0) {
  return h_Outputs(vec4(p0), vec2(p0), mat2x3(vec3(p0), vec3(p0)), p0, float(p0), vec3(p0));
}
void h_VS(vec4 h_position, uint h_vertex, out h_Outputs h_outputs) {
  h_outputs = hlsl_fill_0(h_vertex);
  h_outputs.h_position = h_position;
}
void hlsl_initialize() {
}
out float hlsl_h_SV_CLIPDISTANCE0;
flat out uint hlsl_h_ID0;
out vec3 hlsl_h_TEXCOORD1;
out vec3 hlsl_h_TEXCOORD2;
out float hlsl_h_TEXCOORD0;
vec4 hlsl_vertex(vec4 hlsl_input0) {
  hlsl_initialize();
  vec4 hlsl_argument0;
  uint hlsl_argument1;
  h_Outputs hlsl_argument2;
  hlsl_argument0 = hlsl_input0;
  hlsl_argument1 = uint(gl_VertexID);
  h_VS(hlsl_argument0, hlsl_argument1, hlsl_argument2);
  vec4 hlsl_position = hlsl_argument2.h_position;
  hlsl_h_TEXCOORD0 = hlsl_argument2.h_screen.x * hlsl_position.w;
  hlsl_h_TEXCOORD1 = hlsl_argument2.h_basis[0];
  hlsl_h_TEXCOORD2 = hlsl_argument2.h_basis[1];
  hlsl_h_ID0 = hlsl_argument2.h_id;
  hlsl_h_SV_CLIPDISTANCE0 = hlsl_argument2.h_plane;
  hlsl_position.z = 2.0 * hlsl_position.z - hlsl_position.w;
  return hlsl_position;
}

// Pixel
float hlsl_ddy_0(float p0) {
  return -dFdy(p0);
}
float hlsl_select_1(bool p0, float p1, float p2) {
  if (p0) return p1;
  return p2;
}
float h_PS(vec4 h_position, uint h_id, mat2x3 h_basis, float h_across, bool h_front, out float h_depth) {
  h_depth = h_position.z;
  switch (int(h_id)) {
    case 0:
    discard;
    default:
    break;
  }
  return hlsl_select_1(h_front, hlsl_ddy_0(h_across), h_basis[1].z);
}
void hlsl_initialize() {
}
in float hlsl_h_SV_CLIPDISTANCE0;
flat in uint hlsl_h_ID0;
in vec3 hlsl_h_TEXCOORD1;
in vec3 hlsl_h_TEXCOORD2;
in float hlsl_h_TEXCOORD0;
vec4 hlsl_pixel() {
  hlsl_initialize();
  vec4 hlsl_argument0;
  uint hlsl_argument1;
  mat2x3 hlsl_argument2;
  float hlsl_argument3;
  bool hlsl_argument4;
  float hlsl_argument5;
  hlsl_argument0 = vec4(gl_FragCoord.x, hlsl_targetHeight - gl_FragCoord.y, gl_FragCoord.z, 1.0 / gl_FragCoord.w);
  hlsl_argument1 = hlsl_h_ID0;
  hlsl_argument2[0] = hlsl_h_TEXCOORD1;
  hlsl_argument2[1] = hlsl_h_TEXCOORD2;
  hlsl_argument3 = hlsl_h_TEXCOORD0 * gl_FragCoord.w;
  hlsl_argument4 = gl_FrontFacing;
  float hlsl_result = h_PS(hlsl_argument0, hlsl_argument1, hlsl_argument2, hlsl_argument3, hlsl_argument4, hlsl_argument5);
  if (float(hlsl_h_SV_CLIPDISTANCE0) < 0.0) discard;
  gl_FragDepth = hlsl_argument5;
  return vec4(hlsl_result, 0.0, 0.0, 1.0);
}
