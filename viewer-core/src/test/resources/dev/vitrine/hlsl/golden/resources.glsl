// Vertex
uniform highp sampler2D h_Old;
uniform highp usampler2D h_Ids;
uvec4 hlsl_read_0(ivec3 p0) {
  return texelFetch(h_Ids, p0.xy, p0.z);
}
vec4 h_VS(vec4 h_position, out vec4 h_uv) {
  h_uv = textureLod(h_Old, h_position.xy, h_position.w) + vec4(hlsl_read_0(ivec3(ivec2(h_position.xy), 0)).x);
  return h_position;
}
void hlsl_initialize() {
}
out vec4 hlsl_h_TEXCOORD0;
vec4 hlsl_vertex(vec4 hlsl_input0) {
  hlsl_initialize();
  vec4 hlsl_argument0;
  vec4 hlsl_argument1;
  hlsl_argument0 = hlsl_input0;
  vec4 hlsl_result = h_VS(hlsl_argument0, hlsl_argument1);
  vec4 hlsl_position = hlsl_result;
  hlsl_h_TEXCOORD0 = hlsl_argument1;
  hlsl_position.z = 2.0 * hlsl_position.z - hlsl_position.w;
  return hlsl_position;
}

// Pixel
uniform highp sampler2DArrayShadow hlsl_10h_Cascades_h_Nearer;
uniform highp samplerCubeShadow hlsl_8h_Around_h_Nearer;
uniform highp sampler2D h_Old;
uniform highp samplerCube h_OldSky;
uniform highp sampler2D h_Night;
uniform highp sampler2D hlsl_7h_Night_h_Sharp;
uniform highp sampler2D h_Day;
uniform highp sampler2D hlsl_5h_Day_h_Smooth;
float hlsl_compare_0(vec4 p0) {
  return textureGradOffset(hlsl_10h_Cascades_h_Nearer, p0, dFdx(p0.xy), dFdy(p0.xy), ivec2(1, 0));
}
vec4 hlsl_read_1(vec4 p0) {
  return texture(h_OldSky, p0.xyz, p0.w);
}
void hlsl_dimensions_2(int p0, out int p1, out int p2, out int p3) {
  ivec2 size = textureSize(h_Night, p0);
  p1 = size.x;
  p2 = size.y;
  size = textureSize(h_Night, 0);
  p3 = int(log2(float(max(size.x, size.y)) + 0.5)) + 1;
}
void hlsl_call_3(int p0, out float p1, out float p2, out float p3) {
  int passed1 = 0;
  int passed2 = 0;
  int passed3 = 0;
  hlsl_dimensions_2(p0, passed1, passed2, passed3);
  float returned1 = float(passed1);
  p1 = returned1;
  float returned2 = float(passed2);
  p2 = returned2;
  float returned3 = float(passed3);
  p3 = returned3;
}
void hlsl_dimensions_4(int p0, out int p1, out int p2, out int p3) {
  ivec2 size = textureSize(h_Day, p0);
  p1 = size.x;
  p2 = size.y;
  size = textureSize(h_Day, 0);
  p3 = int(log2(float(max(size.x, size.y)) + 0.5)) + 1;
}
void hlsl_call_5(int p0, out float p1, out float p2, out float p3) {
  int passed1 = 0;
  int passed2 = 0;
  int passed3 = 0;
  hlsl_dimensions_4(p0, passed1, passed2, passed3);
  float returned1 = float(passed1);
  p1 = returned1;
  float returned2 = float(passed2);
  p2 = returned2;
  float returned3 = float(passed3);
  p3 = returned3;
}
vec4 hlsl_1_h_Read(vec2 h_uv) {
  vec2 h_size;
  float h_levels;
  hlsl_call_3(0, h_size.x, h_size.y, h_levels);
  return texture(hlsl_7h_Night_h_Sharp, h_uv + (vec2(0.5) / h_size));
}
vec4 hlsl_2_h_Read(vec2 h_uv) {
  vec2 h_size;
  float h_levels;
  hlsl_call_5(0, h_size.x, h_size.y, h_levels);
  return texture(hlsl_5h_Day_h_Smooth, h_uv + (vec2(0.5) / h_size));
}
vec4 h_PS(vec4 h_uv) {
  float h_lit = hlsl_compare_0(vec4(h_uv.xyz, h_uv.w)) * textureGrad(hlsl_8h_Around_h_Nearer, vec4(h_uv.xyz, h_uv.w), vec3(0.0), vec3(0.0));
  vec4 h_old = (texture(h_Old, h_uv.xy) + texture(h_Old, h_uv.xy / h_uv.w)) + hlsl_read_1(h_uv * vec4(2.0));
  return mix(hlsl_1_h_Read(h_uv.xy), hlsl_2_h_Read(h_uv.xy), vec4(h_lit)) + h_old;
}
void hlsl_initialize() {
}
in vec4 hlsl_h_TEXCOORD0;
vec4 hlsl_pixel() {
  hlsl_initialize();
  vec4 hlsl_argument0;
  hlsl_argument0 = hlsl_h_TEXCOORD0;
  vec4 hlsl_result = h_PS(hlsl_argument0);
  return hlsl_result;
}
