[Language GLSL]
[Begin_ResourceLayout]
[Directives:Source PLAIN MAPPED NORMALS]
uniform mat4 ToClip; [WorldViewProjection]
uniform mat3 ToWorld; [WorldInverseTranspose]
uniform vec4 Paint; [Default(0, 1, 0, 1)] [Color]
uniform ivec2 Tenths;
uniform sampler2D ColorTexture;
[End_ResourceLayout]

[Begin_Pass:Default]
#version 300 es
precision mediump float;
#ifdef VERTEX_STAGE
layout(location = 0) in vec3 Position;
in vec3 Normal;
in vec2 TexCoord0;
out vec3 vNormal;
out vec2 uv;

void main() {
  vNormal = ToWorld * Normal;
  uv = TexCoord0;
  gl_Position = ToClip * vec4(Position + vec3(Tenths, 0) * 1.e-1, 1.0);
}
#else
in vec3 vNormal;
in vec2 uv;
out vec4 fragment;

void main() {
#if MAPPED
  fragment = texelFetch(ColorTexture, ivec2(uv * vec2(textureSize(ColorTexture, 0))), 0);
#elif NORMALS
  fragment = vec4(normalize(vNormal), 1.0);
#else
  fragment = Paint;
#endif
}
#endif
[End_Pass]
