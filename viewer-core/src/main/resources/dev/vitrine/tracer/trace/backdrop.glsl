#include "dome.glsl"
#include "panorama.glsl"
#include "trace/camera.glsl"
#include "trace/lights/environment.glsl"

// What stands behind the model: the page or a sky, and a ground that is seen only by the shadow on it.
layout(std140) uniform Backdrop {
  vec4 Dome;
  float GroundHeight, ShadowIntensity, ModelRadius;
  float White; // The radiance that the exposure takes to one.
};

#ifdef HAS_SKY
#ifdef CUBE_SKY
uniform samplerCube Sky;
#else
uniform sampler2D Sky;
#endif

vec3 skyRadiance(vec3 direction) {
  vec3 own = toEnvironment(onDome(Dome, direction));
#ifdef CUBE_SKY
  return textureLod(Sky, own, 0.0).rgb;
#else
  return readPanorama(Sky, own, 0.0);
#endif
}
#endif

// How dark a full shadow is where a ray comes down on the ground. Shadows fade out, lest the picture's edge cut them off.
float meetGround(Ray ray, out Receiver ground) {
  // The ray may have started, at the near plane, beyond that point.
  vec2 place = ray.origin.xz + ray.direction.xz * (GroundHeight - ray.origin.y) / min(ray.direction.y, -1e-6);
  // A hair below, so that a face which lies on the ground shades it.
  ground = Receiver(vec3(place.x, GroundHeight - 1e-4 * ModelRadius, place.y), vec3(0.0, 1.0, 0.0), 0.0);
  bool seen = ray.direction.y < 0.0 && CameraPosition.y > GroundHeight;
  return seen ? ShadowIntensity * (1.0 - smoothstep(1.0, 2.5, length(place) / ModelRadius)) : 0.0;
}
