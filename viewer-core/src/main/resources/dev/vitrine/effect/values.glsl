// The engine values, one function for each metatag in EngineValues.java. A baked effect calls them by name.
// The engine draws relative to EffectOrigin. The user sees the model's own space, but no product of matrices goes through it,
// so a far-away model does not shake.

layout(std140) uniform Effect {
  vec3 EffectOrigin, EffectEye, EffectCenter, EffectSize;
  vec2 EffectViewport;
  float EffectTime;
};

#ifdef LIGHTS
#include "surface/lights.glsl"
#endif

mat4 translation(vec3 offset) { return mat4(vec4(1, 0, 0, 0), vec4(0, 1, 0, 0), vec4(0, 0, 1, 0), vec4(offset, 1)); }
mat4 meshToOrigin() { return mat4(transpose(vPlacement)); }

float vitrine_ClipDepthMin() {
#ifdef DEPTH_FROM_ZERO
  return 0.0;
#else
  return -1.0;
#endif
}

mat4 originToClip() {
#ifdef DEPTH_FROM_ZERO
  return mat4(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0.5, 1) * ViewProjection;
#else
  return ViewProjection;
#endif
}

// The axes come from the pass's own matrix, so they are a light's while a shadow is drawn.
mat3 viewAxes() {
  mat4 rows = transpose(ViewProjection);
  vec3 right = unit(rows[0].xyz);
  vec3 up = unit(rows[1].xyz);
  return mat3(right, up, cross(right, up));
}

mat4 viewToOrigin() { return translation(EffectEye) * mat4(viewAxes()); }
mat4 originToView() { return mat4(transpose(viewAxes())) * translation(-EffectEye); }

float distanceOfDepth(float depth) {
  vec4 point = inverse(ViewProjection * viewToOrigin()) * vec4(0.0, 0.0, depth, 1.0);
  return -point.z / point.w;
}

mat4 vitrine_World() { return translation(EffectOrigin) * meshToOrigin(); }
mat4 vitrine_View() { return originToView() * translation(-EffectOrigin); }
mat4 vitrine_Projection() { return originToClip() * viewToOrigin(); }
mat4 vitrine_WorldView() { return originToView() * meshToOrigin(); }
mat4 vitrine_ViewProjection() { return originToClip() * translation(-EffectOrigin); }
mat4 vitrine_WorldViewProjection() { return originToClip() * meshToOrigin(); }

vec3 vitrine_CameraPosition() { return EffectOrigin + EffectEye; }
vec3 vitrine_CameraRight() { return viewAxes()[0]; }
vec3 vitrine_CameraUp() { return viewAxes()[1]; }
vec3 vitrine_CameraForward() { return -viewAxes()[2]; }
float vitrine_CameraNearPlane() { return distanceOfDepth(-1.0); }
float vitrine_CameraFarPlane() { return distanceOfDepth(1.0); }
float vitrine_CameraFieldOfView() { return 2.0 * atan(1.0 / vitrine_Projection()[1][1]); }
float vitrine_CameraExposure() { return Exposure; }
float vitrine_CameraFocalLength() { return 12.0 * vitrine_Projection()[1][1]; } // In millimetres, for a frame that is 24 high.
float vitrine_EV100() { return -log2(1.2 * max(Exposure, 1e-9)); }
vec2 vitrine_ViewportSize() { return EffectViewport; }
float vitrine_Time() { return EffectTime; }

// The way to the first directional light that shines, and its light. Without one, a key light stands over the camera's left shoulder.
mat2x3 sun() {
#ifdef LIGHTS
  for (int row = 0; row < 4 * LIGHTS; row += 4) {
    if (LightRows[row].w == 0.0 && largest(LightRows[row + 1].rgb) > 0.0) {
      return mat2x3(LightRows[row].xyz, LightRows[row + 1].rgb);
    }
  }
#endif
  return mat2x3(viewAxes() * normalize(vec3(-1.0, 1.0, 1.0)), vec3(1.0));
}

vec3 vitrine_SunDirection() { return sun()[0]; }
float vitrine_SunIntensity() { return largest(sun()[1]); }
vec3 vitrine_SunColor() { return sun()[1] / vitrine_SunIntensity(); }

// The environment's textures hold its light at full strength, and a pass's colour is exposed afterwards.
float vitrine_IBLLuminance() { return 1.0; }
int vitrine_IBLMipMapLevel() { return 5; }
mat4 vitrine_SkyboxTransform() { return mat4(transpose(mat3(toEnvironment(vec3(1, 0, 0)), vec3(0, 1, 0), toEnvironment(vec3(0, 0, 1))))); }

vec3 vitrine_ModelCenter() { return EffectCenter; }
vec3 vitrine_ModelSize() { return EffectSize; }
float vitrine_ModelRadius() { return length(EffectSize) / 2.0; }

vec4 vitrine_BaseColor() { return BaseColor; }
float vitrine_Metallic() { return Metallic; }
float vitrine_Roughness() { return Roughness; }
vec3 vitrine_Emissive() { return Emissive * EmissiveStrength; }

// What stands for a texture that the viewer does not have.
vec4 vitrine_white(vec3 place, float level) { return vec4(1.0); }
vec4 vitrine_black(vec3 place, float level) { return vec4(0.0); }

// For a pass that works on colours as they are stored: see ColorSpace.java.
vec4 vitrine_encodeColor(vec4 color) { return vec4(encodeSrgb(max(color.rgb, 0.0)), color.a); }
vec4 vitrine_decodeColor(vec4 color) { return vec4(decodeSrgb(max(color.rgb, 0.0)), color.a); }
