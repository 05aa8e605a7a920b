package dev.vitrine.vfs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Mutations;
import dev.vitrine.bytes.Signature;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DamagedArchiveTest {
  private static final Map<String, byte[]> FILES =
      Map.of("m/a.gltf", Rig.GLTF, "m/ä.bin", new byte[40]);

  @Provide
  Arbitrary<byte[]> zips() {
    byte[] stored = Packer.zip(FILES, ZipEntry.STORED, StandardCharsets.ISO_8859_1);
    return Arbitraries.oneOf(
        Mutations.of(stored),
        Mutations.of(Packer.zip(FILES)),
        Mutations.of(stored).map(inner -> Packer.zip(Map.of("inner.zip", inner))));
  }

  @Provide
  Arbitrary<byte[]> gzips() {
    return Mutations.of(Packer.gzip(Rig.GLB));
  }

  @Property(seed = "1", tries = 3000)
  void aZipGivesItsFilesOrATypedFailure(@ForAll("zips") byte[] zip) {
    Mutations.assertValueOrTypedFailure(
        new Rig().drop(Rig.file("a.zip", zip)).then(model -> model.read("ä.bin")));
  }

  @Property(seed = "2", tries = 1000)
  void aGzipGivesItsTrueContentOrATypedFailure(@ForAll("gzips") byte[] gzip) {
    Task<ModelFiles> model = new Rig().drop(Rig.file("a.glb.gz", gzip));
    Mutations.assertValueOrTypedFailure(model);
    if (Signature.isAt(gzip, 0, "\37\213")) {
      model.listen(
          opened -> assertThat(opened.content().toArray()).isEqualTo(Rig.GLB), failure -> {});
    }
  }
}
