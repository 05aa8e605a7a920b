package dev.vitrine.effect.bake;

import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.effect.baked.EffectProblem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes the command's files, and says which one failed and why. */
final class TextFiles {
  private TextFiles() {}

  /**
   * UTF-8, or UTF-16 if it is marked so. A byte of another encoding can only belong in a comment;
   * anywhere else the compiler points at it.
   */
  static String read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      TextEncoding marked = TextEncoding.markedIn(bytes);
      return marked == null
          ? new String(bytes, StandardCharsets.UTF_8)
          : new String(
              bytes,
              marked.markLength(),
              bytes.length - marked.markLength(),
              Charset.forName(marked.label()));
    } catch (IOException e) {
      throw EffectProblem.inOptions(
          Files.isRegularFile(file)
              ? "Could not read " + file + ". Check its permissions."
              : "There is no such file.");
    }
  }

  static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw EffectProblem.inOptions(
          "Could not write " + file + ". Check that its folder exists, and its permissions.");
    }
  }
}
