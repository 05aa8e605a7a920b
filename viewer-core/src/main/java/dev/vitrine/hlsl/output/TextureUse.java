package dev.vitrine.hlsl.output;

import org.jspecify.annotations.Nullable;

/**
 * A texture and a sampler that meet in the code, and so are one GLSL sampler uniform.
 *
 * @param sampler null where the texture is only loaded from or measured, or is an old sampler
 */
public record TextureUse(String glslName, Texture texture, @Nullable Sampler sampler) {}
