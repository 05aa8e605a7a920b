// Runs the built-in material with a user's hooks in it.

VARYING vec3 vRestPosition;
VARYING vec4 vCustom;

#ifdef VERTEX_STAGE

void main() {
  beginVertex();
  float scale = (length(vPlacement[0].xyz) + length(vPlacement[1].xyz) + length(vPlacement[2].xyz)) / 3.0;
  vRestPosition = aPosition * scale;
  vCustom = vec4(0.0);
#ifdef HOOKS_VERTEX
  vec3 start = vPosition + EffectOrigin;
  vitrine_Vertex vertex = vitrine_Vertex(start, vec3(0.0), vRestPosition, vTexCoord[0], vCustom);
#ifdef NORMALS
  vertex.Normal = vNormal;
#endif
  vitrine_begin();
  vitrine_hookVertex(vertex);
  vPosition += vertex.Position - start;
  vTexCoord[0] = vertex.TexCoord;
  vCustom = vertex.Custom;
#ifdef NORMALS
  vNormal = unit(vertex.Normal);
#endif
#endif
  endVertex(ViewProjection * vec4(vPosition, 1.0));
}

#else

#include "surface/point.glsl"

// There is no environment while a pass is only being checked, and none is needed for a shadow.
#if defined(IRRADIANCE_LEVEL) && !defined(CASTING) && (defined(NORMALS) || !(defined(POINTS) || defined(LINES)))
#if defined(LIGHTING_ON) || (defined(LIGHTING_MATERIAL) && !defined(UNLIT))
#define SHADED
#include "surface/shading.glsl"
#endif
#endif

vitrine_Surface surfaceAt(Point point, float alpha) {
  vitrine_Surface surface;
  surface.Position = vPosition + EffectOrigin;
  surface.Normal = point.normal;
  surface.MeshNormal = tangentFrame()[2];
  surface.RestPosition = vRestPosition;
#ifdef CASTING
  surface.View = unit(EffectEye - vPosition);
#else
  surface.View = point.view;
#endif
  surface.BaseColor = point.albedo;
#ifdef UNLIT
  surface.Emission = vec3(0.0);
#else
  surface.Emission = point.emission;
#endif
  surface.TexCoord = vitrine_TEXCOORD(0).xy;
  surface.Custom = vCustom;
  surface.Alpha = alpha;
  surface.Metallic = point.metallic;
  surface.Roughness = point.roughness;
  surface.Occlusion = point.occlusion;
  surface.Extensions = 1.0;
  surface.FrontFacing = gl_FrontFacing;
  return surface;
}

void takeOver(vitrine_Surface surface, inout Point point) {
  point.normal = unit(surface.Normal);
  point.cosView = clamp(dot(point.normal, point.view), 1e-3, 1.0);
  point.albedo = max(surface.BaseColor, 0.0);
  point.emission = surface.Emission;
  point.metallic = saturate(surface.Metallic);
  point.roughness = clamp(surface.Roughness, SMOOTHEST, 1.0);
  point.occlusion = saturate(surface.Occlusion);
  float kept = saturate(surface.Extensions);
  point.dielectricF0 = mix(vec3(0.04), point.dielectricF0, kept);
  point.dielectricF90 = mix(1.0, point.dielectricF90, kept);
  point.anisotropy *= kept;
  point.iridescence *= kept;
  point.sheenColor *= kept;
  point.clearcoat *= kept;
  point.transmission *= kept;
  point.diffuseTransmission *= kept;
}

void main() {
  vec4 base = readBaseColor();
  Point point = readPoint(base.rgb);
#ifdef ALPHA_BLEND
  vitrine_Surface surface = surfaceAt(point, base.a);
  base.a = 1.0;
#else
  vitrine_Surface surface = surfaceAt(point, 1.0);
#endif
  vitrine_begin();
#ifdef HOOKS_SURFACE
  vitrine_hookSurface(surface);
#endif
  takeOver(surface, point);
#ifdef SHADED
  vec4 light = shade(point);
#else
  vec4 light = vec4((point.albedo + point.emission) * Exposure, 1.0);
#endif
#ifdef HOOKS_COLOR
  vec4 color = vec4(light.rgb / max(Exposure, 1e-9), surface.Alpha);
  vitrine_hookColor(surface, color);
  light.rgb = color.rgb * Exposure;
  surface.Alpha = color.a;
#endif
  float covered = coverage(base.a) * (ALPHA_USE == ALPHA_UNUSED ? 1.0 : saturate(surface.Alpha));
  endPixel(light, ALPHA_USE == ALPHA_STRAIGHT ? 1.0 : covered, covered);
}

#endif
