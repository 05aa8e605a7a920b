// A light's shadow map takes the depth alone. The ground's silhouette takes the colour: four bands of height.
vec4 silhouette(float covered) {
  const vec4 BAND_TOPS = vec4(0.03, 0.12, 0.4, 1.2);
  return covered * (1.0 - smoothstep(0.3 * BAND_TOPS, BAND_TOPS, vec4(gl_FragCoord.z)));
}
