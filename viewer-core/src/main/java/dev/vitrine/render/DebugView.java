package dev.vitrine.render;

/** What is shown in place of the lit surface. */
public enum DebugView {
  NONE,
  WIREFRAME,
  NORMALS,
  UV,
  BASE_COLOR,
  METALLIC,
  ROUGHNESS,
  OCCLUSION,
  EMISSIVE,
  ALPHA
}
