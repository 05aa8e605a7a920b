package dev.vitrine.viewer;

import static dev.vitrine.vfs.ScriptedNetwork.SITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.Converters;
import dev.vitrine.format.Conversion;
import dev.vitrine.gpu.Texture;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.part.Message;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.vfs.Network;
import dev.vitrine.vfs.ScriptedNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A load that shows its shape first. */
class ProgressiveTest {
  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final List<Runnable> imagesToCome = new ArrayList<>();
  private Map<String, byte[]> files;
  private ScriptedNetwork.Pending download;

  ProgressiveTest() {
    viewer.loader().setProgressive(true);
  }

  /** Its images are 5, 6 and 7 pixels wide, as no other texture is. */
  private static GltfBuilder crate() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Crate")
        .mesh(
            Shapes.cube(1),
            gltf.material("Wood")
                .colorTexture(gltf.texture(new Picture(5, 1, (u, v) -> Rgba.RED)))
                .metallicRoughnessTexture(gltf.texture(new Picture(6, 1, (u, v) -> Rgba.RED)))
                .texture("emissiveTexture", gltf.texture(new Picture(7, 1, (u, v) -> Rgba.RED)))
                .emissive(1, 1, 1));
    return gltf;
  }

  private void openShapeOfGlb() {
    host.network.hold(SITE + "crate.glb");
    viewer.loader().openUrl("crate.glb");
    download = host.network.pending.get(SITE + "crate.glb");
    Network.Received file = new Network.Received(SITE + "crate.glb", Bytes.of(crate().glb()));
    download
        .listener()
        .receiveShape(
            file,
            view -> {
              Task<Bytes> there = new Task<>();
              imagesToCome.add(() -> there.complete(view));
              return there;
            });
    host.run(5);
    imagesToCome.add(() -> download.reply().complete(file));
  }

  private void sendRestOfGlb() {
    imagesToCome.forEach(Runnable::run);
    host.run(5);
  }

  private void openGltf(GltfBuilder model) {
    files = model.files("crate");
    files.keySet().forEach(name -> host.network.hold(SITE + name));
    viewer.loader().openUrl("crate.gltf");
    send("crate.gltf");
  }

  private void send(String name) {
    ScriptedNetwork.Pending request = host.network.pending.get(SITE + name);
    request.listener().expect(files.get(name).length);
    request.listener().receive(files.get(name).length);
    request.reply().complete(new Network.Received(SITE + name, Bytes.of(files.get(name))));
    host.run(5);
  }

  private List<Integer> textureWidths() {
    assertThat(host.device.draws("surface/Default")).isNotEmpty();
    return host.device.live().stream()
        .map(resource -> resource instanceof Texture texture ? texture.descriptor().width() : 0)
        .filter(width -> width >= 5 && width <= 7)
        .sorted()
        .toList();
  }

  @Test
  void aGlbShowsItsShapeAndThenEachTextureWithNoNewProgram() {
    openShapeOfGlb();
    Task<Task.Done> settled = viewer.whenSettled();
    int programs = host.device.programs.size();
    assertThat(host.news).containsExactly("shape");
    assertThat(textureWidths()).isEmpty();

    imagesToCome.get(1).run();
    assertThat(host.run(3)).as("wants frames while it waits").isFalse();
    assertThat(textureWidths()).containsExactly(6);
    assertThat(host.framesShown).isEqualTo(2);
    assertThat(settled.isEnded()).isFalse();

    sendRestOfGlb();
    assertThat(host.news).containsExactly("shape", "load");
    assertThat(textureWidths()).containsExactly(5, 6, 7);
    assertThat(settled.isEnded()).isTrue();
    assertThat(host.device.programs).hasSize(programs);
    assertThat(viewer.modelsShown()).isOne();
  }

  @Test
  void aModelThatIsAllThereHasNoPictureWithoutTextures() {
    host.open(crate());
    assertThat(host.news).containsExactly("load");
    assertThat(host.framesShown).isOne();
  }

  @Test
  void withoutTheAttributeAShapeIsNotTaken() {
    viewer.loader().setProgressive(false);
    openShapeOfGlb();
    assertThat(host.news).isEmpty();
    sendRestOfGlb();
    assertThat(host.news).containsExactly("load");
  }

  @Test
  void aGltfHasTheLinkForItsBufferAndThenForTwoImagesAtATime() {
    openGltf(crate());
    assertThat(host.network.requests).containsExactly(SITE + "crate.gltf", SITE + "crate.bin");
    send("crate.bin");
    assertThat(host.news).containsExactly("shape");
    assertThat(host.network.requests).endsWith(SITE + "crate0.png", SITE + "crate1.png");
    assertThat(host.progress).isLessThan(0.5);

    send("crate0.png");
    assertThat(textureWidths()).containsExactly(5);
    send("crate2.png");
    host.network.pending.get(SITE + "crate1.png").reply().complete(Network.Fault.INTERRUPTED);
    host.run(5);
    assertThat(host.news).containsExactly("shape", "warning image-missing", "load");
    assertThat(textureWidths()).containsExactly(5, 7);
  }

  @Test
  void aConvertedModelShowsItsShapeBeforeItsImageToo() {
    host.parts.services.put(
        Conversion.PART,
        Conversion.service(Converters.all(null, JacksonJson::parse, new ManualScheduler())));
    String obj = "mtllib a.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
    host.network.serve("a.obj", obj.getBytes(UTF_8));
    host.network.serve("a.mtl", "newmtl wood\nmap_Kd wood.png\n".getBytes(UTF_8));
    host.network.hold(SITE + "wood.png");
    files = Map.of("wood.png", new Picture(5, 1, (u, v) -> Rgba.RED).png());
    viewer.loader().openUrl("a.obj");
    host.run(10);
    assertThat(host.news).containsExactly("shape");
    send("wood.png");
    assertThat(textureWidths()).containsExactly(5);
  }

  @Test
  void imagesThatNameOneFileShareATexture() {
    openGltf(crate().edit(root -> root.withObject("/images/2").put("uri", "crate0.png")));
    List.of("crate.bin", "crate0.png", "crate1.png").forEach(this::send);
    var images = viewer.loadedModel().model().images();
    assertThat(host.news).containsExactly("shape", "load");
    assertThat(images.get(2)).isEqualTo(images.get(0));
    assertThat(images.get(2).file().toArray()).isEqualTo(files.get("crate0.png"));
  }

  @Test
  void aDownloadThatBreaksLeavesTheShapeOnShow() {
    openShapeOfGlb();
    Task<Bytes> export = viewer.loadedModel().export(new Message());
    Task<Task.Done> settled = viewer.whenSettled();
    download.reply().complete(Network.Fault.INTERRUPTED);
    host.run(3);
    assertThat(host.news).containsExactly("shape", "error network-failed");
    assertThatThrownBy(export::result).hasMessageContaining("the connection broke");
    assertThat(settled.isEnded()).isTrue();

    host.replaceDevice();
    viewer.contextLost();
    host.run(5);
    assertThat(textureWidths()).isEmpty();
    host.open(crate());
    assertThat(host.news).endsWith("load");
  }

  @Test
  void aNewSourceEndsTheDownloadAndWhatWaitsForIt() {
    openShapeOfGlb();
    Task<Bytes> export = viewer.loadedModel().export(new Message());
    host.open(crate());
    assertThat(download.cancellation().isCancelled()).isTrue();
    assertThatThrownBy(export::result).hasMessageContaining("not downloaded in full");
    sendRestOfGlb();
    assertThat(host.news).containsExactly("shape", "load");
  }

  @Test
  void aNewDeviceGetsTheShapeWithTheTexturesSoFarAndThenTheRest() {
    openShapeOfGlb();
    imagesToCome.get(0).run();
    host.replaceDevice();
    viewer.contextLost();
    host.run(5);
    assertThat(textureWidths()).containsExactly(5);
    sendRestOfGlb();
    assertThat(textureWidths()).containsExactly(5, 6, 7);
    assertThat(host.news).containsExactly("shape", "load");
  }
}
