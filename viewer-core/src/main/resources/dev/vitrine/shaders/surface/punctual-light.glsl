#include "surface/layers.glsl"
#include "surface/lights.glsl"
#ifdef SHEEN
#include "lobes/sheen.glsl"
#endif

#ifdef SHADOWS
uniform highp sampler2DShadow ShadowMap;

float unshadowed(int tile, vec3 position) {
  vec4 projected = ShadowMatrices[tile] * vec4(position, 1.0);
  vec3 place = projected.xyz / projected.w;
  vec2 texel = 1.0 / vec2(textureSize(ShadowMap, 0));
  float lit = 0.0;
  for (int i = 0; i < 9; i++) {
    lit += textureLod(ShadowMap, vec3(place.xy + vec2(i % 3 - 1, i / 3 - 1) * texel, min(place.z, 1.0)), 0.0);
  }
  return lit / 9.0;
}
#endif

// The light sent to the eye for each unit that arrives from one direction.
vec3 response(Point point, Layers layers, vec3 light) {
  float cosLight = dot(point.normal, light);
#ifdef ANISOTROPY
  float lobe = anisotropicGgx(point, light);
#else
  float lobe = ggx(point.normal, point.view, light, point.roughness);
#endif
  float grazing = schlickWeight(dot(point.view, unit(point.view + light)));
#ifdef IRIDESCENCE
  vec2 shares = sharesOf(layers.slices);
  vec3 reflectance = layers.specular / (shares.x + shares.y);
#else
  vec3 reflectance = layers.overBase * mix(layers.f0, vec3(layers.f90), grazing) * layers.multipleScattering;
#endif
  vec3 sum = reflectance * lobe + layers.diffuse * saturate(cosLight) / PI;
#ifdef DIFFUSE_TRANSMISSION
  sum += layers.diffuseTransmission * saturate(-cosLight) / PI;
#endif
#ifdef TRANSMISSION
  sum += layers.transmission * ggx(point.normal, point.view, reflect(light, point.normal), max(transmissionRoughness(point), SMOOTHEST));
#endif
#ifdef SHEEN
  sum += layers.underClearcoat * point.sheenColor * sheen(point.normal, point.view, light, point.sheenRoughness);
#endif
#ifdef CLEARCOAT
  sum += point.clearcoat * mix(CLEARCOAT_F0, 1.0, grazing) * ggx(point.clearcoatNormal, point.view, light, point.clearcoatRoughness);
#endif
  return sum;
}

vec3 punctualLight(Point point, Layers layers) {
  vec3 sum = vec3(0.0);
  for (int row = 0; row < 4 * LIGHTS; row += 4) {
    vec4 place = LightRows[row];
    vec4 colorAndReach = LightRows[row + 1];
    vec4 coneAndShadow = LightRows[row + 3];
    vec3 toLight = place.xyz - vPosition * place.w;
    float distanceSquared = max(dot(toLight, toLight), 1e-20);
    vec3 direction = toLight * inversesqrt(distanceSquared);
    float arriving = saturate(1.0 - square(distanceSquared * colorAndReach.w)) / distanceSquared;
    arriving *= square(saturate(dot(LightRows[row + 2].xyz, direction) * coneAndShadow.x + coneAndShadow.y));
#ifdef SHADOWS
    if (coneAndShadow.z >= 0.0 && arriving > 0.0) {
      // Stepping off the surface by the size of a texel there keeps it from shadowing itself.
      vec3 outwards = point.normal * sign(dot(point.normal, direction));
      arriving *= unshadowed(int(coneAndShadow.z), vPosition + outwards * coneAndShadow.w * sqrt(distanceSquared));
    }
#endif
    sum += colorAndReach.rgb * arriving * response(point, layers, direction);
  }
  return sum;
}
