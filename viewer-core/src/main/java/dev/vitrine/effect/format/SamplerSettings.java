package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.output.Sampler;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands in a sampler's braces, in the words of Direct3D 9 or 10 and in any letter case. */
final class SamplerSettings {
  private final Map<String, String> state = new HashMap<>();

  SamplerSettings(@Nullable Sampler sampler) {
    if (sampler != null) {
      sampler.state().forEach((key, value) -> state.put(Words.lower(key), value));
    }
  }

  /** The name in {@code Texture = <name>}; empty if there is none. */
  String texture() {
    return String.join(
        "", Words.of(state.getOrDefault("texture", "").replace('<', ' ').replace('>', ' ')));
  }

  boolean smooth() {
    String filter = setting("Filter");
    return !(filter.contains("mag_point")
        || filter.contains("mag_mip_point")
        || filter.equals("point")
        || setting("MagFilter").equals("point"));
  }

  /** As {@link Baked.Reading} numbers them. */
  int wrap(String axis) {
    String mode = setting(axis);
    return mode.isEmpty() || mode.equals("wrap") ? 0 : mode.startsWith("mirror") ? 2 : 1;
  }

  private String setting(String key) {
    return Words.lower(state.getOrDefault(Words.lower(key), ""));
  }
}
