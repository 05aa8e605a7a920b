[Begin_Pass:Default]
[Language GLSL]
#ifdef VERTEX_STAGE
uniform mat4 WorldViewProj;
attribute vec3 Position0;
attribute vec2 TextureCoordinate0;
varying vec2 place;

void main(void) {
  place = TextureCoordinate0;
  gl_Position = WorldViewProj * vec4(Position0, 1);
}
#else
#ifdef GL_ES
precision mediump float;
#endif
uniform sampler2D DiffuseTexture;
uniform float Gain; [Default(0.5)]
varying vec2 place;

float round(float smooth) { return smooth * Gain; }

void main(void) {
  vec4 texture = texture2D(DiffuseTexture, place);
  gl_FragColor = texture * round(1.0);
}
#endif
[End_Pass]
