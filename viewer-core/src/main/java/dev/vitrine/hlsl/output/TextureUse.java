package dev.vitrine.hlsl.output;

import org.jspecify.annotations.Nullable;

/**
 * A texture and a sampler that meet in the code, and so are one GLSL sampler uniform.
 *
 * @param sampler null where the texture is only loaded from or measured, or is an old sampler
 *     without settings. A plain {@code sampler} that {@code tex2D} reads is the texture too
 */
public record TextureUse(String glslName, Texture texture, @Nullable Sampler sampler) {}
