package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.output.Stage;
import java.util.List;

/** Puts a stage in GLSL ES 1.00 into the words of 3.00. */
final class Glsl100 {
  /** The stage's one output, in place of {@code gl_FragColor} and {@code gl_FragData}. */
  static final String OUTPUTS = "vitrine_fragData";

  /** What 3.00 has taken for itself, and an older shader may use as names. */
  private static final List<String> NEW_KEYWORDS = Words.of("layout location centroid flat smooth");

  private final Stage stage;
  private final GlslUnit unit;
  private final GlslNames names;

  Glsl100(Stage stage, GlslUnit unit, GlslNames names) {
    this.stage = stage;
    this.unit = unit;
    this.names = names;
  }

  /** Takes a name, and whether it is called. */
  String word(String name, boolean called) {
    boolean own =
        called
            ? unit.defines(name) && GlslNames.isFunction(name)
            : GlslNames.isFunction(name) || NEW_KEYWORDS.contains(name);
    if (own) {
      return names.ofUser(name);
    }
    return switch (name) {
      case "varying" -> stage == Stage.VERTEX ? "out" : "in";
      // A fragment stage's inputs can no longer be so, and the engine has written the position
      // already.
      case "invariant" -> "";
      case "gl_FragColor" -> OUTPUTS + "[0]";
      case "gl_FragData" -> OUTPUTS;
      case "gl_FragDepthEXT" -> "gl_FragDepth";
      default -> called ? function(name) : names.of(name);
    };
  }

  /** One function now reads every kind of texture, and what extensions added is built in. */
  private String function(String name) {
    String plain =
        name.replace("texture2D", "texture").replace("textureCube", "texture").replace("EXT", "");
    return GlslNames.isFunction(plain) && !unit.defines(name) ? plain : names.of(name);
  }
}
