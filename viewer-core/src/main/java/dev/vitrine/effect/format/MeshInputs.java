package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import java.util.List;

/** What a vertex shader can ask of a mesh. opening.glsl has a function for each. */
final class MeshInputs {
  private static final List<String> SINGLE = Words.of("POSITION NORMAL TANGENT BINORMAL COLOR");
  private static final int TEX_COORD_SETS = 8;

  private MeshInputs() {}

  /** A vec4 in GLSL for a semantic such as {@code TEXCOORD1}, whatever its case. */
  static String vector(String semantic, Place place) {
    boolean indexed = Words.isDigit(semantic.charAt(semantic.length() - 1));
    int index = indexed ? semantic.charAt(semantic.length() - 1) - '0' : 0;
    String name = Words.lower(indexed ? semantic.substring(0, semantic.length() - 1) : semantic);
    int single = Words.indexIn(SINGLE, name.equals("sv_position") ? "position" : name);
    if (single >= 0 && index == 0) {
      return "vitrine_" + SINGLE.get(single) + "()";
    }
    // The second is the name in Wave Engine 2.
    if ((name.equals("texcoord") || name.equals("texturecoordinate")) && index < TEX_COORD_SETS) {
      return "vitrine_TEXCOORD(" + index + ")";
    }
    throw place.unsupported(
        "A mesh has no "
            + semantic
            + ". A vertex shader can read "
            + String.join(", ", SINGLE)
            + " and TEXCOORD0 to TEXCOORD7; the engine does the skinning, morphing and instancing.");
  }
}
