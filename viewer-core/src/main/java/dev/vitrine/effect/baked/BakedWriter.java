package dev.vitrine.effect.baked;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON that {@link BakedReader} reads. */
public final class BakedWriter {
  private BakedWriter() {}

  public static String json(Baked effect) {
    return new Members()
        .with("format", Baked.FORMAT)
        .with("version", effect.version())
        .withEach(
            "directives",
            effect.directives(),
            directive ->
                new Members().with("name", directive.name()).with("choices", directive.choices()))
        .withEach("variants", effect.variants(), BakedWriter::variant)
        .json();
  }

  private static Members variant(Baked.Variant variant) {
    return new Members()
        .with("choices", variant.choices())
        .with("reach", variant.reach())
        .withEach("parameters", variant.parameters(), BakedWriter::parameter)
        .withEach(
            "textures",
            variant.textures(),
            texture ->
                new Members()
                    .with("name", texture.name())
                    .with("map", texture.map())
                    .with("srgb", texture.srgb())
                    .with("source", texture.source()))
        .withEach("passes", variant.passes(), BakedWriter::pass)
        .withEach(
            "warnings", variant.warnings(), warning -> located(warning.problem(), warning.place()));
  }

  private static Members parameter(Baked.Parameter parameter) {
    return new Members()
        .with("name", parameter.name())
        .with("uniform", parameter.uniform())
        .with("type", parameter.type())
        .with("scalar", parameter.scalar())
        .with("default", parameter.initial())
        .with("range", parameter.range())
        .with("color", parameter.color());
  }

  private static Members pass(Baked.Pass pass) {
    Members layer = new Members();
    pass.layer().forEach(layer::with);
    return new Members()
        .with("name", located(pass.name(), pass.place()))
        .with("hooks", pass.hooks())
        .with("direct3d", pass.direct3d())
        .with("lighting", pass.lighting().name())
        .with("drawn", pass.drawn())
        .with("castsShadow", pass.castsShadow())
        .with("layer", layer)
        .withEach("vertex", pass.stages().vertex(), line -> located(line.glsl(), line.origin()))
        .withEach("pixel", pass.stages().pixel(), line -> located(line.glsl(), line.origin()))
        .withEach("readings", pass.stages().readings(), BakedWriter::reading);
  }

  private static Members reading(Baked.Reading reading) {
    return new Members()
        .with("uniform", reading.uniform())
        .with("texture", reading.texture())
        .with("smooth", reading.smooth())
        .with("wrapU", reading.wrapU())
        .with("wrapV", reading.wrapV())
        .with("cube", reading.cube());
  }

  /** A text with its place, as an array, since there is one for every line. */
  private static List<@Nullable Object> located(String text, Place place) {
    return Arrays.<@Nullable Object>asList(
        text, place.line(), place.column(), place.sourceLine(), place.library());
  }
}
