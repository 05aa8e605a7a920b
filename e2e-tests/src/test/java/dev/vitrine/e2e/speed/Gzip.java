package dev.vitrine.e2e.speed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** What a file costs to download from a host that compresses. */
final class Gzip {
  private Gzip() {}

  static double kilobytes(Path file) throws IOException {
    return packed(file).length / 1024.0;
  }

  static byte[] packed(Path file) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      Files.copy(file, gzip);
    }
    return packed.toByteArray();
  }
}
