package dev.vitrine.effect;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.format.EffectCompiler;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Small effects, and JSON in single quotes. */
public final class Fixtures {
  public static final String PASS =
      """
      [Begin_Pass:Default]
      [Hooks Surface=Paint]
      void Paint(inout Surface surface) { surface.Metallic = 0; }
      [End_Pass]
      """;

  private Fixtures() {}

  /** The declarations start on line 2. */
  public static String withLayout(String declarations) {
    return "[Begin_ResourceLayout]\n" + declarations + "\n[End_ResourceLayout]\n" + PASS;
  }

  public static Baked compile(String source) {
    return compile(source, Map.of(), Map.of());
  }

  public static Baked compile(
      String source, Map<String, String> directives, Map<String, String> libraries) {
    var compiler = new EffectCompiler(source, libraries::get);
    return new Baked(
        compiler.directives(),
        List.of(compiler.compile(Baked.Directive.choose(compiler.directives(), directives))));
  }

  public static Json parse(String text) {
    return JacksonJson.parse(Bytes.of(text.getBytes(StandardCharsets.UTF_8)), TextEncoding.UTF_8);
  }

  public static Json json(String text) {
    return parse(text.replace('\'', '"'));
  }
}
