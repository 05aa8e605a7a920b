// Vertex
struct h_Light {
  vec3 h_direction;
  bool h_on;
};
struct hlsl_array2_float {
  float[2] hlsl_items;
};
layout(std140) uniform Everything {
  h_Light[2] h_Lights;
  ivec2[2] h_Grid;
  hlsl_array2_float[2] h_Table;
};
vec2 hlsl_assign_0(inout mat2 p0, vec2 p1) {
  p0[0].x = p1.x;
  p0[1].y = p1.y;
  return p1;
}
vec4 h_VS(vec4 h_position, mat3x2 h_extra) {
  mat2 h_input = matrixCompMult(mat2(h_extra), mat2(vec2(2.0), vec2(2.0)));
  hlsl_assign_0(h_input, h_position.zw);
  return vec4(h_position.xy * h_input, h_Table[1].hlsl_items[0], 1.0);
}
void hlsl_initialize() {
}
vec4 hlsl_vertex(vec4 hlsl_input0, vec3 hlsl_input1, vec3 hlsl_input2) {
  hlsl_initialize();
  vec4 hlsl_argument0;
  mat3x2 hlsl_argument1;
  hlsl_argument0 = hlsl_input0;
  hlsl_argument1[0].x = hlsl_input1.x;
  hlsl_argument1[1].x = hlsl_input1.y;
  hlsl_argument1[2].x = hlsl_input1.z;
  hlsl_argument1[0].y = hlsl_input2.x;
  hlsl_argument1[1].y = hlsl_input2.y;
  hlsl_argument1[2].y = hlsl_input2.z;
  vec4 hlsl_result = h_VS(hlsl_argument0, hlsl_argument1);
  vec4 hlsl_position = hlsl_result;
  hlsl_position.z = 2.0 * hlsl_position.z - hlsl_position.w;
  return hlsl_position;
}

// Pixel
struct h_Light {
  vec3 h_direction;
  bool h_on;
};
struct hlsl_array2_float {
  float[2] hlsl_items;
};
layout(std140) uniform Everything {
  h_Light[2] h_Lights;
  ivec2[2] h_Grid;
  hlsl_array2_float[2] h_Table;
};
const float h_Half = 0.5;
vec3 h_First;
void h_Halve(inout float p0);
void hlsl_call_0(inout int p0) {
  float passed0 = float(p0);
  h_Halve(passed0);
  int returned0 = int(passed0);
  p0 = returned0;
}
vec3 hlsl_remainder_1(vec3 p0, vec3 p1) {
  return p0 - (p1 * trunc(p0 / p1));
}
vec3 hlsl_select_2(bvec3 p0, vec3 p1, vec3 p2) {
  return vec3(p0.x ? p1.x : p2.x, p0.y ? p1.y : p2.y, p0.z ? p1.z : p2.z);
}
int hlsl_sign_3(float p0) {
  return int(sign(p0));
}
void h_Halve(inout float h_value) {
  h_value *= h_Half;
}
vec3 h_PS() {
  int h_count = h_Grid[1].x - (3 * (h_Grid[1].x / 3));
  hlsl_call_0(h_count);
  vec3 h0_UU0U0color = hlsl_select_2(bvec3(ivec3(greaterThan(h_First, vec3(0.0))) & ivec3(bvec3(h_Lights[1].h_on))), hlsl_remainder_1(h_First, vec3(0.3)), roundEven(h_First));
  for (int h_i = 0; h_i < h_count; ++h_i) {
    h0_UU0U0color.xy += vec2(hlsl_sign_3(h0_UU0U0color.z) << (1 & 31));
  }
  return h0_UU0U0color;
}
void hlsl_initialize() {
  h_First = normalize(h_Lights[0].h_direction);
}
vec4 hlsl_pixel() {
  hlsl_initialize();
  vec3 hlsl_result = h_PS();
  return vec4(hlsl_result, 1.0);
}
