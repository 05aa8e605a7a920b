#include "surface/environment-map.glsl"
#include "lobes/anisotropy.glsl"
#include "lobes/specular.glsl"

// Grooves spread a reflection into an arc. It is summed over a fan of facets that tilt along the tangent and that the eye sees equally
// much of. Each is a mirror, blurred by the roughness across the grooves and enough to meet its neighbours.
//
// A vec2 here is a direction in the grooves' cross-section: along the tangent, and up. Stretched by the grooves' slope, that section is
// a half circle, on which facets are equally visible if they are evenly spaced across the line of sight (Heitz).

const int GROOVE_FACETS = 12;

// The alpha, for each radian between two facets, at which their reflections merge.
const float MERGING_ALPHA = 0.3;

// How far to the side of the line of sight a facet lies on the half circle.
float offsetAcrossView(vec2 facet, float slope, vec2 stretchedView) {
  return dot(normalize(facet * vec2(1.0, slope)), vec2(stretchedView.y, -stretchedView.x));
}

vec3 grooveRadiance(Point point, float f0, float f90) {
  mat3 frame = anisotropyFrame(point);
  vec3 view = vec3((point.view * frame).xy, point.cosView);
  vec2 alphas = anisotropicAlphas(point);
  float slope = max(alphas.x * sqrt(groovedPart(point)), 1e-4);
  vec2 stretch = vec2(slope, 1.0);
  vec2 stretchedView = normalize(view.xz * stretch);
  float viewMasking = length(view.xz * stretch);

  // Only facets within 45 degrees of the one that reflects the zenith reflect anything above the horizon.
  vec2 toZenith = normalize(view.xz) + vec2(0.0, 1.0);
  vec2 sideways = vec2(toZenith.y, -toZenith.x);
  float first = offsetAcrossView(toZenith - sideways, slope, stretchedView);
  float spacing = (offsetAcrossView(toZenith + sideways, slope, stretchedView) - first) / float(GROOVE_FACETS);

  vec4 sum = vec4(0.0);
  for (int i = 0; i < GROOVE_FACETS; i++) {
    float offset = first + (float(i) + 0.5) * spacing;
    float depth = sqrt(max(1.0 - square(offset), 1e-6));
    vec2 facet = (stretchedView * depth + vec2(stretchedView.y, -stretchedView.x) * offset) * stretch;
    vec3 halfway = unit(vec3(facet.x, 0.0, facet.y));
    vec3 light = reflect(-view, halfway);
    float cosHalf = saturate(dot(view, halfway));
    float cosLight = max(light.z, 1e-4);
    float unshadowed = cosLight / (cosLight * viewMasking + view.z * length(light.xz * stretch));
    float weight = unshadowed * (mix(f0, f90, schlickWeight(cosHalf)) + 1e-6);

    // Both the arc and the blur across it shrink as the view grazes.
    float gap = spacing * slope / (depth * dot(facet, facet)) * length(view.xz);
    float alpha = length(vec2(alphas.y * sqrt(cosHalf), MERGING_ALPHA * gap));
    vec3 leaning = mix(light, vec3(0.0, 0.0, 1.0), alphas.y);
    sum += weight * vec4(environmentRadiance(frame * leaning, levelOf(sqrt(alpha))), 1.0);
  }
  return sum.rgb / sum.a;
}
