package dev.vitrine.material;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The macros that pick one variant of an effect. */
public final class Directives {
  private final Map<String, String> macros = new LinkedHashMap<>();

  public Directives set(String name, String value) {
    macros.put(name, value);
    return this;
  }

  public Directives set(String name, int value) {
    return set(name, Integer.toString(value));
  }

  public Directives enable(String name, boolean enabled) {
    if (enabled) {
      return set(name, 1);
    }
    macros.remove(name);
    return this;
  }

  public Directives include(Directives other) {
    macros.putAll(other.macros);
    return this;
  }

  public boolean has(String name) {
    return macros.containsKey(name);
  }

  /** A definition for each macro that matters. Equal text means the same variant. */
  public String definitions(Predicate<String> matters) {
    StringBuilder text = new StringBuilder();
    macros.forEach(
        (name, value) -> {
          if (matters.test(name)) {
            text.append("#define ").append(name).append(' ').append(value).append('\n');
          }
        });
    return text.toString();
  }
}
