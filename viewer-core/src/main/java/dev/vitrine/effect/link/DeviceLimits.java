package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a pass to what every WebGL 2 device has. A pass that needs more still runs where there is
 * more, with a warning, and elsewhere its error says why. Attributes need no count: a pass reads
 * the engine's, which leave room for the two built-in ones.
 */
final class DeviceLimits {
  private static final int LEAST_VARYINGS = 15;
  private static final int LEAST_TEXTURE_UNITS = 16;

  /** The position, the normal, and a mesh's opacity and highlight. */
  private static final int ENGINE_VARYINGS = 3;

  private static final int WORLD_MATRIX_VARYINGS = 3;

  /** The environment, the albedo table, the shadows and what is behind glass. */
  private static final int LIGHTING_TEXTURES = 4;

  private DeviceLimits() {}

  /** Null if every device can run it. */
  static @Nullable String excess(Baked.Pass pass) {
    int components = 0;
    int textures = 0;
    boolean readsWorld = false;
    boolean readsEnvironment = false;
    for (Baked.Line line : pass.stages().pixel()) {
      List<String> words =
          Words.of(line.glsl().replace('[', ' ').replace(']', ' ').replace(';', ' '));
      words.removeAll(List.of("flat", "smooth", "centroid", "lowp", "mediump", "highp"));
      if (words.size() > 2 && line.glsl().endsWith(";")) {
        components += words.get(0).equals("in") ? components(words) : 0;
        textures += words.get(0).equals("uniform") && words.get(1).startsWith("sampler") ? 1 : 0;
      }
      readsWorld |= line.glsl().contains("vitrine_World");
      readsEnvironment |= line.glsl().contains(PassText.ENVIRONMENT_READ);
    }
    int freeVaryings = LEAST_VARYINGS - ENGINE_VARYINGS - (readsWorld ? WORLD_MATRIX_VARYINGS : 0);
    int varyings = (components + 3) / 4;
    if (varyings > freeVaryings) {
      return "The pass hands "
          + varyings
          + " vectors to its pixel shader, and some devices have room for "
          + freeVaryings
          + ". Pack them into fewer.";
    }
    int freeUnits =
        LEAST_TEXTURE_UNITS - (pass.hooks() ? LIGHTING_TEXTURES : readsEnvironment ? 2 : 0);
    return textures > freeUnits
        ? "The pass reads "
            + textures
            + " textures, counting one for each sampler that it is read with, and some devices have room for "
            + freeUnits
            + ". Use fewer."
        : null;
  }

  /**
   * Takes the words of a declaration. Three numbers are taken to fill a vector, since only a lone
   * one could go beside them.
   */
  private static int components(List<String> words) {
    String type = words.get(1);
    int size =
        Words.isDigit(type.charAt(type.length() - 1)) ? type.charAt(type.length() - 1) - '0' : 1;
    int each =
        type.startsWith("mat") ? 4 * (type.charAt("mat".length()) - '0') : size == 3 ? 4 : size;
    int count = 0;
    for (String word : words.subList(2, words.size())) {
      count += Words.isDigit(word.charAt(0)) ? (int) Decimals.parse(word) - 1 : 1;
    }
    return each * count;
  }
}
