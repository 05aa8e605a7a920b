// Vertex
struct h_Vertex {
  vec3 h_position;
  vec2 h_uv;
};
struct h_Pixel {
  vec4 h_position;
  vec2 h_uv;
};
layout(std140) uniform Everything {
  mat4 h_ToClip;
  vec3 h_Tint;
};
h_Pixel hlsl_fill_0(int p0) {
  return h_Pixel(vec4(p0), vec2(p0));
}
h_Pixel h_VS(h_Vertex h_input) {
  h_Pixel h_output = hlsl_fill_0(0);
  h_output.h_position = h_ToClip * vec4(h_input.h_position, 1.0);
  h_output.h_uv = h_input.h_uv;
  return h_output;
}
void hlsl_initialize() {
}
out vec2 hlsl_h_TEXCOORD0;
vec4 hlsl_vertex(vec3 hlsl_input0, vec2 hlsl_input1) {
  hlsl_initialize();
  h_Vertex hlsl_argument0;
  hlsl_argument0.h_position = hlsl_input0;
  hlsl_argument0.h_uv = hlsl_input1;
  h_Pixel hlsl_result = h_VS(hlsl_argument0);
  vec4 hlsl_position = hlsl_result.h_position;
  hlsl_h_TEXCOORD0 = hlsl_result.h_uv;
  hlsl_position.z = 2.0 * hlsl_position.z - hlsl_position.w;
  return hlsl_position;
}

// Pixel
struct h_Pixel {
  vec4 h_position;
  vec2 h_uv;
};
layout(std140) uniform Everything {
  mat4 h_ToClip;
  vec3 h_Tint;
};
uniform highp sampler2D hlsl_7h_Paint_h_Smooth;
void hlsl_clip_0(float p0) {
  if (p0 < 0.0) discard;
}
vec4 h_PS(h_Pixel h_input) {
  vec4 h_color = texture(hlsl_7h_Paint_h_Smooth, h_input.h_uv);
  hlsl_clip_0(h_color.w - 0.5);
  h_color.xyz *= h_Tint;
  return h_color;
}
void hlsl_initialize() {
}
in vec2 hlsl_h_TEXCOORD0;
vec4 hlsl_pixel() {
  hlsl_initialize();
  h_Pixel hlsl_argument0;
  hlsl_argument0.h_position = vec4(gl_FragCoord.x, hlsl_targetHeight - gl_FragCoord.y, gl_FragCoord.z, 1.0 / gl_FragCoord.w);
  hlsl_argument0.h_uv = hlsl_h_TEXCOORD0;
  vec4 hlsl_result = h_PS(hlsl_argument0);
  return hlsl_result;
}
