package dev.vitrine.effect.link;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.effect.layer.Layer;
import dev.vitrine.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code setEffect}, checked for their form.
 *
 * @param name tells it from the viewer's other effects; empty by default
 * @param materials null for all
 * @param textures the names of those that are given
 */
public record Options(
    String name,
    @Nullable List<String> materials,
    Map<String, Json> parameters,
    List<String> textures,
    Map<String, String> directives,
    Map<String, String> layer,
    Map<String, String> libraries) {
  private static final List<String> NAMES =
      List.of("name", "materials", "parameters", "textures", "directives", "layer", "libraries");

  public static Options read(Json options) {
    for (String name : options.keys()) {
      if (!NAMES.contains(name)) {
        throw EffectProblem.inOptions(
            "There is no option " + name + ". Name " + Words.choice(NAMES) + ".");
      }
    }
    Json name = options.member("name");
    if (name != null && name.text() == null) {
      throw EffectProblem.inOptions("The option name must be a string.");
    }
    return new Options(
        name == null ? "" : requireNonNull(name.text()),
        materials(options.member("materials")),
        members(options, "parameters"),
        new ArrayList<>(members(options, "textures").keySet()),
        texts(options, "directives"),
        layer(options),
        texts(options, "libraries"));
  }

  /**
   * By the name that includes it, or else by the file's name at the end of that, which may be given
   * with .fx after it.
   */
  public @Nullable String library(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return libraries.getOrDefault(path, libraries.getOrDefault(file, libraries.get(file + ".fx")));
  }

  private static @Nullable List<String> materials(@Nullable Json list) {
    if (list == null) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      String name = list.item(i).text();
      if (name != null) {
        names.add(name);
      }
    }
    if (names.size() != list.size()) {
      throw EffectProblem.inOptions("The option materials must be a list of names.");
    }
    return names;
  }

  private static Map<String, String> layer(Json options) {
    Map<String, String> settings = new LinkedHashMap<>();
    Json layer = options.member("layer");
    String preset = layer == null ? null : layer.text();
    if (preset != null) {
      settings.put("layer", preset);
    } else {
      members(options, "layer").forEach((name, value) -> settings.put(name, asText(value)));
    }
    settings.forEach(
        (name, value) -> {
          String fault = Layer.fault(name, value);
          if (fault != null) {
            throw EffectProblem.inOptions(fault);
          }
        });
    return settings;
  }

  private static String asText(Json value) {
    return switch (value.kind()) {
      case STRING -> requireNonNull(value.text());
      case BOOLEAN -> String.valueOf(value.isTrue());
      case NUMBER -> Double.isFinite(value.number()) ? Decimals.text(value.number()) : "";
      default -> "";
    };
  }

  private static Map<String, String> texts(Json options, String option) {
    Map<String, String> texts = new LinkedHashMap<>();
    members(options, option)
        .forEach(
            (name, value) -> {
              String text = value.text();
              if (text == null) {
                throw EffectProblem.inOptions(
                    "In the option " + option + ", " + name + " must be a string.");
              }
              texts.put(name, text);
            });
    return texts;
  }

  private static Map<String, Json> members(Json options, String option) {
    Map<String, Json> members = new LinkedHashMap<>();
    Json object = options.member(option);
    if (object == null) {
      return members;
    }
    if (object.kind() != Json.Kind.OBJECT) {
      throw EffectProblem.inOptions(
          "The option " + option + " must be an object, with a value for each name.");
    }
    for (String name : object.keys()) {
      Json value = object.member(name);
      if (value != null) {
        members.put(name, value);
      }
    }
    return members;
  }
}
