// What inspection shows in place of a surface's light, or on top of it.

const vec3 ACCENT = vec3(0.07, 0.27, 1.0);

// Data is decoded as if it were sRGB, so that a pixel of the picture holds the very number.
vec4 inspect(vec4 light, vec4 base) {
#if defined(VIEW_WIREFRAME)
  light = vec4(0.16, 0.22, 0.32, 1.0);
#elif defined(VIEW_UV)
  light = vec4(decodeSrgb(vec3(fract(vTexCoord[0]), 0.0)), 1.0);
#elif defined(VIEW_BASE_COLOR)
  light = vec4(base.rgb, 1.0);
#elif defined(VIEW_EMISSIVE)
  light = vec4(readEmission(), 1.0);
#elif defined(VIEW_ALPHA)
  light = vec4(decodeSrgb(base.aaa), 1.0);
#elif defined(VIEW_NORMALS) && defined(LIT)
  light = vec4(decodeSrgb(readPoint(base.rgb).normal * 0.5 + 0.5), 1.0);
#elif defined(VIEW_METALLIC) && defined(LIT)
  light = vec4(decodeSrgb(vec3(readPoint(base.rgb).metallic)), 1.0);
#elif defined(VIEW_OCCLUSION) && defined(LIT)
  light = vec4(decodeSrgb(vec3(readPoint(base.rgb).occlusion)), 1.0);
#elif defined(VIEW_ROUGHNESS) && defined(LIT)
  Point point;
  readReflectance(point);
  light = vec4(decodeSrgb(vec3(point.roughness)), 1.0);
#endif
#if defined(SECTION) && !defined(DOUBLE_SIDED)
  // The inside of a closed shape, in one flat colour, looks like the face of the cut.
  light = gl_FrontFacing ? light : vec4(0.6, 0.16, 0.1, 1.0);
#endif
#ifdef TINTED
  light = mix(light, vec4(ACCENT, 1.0), 0.55 * vHighlight);
#endif
  return light;
}
