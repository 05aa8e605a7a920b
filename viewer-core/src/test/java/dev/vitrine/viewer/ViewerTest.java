package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.vfs.Network;
import dev.vitrine.vfs.ScriptedNetwork;
import dev.vitrine.viewer.Loader.State;
import dev.vitrine.viewer.attribute.Attributes;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;

class ViewerTest {
  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final Loader loader = viewer.loader();

  /**
   * A model that takes every pass: textured, blended, glass, skinned, morphed, lit and animated.
   */
  private static GltfBuilder busy(String name) {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder joint = gltf.node(name);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
        .influences(0, new double[12], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
        .target(0, 0, 1, 0, 0, 1, 0, 0, 1);
    NodeBuilder body = gltf.node("Body").mesh(mesh).skin(gltf.skin(joint));
    joint
        .child("Crate")
        .mesh(
            Shapes.cube(1),
            gltf.material("Wood").colorTexture(gltf.texture(Picture.solid(Rgba.RED))));
    gltf.node("Veil").mesh(Shapes.cube(2), gltf.material("Veil").blend().doubleSided());
    gltf.node("Case")
        .mesh(Shapes.cube(3), gltf.material("Glass").khr("transmission", "transmissionFactor", 1));
    gltf.node("Sun").light(gltf.light("directional", 1));
    gltf.clip("Dance")
        .rotation(joint, 0.5, 4, t -> new Quaterniond().rotationY(t))
        .channel(body, "weights", new double[] {0, 0.5}, 0, 1);
    return gltf;
  }

  private void set(String... attributes) {
    for (String attribute : attributes) {
      String[] parts = attribute.split("=", -1);
      Attributes.apply(viewer, parts[0], parts[1]);
    }
  }

  private String shown() {
    return viewer.loadedModel().model().entity(0).name();
  }

  private ScriptedNetwork.Pending startDownload() {
    String url = ScriptedNetwork.SITE + "slow.glb";
    host.network.hold(url);
    loader.openUrl(url);
    host.run(5);
    return host.network.pending.get(url);
  }

  private void finish(ScriptedNetwork.Pending download) {
    download
        .reply()
        .complete(
            new Network.Received(ScriptedNetwork.SITE + "slow.glb", Bytes.of(busy("Slow").glb())));
    host.run(5);
  }

  @Test
  void goesFromEmptyThroughLoadingToReadyAndBack() {
    assertThat(loader.state()).isEqualTo(State.EMPTY);
    ScriptedNetwork.Pending download = startDownload();
    Task<Task.Done> settled = viewer.whenSettled();
    host.run(5);
    assertThat(loader.state()).isEqualTo(State.LOADING);
    assertThat(settled.isEnded()).isFalse();

    finish(download);
    assertThat(loader.state()).isEqualTo(State.READY);
    assertThat(settled.isEnded()).isTrue();
    assertThat(host.news).containsExactly("load");

    loader.close();
    assertThat(loader.state()).isEqualTo(State.EMPTY);
    assertThat(viewer.loadedModel()).isNull();
  }

  @Test
  void theCameraCanBackAwayFromAllThatAClipShowsAndNoFurtherFromAStillModel() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder cube = gltf.node("Cube").mesh(Shapes.cube(2), gltf.material("Plain"));
    gltf.clip("Grow")
        .channel(cube, "scale", new double[] {0, 0.1, 9}, 1, 1, 1, 50, 50, 50, 50, 50, 50);
    double fits = 1.05 * Math.sqrt(3) / Math.sin(Math.toRadians(15));
    host.open(gltf);
    assertThat(farthestOrbit()).isCloseTo(fits, withinPercentage(0.1));

    set("autoplay=");
    host.open(gltf);
    host.run(20);
    assertThat(viewer.camera().radius()).isCloseTo(fits, withinPercentage(0.1));
    assertThat(farthestOrbit()).isCloseTo(50 * fits, withinPercentage(0.1));
  }

  private double farthestOrbit() {
    viewer.camera().zoom(100);
    viewer.jumpCameraToGoal();
    return viewer.camera().radius();
  }

  @Test
  void aFailureLeavesTheLastModelOnShowAndTheNextOneLoads() {
    host.open(busy("First"));
    loader.openUrl("nowhere.glb");
    host.run(5);
    assertThat(loader.state()).isEqualTo(State.FAILED);
    assertThat(shown()).isEqualTo("First");

    host.open(busy("Next"));
    assertThat(shown()).isEqualTo("Next");
    assertThat(host.news).containsExactly("load", "error not-found", "load");
  }

