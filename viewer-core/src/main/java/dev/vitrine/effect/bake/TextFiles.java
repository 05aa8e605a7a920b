package dev.vitrine.effect.bake;

import dev.vitrine.effect.baked.EffectProblem;
import java.io.IOException;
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
      int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
      boolean wide = mark == 0xfeff || mark == 0xfffe;
      return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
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
