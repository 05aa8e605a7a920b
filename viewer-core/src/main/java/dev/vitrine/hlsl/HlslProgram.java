package dev.vitrine.hlsl;

import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * HLSL that has been preprocessed, parsed and checked, and can be written as GLSL ES 3.00. Whatever
 * is wrong with it is an {@link HlslException}.
 *
 * <pre>
 * var program = HlslProgram.compile(List.of(source), Map.of("TEX", "1"), Includes.NONE);
 * Pass pass = program.pass("VS", "PS", uniform -> new Supply.Block("Parameters"));
 * </pre>
 */
@SuppressWarnings("DoNotCallSuggester")
public final class HlslProgram {
  private HlslProgram() {}

  /**
   * Reads the sources.
   *
   * @param sources read one after another as one text, so a prelude can go before the user's own
   * @param macros from name to replacement
   */
  public static HlslProgram compile(
      List<Source> sources, Map<String, String> macros, Includes includes) {
    throw new UnsupportedOperationException();
  }

  /** The preprocessor alone, which suits GLSL too. Comments and directives are gone. */
  public static MappedText preprocess(
      List<Source> sources, Map<String, String> macros, Includes includes) {
    throw new UnsupportedOperationException();
  }

  /** All that are declared, used or not, in the order of the source. */
  public List<Uniform> uniforms() {
    throw new UnsupportedOperationException();
  }

  public List<Texture> textures() {
    throw new UnsupportedOperationException();
  }

  public List<Sampler> samplers() {
    throw new UnsupportedOperationException();
  }

  public boolean hasFunction(String name) {
    throw new UnsupportedOperationException();
  }

  /** A missing entry point is an error at the start of the last source. */
  public Pass pass(String vertexEntry, String pixelEntry, Function<Uniform, Supply> supplies) {
    throw new UnsupportedOperationException();
  }

  /** Each name must be that of exactly one function, which takes no texture or sampler. */
  public Functions functions(Stage stage, List<String> names, Function<Uniform, Supply> supplies) {
    throw new UnsupportedOperationException();
  }
}
