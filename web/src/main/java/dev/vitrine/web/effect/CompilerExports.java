package dev.vitrine.web.effect;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.BakedWriter;
import dev.vitrine.effect.format.EffectCompiler;
import dev.vitrine.effect.link.Options;
import dev.vitrine.web.json.BrowserJson;
import java.util.List;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** effect-compiler.js: from an effect's source to the form in which it could have been baked. */
public final class CompilerExports {
  private CompilerExports() {}

  /** Compiles the one variant that the options ask for. */
  @JSExport
  public static String compile(String source, JSObject options) {
    return Answers.of(
        () -> {
          Options asked = Options.read(BrowserJson.of(options));
          EffectCompiler compiler = new EffectCompiler(source, asked::library);
          Baked.Variant variant =
              compiler.compile(Baked.Directive.choose(compiler.directives(), asked.directives()));
          return BakedWriter.json(new Baked(compiler.directives(), List.of(variant)));
        });
  }
}
