package dev.vitrine.material;

import java.util.HashMap;
import java.util.Map;

/** The built-in effects, each read when first wanted. */
public final class Effects {
  private final ShaderFiles files;
  private final Map<String, Effect> byName = new HashMap<>();

  public Effects(ShaderFiles files) {
    this.files = files;
  }

  public Effect named(String name) {
    return byName.computeIfAbsent(name, key -> fromText(key, files.read(key + ".effect")));
  }

  /** One more effect, which may include the built-in files. */
  public Effect fromText(String name, String text) {
    return new GlslEffect(name, text, files);
  }
}
