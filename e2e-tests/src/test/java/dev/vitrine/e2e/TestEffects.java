package dev.vitrine.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The effects in the test resources, and ways to put them on. Options are JavaScript. */
final class TestEffects {
  private TestEffects() {}

  static String source(String name) {
    return file(name + ".fx");
  }

  static String file(String name) {
    try (InputStream in = TestEffects.class.getResourceAsStream("effects/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Snapshot wear(ViewerPage viewer, String name, String options) {
    viewer.eval("await viewer.setEffect(arg, " + options + ")", source(name));
    return viewer.snapshot();
  }

  /** The fields of the error that {@code setEffect} rejects with. */
  @SuppressWarnings("unchecked")
  static Map<String, Object> refusal(ViewerPage viewer, String source, String options) {
    return (Map<String, Object>)
        viewer.eval(
            "await viewer.setEffect(arg, "
                + options
                + ").then(() => ({}), (e) => ({ ...e, message: e.message }))",
            source);
  }
}
