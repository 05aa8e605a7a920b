package dev.vitrine.hlsl;

import dev.vitrine.hlsl.check.Checker;
import dev.vitrine.hlsl.glsl.GlslWriter;
import dev.vitrine.hlsl.glsl.Reflection;
import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureSupply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.preprocessor.Preprocessor;
import dev.vitrine.hlsl.preprocessor.TokenPrinter;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import dev.vitrine.hlsl.syntax.Parser;
import dev.vitrine.hlsl.tree.Unit;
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
public final class HlslProgram {
  private final Unit unit;
  private final Reflection reflection;
  private final Position start;

  private final Function<Texture, TextureSupply> textureSupplies;

  private HlslProgram(
      Unit unit,
      Reflection reflection,
      Position start,
      Function<Texture, TextureSupply> textureSupplies) {
    this.unit = unit;
    this.reflection = reflection;
    this.start = start;
    this.textureSupplies = textureSupplies;
  }

  /**
   * Reads the sources.
   *
   * @param sources read one after another as one text, so a prelude can go before the user's own
   * @param macros from name to replacement
   */
  public static HlslProgram compile(
      List<Source> sources, Map<String, String> macros, Includes includes) {
    Unit unit = Checker.check(Parser.parse(Preprocessor.run(sources, macros, includes)));
    return new HlslProgram(
        unit,
        new Reflection(unit),
        Position.startOf(sources.get(sources.size() - 1)),
        texture -> new TextureSupply.Sampled());
  }

  /**
   * The same program, which asks where a texture comes from each time that it writes a read of one.
   */
  public HlslProgram withTextures(Function<Texture, TextureSupply> supplies) {
    return new HlslProgram(unit, reflection, start, supplies);
  }

  /** The preprocessor alone, which suits GLSL too. Comments and directives are gone. */
  public static MappedText preprocess(
      List<Source> sources, Map<String, String> macros, Includes includes) {
    return TokenPrinter.print(Preprocessor.run(sources, macros, includes));
  }

  /** All that are declared, used or not, in the order of the source. */
  public List<Uniform> uniforms() {
    return reflection.uniforms();
  }

  public List<Texture> textures() {
    return reflection.textures();
  }

  public List<Sampler> samplers() {
    return reflection.samplers();
  }

  public boolean hasFunction(String name) {
    return !unit.named(name).isEmpty();
  }

  /** A missing entry point is an error at the start of the last source. */
  public Pass pass(String vertexEntry, String pixelEntry, Function<Uniform, Supply> supplies) {
    return new GlslWriter(unit, reflection, supplies, textureSupplies, start)
        .pass(vertexEntry, pixelEntry);
  }

  /** Each name must be that of exactly one function, which takes no texture or sampler. */
  public Functions functions(Stage stage, List<String> names, Function<Uniform, Supply> supplies) {
    return new GlslWriter(unit, reflection, supplies, textureSupplies, start)
        .functions(stage, names);
  }
}
