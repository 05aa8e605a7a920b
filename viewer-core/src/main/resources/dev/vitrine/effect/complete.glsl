// Runs a pass that has shaders of its own. Its colour is linear, and is exposed and tone mapped as light is.

#ifdef VERTEX_STAGE

void main() {
  beginVertex();
  endVertex(vitrine_vertex());
}

#else

void main() {
  vec4 color = vitrine_pixel();
  float opacity = coverage(1.0);
  endPixel(vec4(color.rgb * Exposure, 1.0), opacity, opacity * (ALPHA_USE == ALPHA_UNUSED ? 1.0 : saturate(color.a)));
}

#endif
