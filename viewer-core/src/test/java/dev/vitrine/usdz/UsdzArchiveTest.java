package dev.vitrine.usdz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the USDZ specification for the zip. */
class UsdzArchiveTest {
  private final UsdzArchive archive = new UsdzArchive();

  @Test
  void filesOfAnyLengthAreStoredAtMultiplesOf64WithTheRootLayerFirst(@TempDir Path folder)
      throws IOException {
    for (int length = 0; length < 130; length++) {
      archive.add("textures", "png", Bytes.of(new byte[length]));
    }
    byte[] zip = archive.finish(new UsdaText("Root").finish()).toArray();

    try (var read = new ZipFile(Files.write(folder.resolve("a.usdz"), zip).toFile())) {
      List<? extends ZipEntry> entries = Collections.list(read.entries());
      assertThat(entries).hasSize(131).allMatch(entry -> entry.getMethod() == ZipEntry.STORED);
      assertThat(entries.get(0).getName()).isEqualTo("model.usda");
      int at = 0;
      for (ZipEntry entry : entries) {
        assertThat(LittleEndian.unsignedShort(zip, at + 6)).as("flags").isZero();
        at +=
            30
                + LittleEndian.unsignedShort(zip, at + 26)
                + LittleEndian.unsignedShort(zip, at + 28);
        assertThat(at % 64).as(entry.getName()).isZero();
        at += read.getInputStream(entry).readAllBytes().length;
      }
    }
    assertThat(SavedStage.of(zip).files()).as("with good checksums").hasSize(131);
  }

  @Test
  void refusesMoreThanAZipCanCount() {
    Bytes empty = Bytes.of(new byte[0]);
    assertThatThrownBy(
            () -> Collections.nCopies(1 << 16, empty).forEach(file -> archive.add("a", "b", file)))
        .hasMessageContaining("too large for a USDZ");
  }
}
