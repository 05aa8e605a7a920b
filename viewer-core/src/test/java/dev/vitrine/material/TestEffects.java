package dev.vitrine.material;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The built-in effects, read from the class path. */
public final class TestEffects {
  private TestEffects() {}

  public static Effects builtIn() {
    return new Effects(TestEffects::read);
  }

  private static String read(String name) {
    try (InputStream in = TestEffects.class.getResourceAsStream("/dev/vitrine/shaders/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
