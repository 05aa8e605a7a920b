package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.MappedText;
import java.util.List;

/**
 * GLSL ES 3.00 for one stage, with all that its entry reaches and no more. It has no {@code
 * #version}, no precision statement and no {@code main}: the caller writes those around it, with
 * {@code highp} for float and int. Every global name in it starts with {@code h_}, {@code hlsl_},
 * or with h and digits and an underscore.
 *
 * @param uniforms those that this stage reads, however they are supplied
 * @param textures the sampler uniforms that it declares
 * @param discards whether it can throw a pixel away
 * @param needsTargetHeight whether it reads {@link #TARGET_HEIGHT}
 */
public record Chunk(
    MappedText glsl,
    List<Uniform> uniforms,
    List<TextureUse> textures,
    boolean discards,
    boolean needsTargetHeight) {
  /** The render target's height in pixels: a float, variable or macro, that the caller defines. */
  public static final String TARGET_HEIGHT = "hlsl_targetHeight";
}
