package dev.vitrine.gltf.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContainerTest extends ImportTest {
  @Test
  void readsAllThreeContainers() {
    for (Asset asset : List.of(load(), importer.load(gltf.embedded()), loadSeparateFiles())) {
      assertThat(asset.meshes().get(0).primitives().get(0).geometry().positions().toFloats())
          .containsExactly(0, 0, 0, 1, 0, 0, 0, 2, 0);
    }
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void ignoresAWrongTotalLengthAndBytesAfterTheEnd() {
    byte[] file = Arrays.copyOf(gltf.glb(), gltf.glb().length + 21);
    LittleEndian.putInt(file, 8, 5);
    assertThat(importer.load(file).nodes()).hasSize(1);
  }

  @Test
  void everyTruncationIsCalledOne() {
    byte[] file = gltf.glb();
    for (int length = 4; length < file.length; length++) {
      assertRefused(Arrays.copyOf(file, length), ProblemCode.CUT_SHORT, "cut short");
    }
  }

  @Test
  void namesASeparateBufferThatIsCutShort() {
    Map<String, byte[]> files = gltf.files("m");
    importer.with(Map.of("m.bin", new byte[7]));
    assertRefused(files.get("m.gltf"), ProblemCode.CUT_SHORT, "m.bin is cut short", "36");
  }

  @Test
  void refusesOtherVersions() {
    byte[] binary = gltf.glb();
    binary[4] = 1;
    assertRefused(binary, ProblemCode.UNSUPPORTED_VERSION, "version 1");
    gltf.edit(root -> root.withObject("/asset").put("version", "2.1"));
    assertThat(load().nodes()).hasSize(1);
    gltf.edit(root -> root.withObject("/asset").put("minVersion", "1.0"));
    assertThat(load().nodes()).hasSize(1);
    gltf.edit(root -> root.withObject("/asset").put("minVersion", "2.1"));
    assertRefused(ProblemCode.UNSUPPORTED_VERSION, "version 2.1");
    gltf.edit(root -> root.withObject("/asset").put("version", "1.0"));
    assertRefused(ProblemCode.UNSUPPORTED_VERSION, "version 1.0");
  }

  @Test
  void saysThatOtherJsonIsNoModel() {
    assertRefused(
        "{\"name\": \"app\"}".getBytes(StandardCharsets.UTF_8),
        ProblemCode.INVALID_MODEL,
        "not a glTF model");
  }

  @Test
  void anUnknownExtensionIsAWarningUnlessRequired() {
    node.extension("ACME_sparkle");
    assertThat(load().metadata().extensions()).containsExactly("ACME_sparkle");
    assertWarned(ProblemCode.EXTENSION_IGNORED, "ACME_sparkle");
    gltf.require("ACME_sparkle");
    assertRefused(ProblemCode.UNSUPPORTED_EXTENSION, "ACME_sparkle");
  }

  @Test
  void aMissingImageIsAWarning() {
    material.colorTexture(texture());
    assertThat(loadSeparateFiles("m0.png").images()).containsExactly(new Image("m0.png", null));
    assertWarned(ProblemCode.IMAGE_MISSING, "m0.png");
  }

  @Test
  void oneErrorListsAllThatIsMissing() {
    material.colorTexture(texture());
    gltf.add("/buffers").set("uri", "normals.bin").set("byteLength", 36);
    Entry view = gltf.add("/bufferViews").set("buffer", 1).set("byteLength", 36);
    primitive.attribute(
        "NORMAL", gltf.data().emptyAccessor("VEC3", Component.FLOAT, 3).set("bufferView", view));
    assertThatThrownBy(() -> loadSeparateFiles("m.bin", "m0.png"))
        .hasMessageContaining("m.bin, normals.bin, m0.png");
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void fetchesOnlyWhatIsUsedAndHandsOnImagesBeforeTheGeometryArrives() {
    material.colorTexture(texture());
    gltf.material("Unused").colorTexture(texture());
    gltf.add("/buffers").set("uri", "unused.bin").set("byteLength", 4);
    Map<String, byte[]> files = gltf.files("m");
    Task<Bytes> buffer = new Task<>();
    importer.with(files).files.put("m.bin", buffer);

    Task<Asset> asset = importer.start(files.get("m.gltf"));
    assertThat(importer.requested).containsExactly("m.bin", "m0.png");
    assertThat(importer.arrived).containsOnlyKeys(0);
    assertThat(asset.isEnded()).isFalse();

    buffer.complete(Bytes.of(files.get("m.bin")));
    assertThat(asset.result().images().get(1).file()).isNull();
  }

  @Test
  void aCancelledImportFetchesNothing() {
    importer.cancellation.cancel();
    assertThat(importer.start(gltf.files("m").get("m.gltf")).isEnded()).isFalse();
    assertThat(importer.requested).isEmpty();
  }
}
