package dev.vitrine.effect.baked;

import dev.vitrine.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what {@link BakedWriter} wrote, and trusts none of it. */
public final class BakedReader {
  private static final String AGAIN = " Bake it again from its source.";
  private static final int PARTS_OF_A_LOCATED_TEXT = 5;
  private static final int LAST_WRAP = 2;

  private BakedReader() {}

  public static Baked read(Json file) {
    Json format = file.member("format");
    if (format == null || !Baked.FORMAT.equals(format.text())) {
      throw Place.NOWHERE.invalid(
          "This is no effect. Give the text of an effect's source, or a baked file parsed as JSON, or null.");
    }
    double version = number(need(file, "version"));
    if (version != 1 && version != Baked.VERSION) {
      throw Place.NOWHERE.unsupported(
          "The effect is baked in version "
              + (int) version
              + " of the format, and this Vitrine reads up to version "
              + Baked.VERSION
              + "."
              + AGAIN);
    }
    return new Baked(
        each(file, "directives", BakedReader::directive),
        each(file, "variants", BakedReader::variant));
  }

  private static Baked.Directive directive(Json json) {
    List<String> choices = each(json, "choices", BakedReader::text);
    require(!choices.isEmpty(), "a directive has no choices");
    return new Baked.Directive(text(json, "name"), choices);
  }

  private static Baked.Variant variant(Json json) {
    double reach = number(need(json, "reach"));
    List<Baked.Pass> passes = each(json, "passes", BakedReader::pass);
    require(reach >= 0 && !passes.isEmpty(), "a variant has no passes or no reach");
    return new Baked.Variant(
        each(json, "choices", BakedReader::text),
        reach,
        each(json, "parameters", BakedReader::parameter),
        each(json, "textures", BakedReader::texture),
        passes,
        each(json, "warnings", warning -> place(warning).ignored(text(warning.item(0)))));
  }

  private static Baked.Parameter parameter(Json json) {
    return new Baked.Parameter(
        text(json, "name"),
        text(json, "uniform"),
        text(json, "type"),
        text(json, "scalar"),
        each(json, "default", BakedReader::number),
        each(json, "range", BakedReader::number),
        need(json, "color").isTrue());
  }

  private static Baked.Texture texture(Json json) {
    Json map = json.member("map");
    Json source = json.member("source");
    return new Baked.Texture(
        text(json, "name"),
        map == null ? null : text(map),
        need(json, "srgb").isTrue(),
        source == null ? null : text(source));
  }

  private static Baked.Pass pass(Json json) {
    Json name = need(json, "name");
    Place place = place(name);
    Json settings = need(json, "layer");
    Map<String, String> layer = new LinkedHashMap<>();
    settings.keys().forEach(key -> layer.put(key, text(settings, key)));
    return new Baked.Pass(
        text(name.item(0)),
        place,
        need(json, "hooks").isTrue(),
        need(json, "direct3d").isTrue(),
        lighting(text(json, "lighting")),
        need(json, "drawn").isTrue(),
        need(json, "castsShadow").isTrue(),
        layer,
        new Baked.Stages(
            each(json, "vertex", BakedReader::line),
            each(json, "pixel", BakedReader::line),
            each(json, "readings", BakedReader::reading)));
  }

  private static Baked.Lighting lighting(String name) {
    for (Baked.Lighting lighting : Baked.Lighting.values()) {
      if (lighting.name().equals(name)) {
        return lighting;
      }
    }
    throw damaged("a pass has the lighting " + name);
  }

  private static Baked.Line line(Json json) {
    Place origin = place(json);
    return new Baked.Line(text(json.item(0)), origin);
  }

  private static Baked.Reading reading(Json json) {
    Json cube = json.member("cube");
    return new Baked.Reading(
        text(json, "uniform"),
        text(json, "texture"),
        need(json, "smooth").isTrue(),
        wrap(json, "wrapU"),
        wrap(json, "wrapV"),
        cube != null && cube.isTrue());
  }

  private static int wrap(Json json, String key) {
    int wrap = (int) number(need(json, key));
    require(wrap >= 0 && wrap <= LAST_WRAP, key + " is " + wrap);
    return wrap;
  }

  private static Place place(Json located) {
    require(located.size() == PARTS_OF_A_LOCATED_TEXT, "a line has no place");
    return new Place(
        located.item(4).text(),
        (int) number(located.item(1)),
        (int) number(located.item(2)),
        text(located.item(3)));
  }

  private static <T> List<T> each(Json object, String key, Function<Json, T> read) {
    Json array = need(object, key);
    require(array.size() >= 0, key + " is no list");
    List<T> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      items.add(read.apply(array.item(i)));
    }
    return items;
  }

  private static Json need(Json object, String key) {
    Json member = object.member(key);
    if (member == null) {
      throw damaged(key + " is missing");
    }
    return member;
  }

  private static String text(Json object, String key) {
    return text(need(object, key));
  }

  private static String text(Json json) {
    String text = json.text();
    if (text == null) {
      throw damaged("something else stands where text should");
    }
    return text;
  }

  private static double number(Json json) {
    require(Double.isFinite(json.number()), "something else stands where a number should");
    return json.number();
  }

  private static void require(boolean sound, String fault) {
    if (!sound) {
      throw damaged(fault);
    }
  }

  private static EffectProblem damaged(String fault) {
    return Place.NOWHERE.invalid("The baked effect is damaged: " + fault + "." + AGAIN);
  }
}
