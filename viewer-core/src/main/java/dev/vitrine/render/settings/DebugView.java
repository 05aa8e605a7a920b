package dev.vitrine.render.settings;

import org.jspecify.annotations.Nullable;

/** What is shown in place of the lit surface. Each is a directive of inspection.glsl. */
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
  ALPHA,
  SPECULAR,
  SPECULAR_COLOR,
  CLEARCOAT,
  CLEARCOAT_ROUGHNESS,
  CLEARCOAT_NORMALS,
  SHEEN_COLOR,
  SHEEN_ROUGHNESS,
  TRANSMISSION,
  THICKNESS,
  ATTENUATION_COLOR,
  DIFFUSE_TRANSMISSION,
  DIFFUSE_TRANSMISSION_COLOR,
  IRIDESCENCE,
  IRIDESCENCE_THICKNESS,
  ANISOTROPY,
  ANISOTROPY_DIRECTION;

  /** Takes a name such as {@code base-color}. Any other text is {@link #NONE}. */
  public static DebugView named(@Nullable String name) {
    String constant = "";
    for (int i = 0; name != null && i < name.length(); i++) {
      constant += name.charAt(i) == '-' ? '_' : (char) (name.charAt(i) - 'a' + 'A');
    }
    for (DebugView view : values()) {
      if (view.name().equals(constant)) {
        return view;
      }
    }
    return NONE;
  }
}
