#include "trace/sequence.glsl"

layout(std140) uniform Camera {
  vec3 CameraPosition;
  float Perspective; // One, or zero for parallel rays.
  vec3 CameraRight;
  float ApertureRadius;
  vec3 CameraUp;
  float FocusDistance;
  vec3 CameraBack;
  float PixelSize; // In metres if the rays are parallel, otherwise at a depth of one.
  vec2 PictureMiddle;
  vec2 Clipping;
  float SkyPixelSize; // Parallel rays would all meet the sky at one point, so for it they borrow a lens. Otherwise zero.
};

struct Ray {
  vec3 origin, direction;
  float reach;
};

// A tent with the variance of a square pixel: as sharp as a box, with smoother edges.
vec2 pixelFilter(vec2 numbers) {
  vec2 centered = 2.0 * numbers - 1.0;
  return sqrt(0.5) * sign(centered) * (1.0 - sqrt(1.0 - abs(centered)));
}

// Through a thin lens, from the near plane to the far one.
Ray cameraRay(ivec2 pixel, vec2 inPixel, vec2 inLens) {
  mat3 axes = mat3(CameraRight, CameraUp, -CameraBack);
  vec2 place = (vec2(pixel) + 0.5 - PictureMiddle + pixelFilter(inPixel)) * PixelSize;
  vec2 onLens = ApertureRadius * sqrt(inLens.x) * onCircle(inLens.y);
  vec3 heading = vec3(Perspective * place - onLens / FocusDistance, 1.0);
  vec3 start = vec3((1.0 - Perspective) * place + onLens, 0.0) + Clipping.x * heading;
  return Ray(CameraPosition + axes * start, normalize(axes * heading), (Clipping.y - Clipping.x) * length(heading));
}

// What to add to a pixel's direction to find its part of the sky.
vec3 skyLean(ivec2 pixel) { return mat2x3(CameraRight, CameraUp) * (vec2(pixel) + 0.5 - PictureMiddle) * SkyPixelSize; }
