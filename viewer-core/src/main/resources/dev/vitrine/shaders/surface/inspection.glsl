// What inspection shows in place of a surface's light, or on top of it.

const vec3 ACCENT = vec3(0.07, 0.27, 1.0);

#if defined(LIT) && !defined(VIEW_NONE)
#define CHANNEL

// Data is decoded as if it were sRGB, so that a pixel of the picture holds the very number.
vec3 asData(float value) { return decodeSrgb(vec3(value)); }
vec3 asData(vec3 direction) { return decodeSrgb(direction * 0.5 + 0.5); }

// Black where the material lacks the feature.
vec3 readChannel(vec3 albedo) {
  Point point = readPoint(albedo);
  // Once more, for the roughnesses as they are before antialiasing.
  readReflectance(point);
  readClearcoat(point, tangentFrame());
#if defined(VIEW_NORMALS)
  return asData(point.normal);
#elif defined(VIEW_METALLIC)
  return asData(point.metallic);
#elif defined(VIEW_ROUGHNESS)
  return asData(point.roughness);
#elif defined(VIEW_OCCLUSION)
  return asData(point.occlusion);
#elif defined(VIEW_SPECULAR)
  return asData(point.dielectricF90);
#elif defined(VIEW_SPECULAR_COLOR) && defined(SPECULAR_GLOSSINESS)
  return point.dielectricF0;
#elif defined(VIEW_SPECULAR_COLOR) && defined(SPECULAR_COLOR_MAP)
  return SpecularColor * readMap(SPECULAR_COLOR_MAP).rgb;
#elif defined(VIEW_SPECULAR_COLOR)
  return SpecularColor;
#elif defined(VIEW_CLEARCOAT) && defined(CLEARCOAT)
  return asData(point.clearcoat);
#elif defined(VIEW_CLEARCOAT_ROUGHNESS) && defined(CLEARCOAT)
  return asData(point.clearcoatRoughness);
#elif defined(VIEW_CLEARCOAT_NORMALS) && defined(CLEARCOAT)
  return asData(point.clearcoatNormal);
#elif defined(VIEW_SHEEN_COLOR) && defined(SHEEN)
  return point.sheenColor;
#elif defined(VIEW_SHEEN_ROUGHNESS) && defined(SHEEN)
  return asData(point.sheenRoughness);
#elif defined(VIEW_TRANSMISSION) && defined(TRANSMISSION)
  return asData(point.transmission);
#elif defined(VIEW_THICKNESS) && defined(VOLUME)
  readTransmission(point, tangentFrame());
  return asData(point.thickness / max(fullThickness(tangentFrame()[2]), 1e-20));
#elif defined(VIEW_ATTENUATION_COLOR) && defined(VOLUME)
  return AttenuationColor;
#elif defined(VIEW_DIFFUSE_TRANSMISSION) && defined(DIFFUSE_TRANSMISSION)
  return asData(point.diffuseTransmission);
#elif defined(VIEW_DIFFUSE_TRANSMISSION_COLOR) && defined(DIFFUSE_TRANSMISSION)
  return point.diffuseTransmissionColor;
#elif defined(VIEW_IRIDESCENCE) && defined(IRIDESCENCE)
  return asData(point.iridescence);
#elif defined(VIEW_IRIDESCENCE_THICKNESS) && defined(IRIDESCENCE)
  return asData(point.filmThickness / 1000.0);
#elif defined(VIEW_ANISOTROPY) && defined(ANISOTROPY)
  return asData(point.anisotropy);
#elif defined(VIEW_ANISOTROPY_DIRECTION) && defined(ANISOTROPY)
  return asData(point.anisotropyTangent);
#else
  return vec3(0.0);
#endif
}
#endif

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
#elif defined(CHANNEL)
  light = vec4(readChannel(base.rgb), 1.0);
#endif
#if defined(SECTION) && !defined(DOUBLE_SIDED)
  // The inside of a closed shape, in one flat colour, looks like the face of the cut.
  light = gl_FrontFacing ? light : vec4(0.6, 0.16, 0.1, 1.0);
#endif
  return vHighlight > 0.5 ? mix(light, vec4(ACCENT, 1.0), 0.55) : light;
}