  @Test
  void theLastSourceWinsHoweverLateTheOthersArrive() {
    ScriptedNetwork.Pending download = startDownload();
    host.network.serve("quick.glb", busy("Quick").glb());
    loader.openUrl("quick.glb");
    host.open(busy("Last"));
    assertThat(download.cancellation().isCancelled()).isTrue();

    finish(download);
    assertThat(shown()).isEqualTo("Last");
    assertThat(host.news).containsExactly("load");
  }

  @Test
  void nothingIsLeftUndisposed() {
    GltfBuilder plain = new GltfBuilder();
    plain.node("Cube").mesh(Shapes.cube(1), plain.material("Plain"));
    host.open(plain);
    viewer.suspend();
    Set<Resource> shared = host.device.live();
    assertThat(shared)
        .noneMatch(resource -> resource instanceof Buffer || resource instanceof Target);

    host.network.serve("sky.hdr", Picture.solid(Rgba.WHITE).hdr());
    set("shadow-intensity=1", "light-shadows=", "skybox-image=sky.hdr");
    set("ambient-occlusion=", "show-edges=");
    host.open(busy("First"));
    viewer.resize(32, 48, 2);
    set("tone-mapping=aces");
    host.run(5);
    host.open(busy("Second"));
    assertThat(host.news).containsExactly("load", "load", "load");
    viewer.suspend();
    assertThat(host.device.live()).isEqualTo(shared);
  }

  @Test
  void aNewDeviceGetsTheModelWithoutAnotherDownload() {
    host.open(busy("Model"));
    host.replaceDevice();
    viewer.contextLost();
    host.run(5);
    assertThat(host.device.draws("surface/Default")).isNotEmpty();
    assertThat(host.network.requests).hasSize(1);
    assertThat(host.news).containsExactly("load");
  }

  @Test
  void aGpuThatRefusesOrRunsOutIsAnErrorAndTheNextModelLoads() {
    host.device.refuses = target -> target instanceof Target.Multisampled;
    host.open(busy("Refused"));
    host.device.refuses = target -> false;
    host.device.outOfMemory = true;
    host.open(busy("Too large"));
    host.device.outOfMemory = false;
    host.open(busy("Fine"));
    assertThat(host.news).containsExactly("error gpu-limit", "error gpu-limit", "load");
  }

  @Test
  void anIdleViewerDrawsNothingAndAChangeDrawsOnce() {
    host.open(busy("Model"));
    assertThat(host.run(100)).as("wants frames").isFalse();
    int draws = host.device.drawCount;
    int frames = host.framesShown;
    viewer.frame(1e6);
    assertThat(host.device.drawCount).isEqualTo(draws);

    set("exposure=2");
    assertThat(host.run(100)).as("wants frames").isFalse();
    assertThat(host.framesShown).isEqualTo(frames + 1);
  }

  @Test
  void offScreenEvenAnAnimationRests() {
    set("autoplay=");
    host.open(busy("Model"));
    viewer.setOnScreen(false);
    int draws = host.device.drawCount;
    assertThat(host.run(5)).as("wants frames").isFalse();
    assertThat(host.device.drawCount).isEqualTo(draws);

    viewer.setOnScreen(true);
    assertThat(host.run(5)).as("wants frames").isTrue();
    assertThat(host.device.drawCount).isGreaterThan(draws);
  }

  /** So few frames are run that no optimising compiler has removed an allocation yet. */
  @Test
  void aSteadyFrameAllocatesNothing() {
    set("autoplay=", "auto-rotate=", "auto-rotate-delay=0", "shadow-intensity=1", "light-shadows=");
    set("ambient-occlusion=", "show-edges=");
    host.open(busy("Model"));
    host.device.recording = false;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    host.run(40);

    // The JVM itself allocates now and then, as it compiles. What a frame allocates shows in every
    // run.
    long least = Long.MAX_VALUE;
    int frames = host.framesShown;
    for (int run = 0; run < 5; run++) {
      viewer.camera().orbit(1, 0);
      long before = threads.getCurrentThreadAllocatedBytes();
      host.run(10);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(host.framesShown).isEqualTo(frames + 50);
    assertThat(least).as("bytes in ten frames").isZero();
  }
}
