package dev.vitrine.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs a program to its end. */
public final class Command {
  private Command() {}

  /** The path of one that the project's npm packages bring. */
  public static String npmTool(String name) {
    return Site.PROJECT.resolve("node_modules/.bin").resolve(name).toString();
  }

  /** Gives all that it printed, and fails the test with that if it fails. */
  public static String run(Path folder, String... command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
