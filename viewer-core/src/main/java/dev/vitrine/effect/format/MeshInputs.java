package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import java.util.List;

/** What a vertex shader can ask of a mesh. opening.glsl has a function for each. */
final class MeshInputs {
  private static final List<String> SINGLE = Words.of("POSITION NORMAL TANGENT BINORMAL COLOR");
  private static final int TEX_COORD_SETS = 8;

  private MeshInputs() {}

  /** GLSL of the given type for a semantic such as {@code TEXCOORD1}, whatever its case. */
  static String expression(String semantic, String glslType, Place place) {
    boolean indexed = Words.isDigit(semantic.charAt(semantic.length() - 1));
    int index = indexed ? semantic.charAt(semantic.length() - 1) - '0' : 0;
    String name = Words.lower(indexed ? semantic.substring(0, semantic.length() - 1) : semantic);
    int single = Words.indexIn(SINGLE, name.equals("sv_position") ? "position" : name);
    if (single >= 0 && index == 0) {
      return glslType + "(vitrine_" + SINGLE.get(single) + "())";
    }
    if (name.equals("texcoord") && index < TEX_COORD_SETS) {
      return glslType + "(vitrine_TEXCOORD(" + index + "))";
    }
    throw place.unsupported(
        "A mesh has no "
            + semantic
            + ". A vertex shader can read "
            + String.join(", ", SINGLE)
            + " and TEXCOORD0 to TEXCOORD7; the engine does the skinning, morphing and instancing.");
  }
}
