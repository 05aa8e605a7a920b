package dev.vitrine.material;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** The built-in effects and those of the parts, read from the class path. */
public final class TestEffects {
  private TestEffects() {}

  public static Effects builtIn() {
    return new Effects(TestEffects::read);
  }

  private static String read(String name) {
    URL file =
        Stream.of("shaders", "screen-space", "splats", "tracer")
            .map(folder -> TestEffects.class.getResource("/dev/vitrine/" + folder + "/" + name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
