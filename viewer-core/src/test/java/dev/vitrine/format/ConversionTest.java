package dev.vitrine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.Asset;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.JvmPlatform;
import dev.vitrine.vfs.LocalFile;
import dev.vitrine.vfs.ModelCatalog;
import dev.vitrine.vfs.Platform;
import dev.vitrine.vfs.ScriptedNetwork;
import dev.vitrine.vfs.Transfer;
import dev.vitrine.vfs.VirtualFileSystem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A format that is one line in the list and a converter gets all that glTF has. */
class ConversionTest {
  private static final String TRIANGLE = "TRI\ncorner 0 0 0\ncorner 2 0 0\ncorner 0 3 0\n";
  private static final String PAINTED = TRIANGLE + "paint red.paint\n";

  private final ManualScheduler scheduler = new ManualScheduler();
  private final InProcessParts host = new InProcessParts(scheduler);
  private final ScriptedNetwork network = new ScriptedNetwork();
  private final JvmPlatform jvm = new JvmPlatform();
  private final Formats formats = TestFormats.withTri(scheduler);
  private final VirtualFileSystem vfs =
      new VirtualFileSystem(formats.signatures(), new Platform(network, jvm, jvm, scheduler));
  private final List<String> warnings = new ArrayList<>();
  private final Warnings warn = (code, message) -> warnings.add(code.id() + ": " + message);
  private final Cancellation cancellation = new Cancellation();
  private final Transfer transfer = new Transfer(warn, fraction -> {}, cancellation, false, false);

  ConversionTest() {
    host.services.put(TriFormat.PART, Conversion.service(Map.of("TRI", new TriFormat())));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static LocalFile file(String path, String text) {
    return LocalFile.of(path, Bytes.of(bytes(text)));
  }

  private Task<ModelFormat.Opened> start(Task<ModelCatalog> found) {
    ImportContext context =
        new ImportContext(new Parts(host), (index, image) -> {}, warn, cancellation);
    return found
        .then(catalog -> catalog.open(catalog.models().get(0), transfer))
        .then(files -> formats.open(files, context));
  }

  private ModelFormat.Opened open(Task<ModelCatalog> found) {
    Task<ModelFormat.Opened> opened = start(found);
    scheduler.runDeferred();
    return opened.result();
  }

  private ModelFormat.Opened drop(LocalFile... files) {
    return open(vfs.openFiles(List.of(files), transfer));
  }

  @Test
  void contentDecidesTheFormat() {
    ModelFormat.Opened opened = drop(file("misnamed.glb", TRIANGLE));
    assertThat(opened.asset().meshes()).hasSize(1);
    assertThat(FileHead.of(opened.gltf().content()).startsWith("glTF")).isTrue();
    assertThat(warnings).isEmpty();

    host.started.clear();
    assertThat(drop(LocalFile.of("misnamed.tri", opened.gltf().content())).asset().meshes())
        .hasSize(1);
    assertThat(host.started).as("the workers that a GLB starts").isEmpty();
  }

  @Test
  void sideFilesAndTexturesAreFoundAsThoseOfGltfAre() {
    Asset asset =
        drop(
                file("box/a.tri", PAINTED),
                file("box/RED.paint", "C:\\work\\red.png"),
                file("box/textures/red.png", "the picture"))
            .asset();
    assertThat(asset.images().get(0).file().toArray()).isEqualTo(bytes("the picture"));
    assertThat(warnings)
        .anyMatch(
            warning ->
                warning.startsWith("path-guessed") && warning.contains("box/textures/red.png"));
  }

  @Test
  void aLinkFetchesItsSideFilesFromBesideItself() {
    network.serve("m/a.tri", bytes(PAINTED));
    network.serve("m/red.paint", bytes("red.png"));
    network.serve("m/red.png", bytes("the picture"));
    Asset asset = open(vfs.openUrl("m/a.tri", transfer)).asset();
    assertThat(asset.images().get(0).file().toArray()).isEqualTo(bytes("the picture"));
  }

  @Test
  void aMissingSideFileKeepsItsCodeThereAndBack() {
    assertThat(drop(file("a.tri", PAINTED)).asset().meshes()).hasSize(1);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("missing-file: red.paint is missing");
  }

  @Test
  void aDamagedFileFailsInTheConvertersWords() {
    assertThatThrownBy(() -> drop(file("a.tri", TRIANGLE + "corner 1\n")))
        .hasMessage("a.tri is damaged at line 5.")
        .extracting("problem.code")
        .isEqualTo(ProblemCode.INVALID_MODEL);
  }

  @Test
  void cancellingTheLoadEndsTheWorker() {
    Task<ModelFormat.Opened> opened =
        start(vfs.openFiles(List.of(file("a.tri", TRIANGLE)), transfer));
    assertThat(host.running).containsExactly(TriFormat.PART);
    cancellation.cancel();
    scheduler.runDeferred();
    assertThat(host.running).isEmpty();
    assertThat(opened.isEnded()).isFalse();
  }

  @Test
  void gltfIsPreferredAndRefusalsNameEveryFormat() {
    List<LocalFile> both = List.of(file("a.tri", TRIANGLE), file("b.gltf", "{\"asset\":{}}"));
    assertThat(vfs.openFiles(both, transfer).result().models()).containsExactly("b.gltf", "a.tri");
    assertThatThrownBy(() -> drop(file("a.tri", "a list of groceries")))
        .hasMessageContainingAll(
            "not a glTF, 3MF, OBJ, PLY, STL, SOG, SPZ, SPLAT or TRI model",
            "Open a .glb, .gltf, .3mf, .obj, .ply, .stl, .sog, .spz, .splat or .tri file");
  }
}
