package dev.vitrine.effect.format;

import dev.vitrine.hlsl.HlslProgram;

/** What the passes of one variant declare, as their metatags describe it. */
record Resources(Descriptions descriptions, UniformSources uniforms, TextureSources textures) {
  static Resources of(Sources sources, boolean inGlsl) {
    Descriptions descriptions = new Descriptions(sources);
    return new Resources(
        descriptions,
        new UniformSources(descriptions, inGlsl),
        new TextureSources(descriptions, sources.mention(ColorSpace.MACRO)));
  }

  void add(HlslProgram program, boolean waveGlsl) {
    uniforms.add(program, waveGlsl);
    textures.add(program);
  }
}
