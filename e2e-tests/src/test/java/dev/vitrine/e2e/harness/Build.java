package dev.vitrine.e2e.harness;

import java.util.Locale;

/** The engine's two compilations. {@code @ParameterizedTest @EnumSource} runs a test on both. */
public enum Build {
  WASM,
  JS;

  /** What {@code viewer.backend} says. */
  public String backend() {
    return name().toLowerCase(Locale.ROOT);
  }
}
