package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.trace.TracePainter;
import dev.vitrine.trace.geometry.ScenePacker;
import dev.vitrine.viewer.attribute.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a viewer traces, what it shows meanwhile, and what makes it start again. */
class PathTracingTest {
  private static final String UNAVAILABLE = "warning path-tracing-unavailable";
  private static final int SAMPLES = 40;

  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final GltfBuilder gltf = new GltfBuilder();
  private final MaterialBuilder paint =
      gltf.material("Paint").colorTexture(gltf.texture(Picture.solid(Rgba.RED)));
  private final NodeBuilder cube = gltf.node("Cube").mesh(Shapes.cube(1), paint);
  private final List<Task<Task.Done>> fences = new ArrayList<>();
  private int treesBuilt;

  @BeforeEach
  void giveTheHostATracer() {
    host.parts.painters.put("tracer", TracePainter::new);
    host.parts.services.put(
        ScenePacker.PART,
        (job, files) -> {
          treesBuilt++;
          return ScenePacker.service().answer(job, files);
        });
    equipDevice(1e9);
    set("path-tracing", "");
    set("path-tracing-samples", String.valueOf(SAMPLES));
  }

  /** It draws into floats, and passes its fences between frames. */
  private void equipDevice(double textureBudget) {
    Map<PixelFormat, List<Integer>> formats =
        Map.of(
            PixelFormat.RGBA8, List.of(4),
            PixelFormat.RGBA16F, List.of(4),
            PixelFormat.RGBA32F, List.of());
    host.device.capabilities = new Capabilities(4096, 16, textureBudget, List.of(), formats);
    host.device.fences =
        () -> {
          fences.add(new Task<>());
          return fences.get(fences.size() - 1);
        };
  }

  private void set(String name, String value) {
    Attributes.apply(viewer, name, value);
  }

  private void passFences() {
    host.scheduler.advance(16);
    List<Task<Task.Done>> passed = List.copyOf(fences);
    fences.clear();
    passed.forEach(fence -> fence.complete(Task.Done.DONE));
  }

  private boolean run(int frames) {
    boolean wantsMore = false;
    for (int frame = 0; frame < frames; frame++) {
      passFences();
      wantsMore = host.run(1);
    }
    return wantsMore;
  }

  private void openAndFinish() {
    host.open(gltf);
    finish();
  }

  private void finish() {
    assertThat(run(150)).as("wants more frames").isFalse();
  }

  private void openAndGetUnderWay() {
    set("path-tracing-samples", "60000");
    host.open(gltf);
    run(30);
    assertThat(samples()).isPositive();
  }

  private int samples() {
    return viewer.pathTracing().samples();
  }

  private List<Draw> traces() {
    return host.device.draws("trace/Default");
  }

  private static float value(Draw draw, String name) {
    return draw.values().get(name).get(0);
  }

  private List<Resource> liveFloatSums() {
    return host.device.live().stream()
        .filter(
            each ->
                each instanceof Texture texture
                    && texture.descriptor().format() == PixelFormat.RGBA32F
                    && texture.descriptor().width() == 64)
        .toList();
  }

  @Test
  void loadDoesNotWaitForItAndWhenSettledDoes() {
    host.open(gltf);
    run(3);
    assertThat(host.news).containsExactly("load");
    assertThat(samples()).isLessThan(SAMPLES);
    Task<Task.Done> settled = viewer.whenSettled();
    for (int frame = 0; frame < 150 && !settled.isEnded(); frame++) {
      run(1);
    }
    assertThat(settled.isEnded()).isTrue();
    assertThat(samples()).isEqualTo(SAMPLES);
    assertThat(host.refinements).isSorted().doesNotHaveDuplicates().endsWith(SAMPLES);
  }

  @Test
  void theShaderIsTriedWhileTheTreeIsBuiltAndNoFramesAreSpentOnWaiting() {
    Task<Task.Done> slowWorker = new Task<>();
    host.parts.services.put(
        ScenePacker.PART,
        (job, files) -> slowWorker.then(done -> ScenePacker.service().answer(job, files)));
    host.open(gltf);
    assertThat(run(30)).isFalse();
    assertThat(traces()).hasSize(1);
    assertThat(samples()).isZero();
    slowWorker.complete(Task.Done.DONE);
    finish();
    assertThat(samples()).isEqualTo(SAMPLES);
  }

  @Test
  void eachRowGetsEachSampleOnceAndInOrder() {
    viewer.resize(1000, 701, 1);
    set("path-tracing-samples", "3");
    openAndFinish();
    int[] counts = new int[701];
    for (Draw draw : host.device.draws("trace/Keep")) {
      for (int row = 0; row < draw.viewport().height(); row++) {
        assertThat(value(draw, "SampleNumber")).isEqualTo(counts[draw.viewport().y() + row]++);
      }
    }
    assertThat(counts).containsOnly(3);
  }

  @Test
  void theTracedPictureFadesInOverSeveralFrames() {
    openAndFinish();
    List<Float> shares =
        host.device.draws("develop/Default").stream()
            .map(draw -> value(draw, "TracedShare"))
            .toList();
    assertThat(shares).isSorted().endsWith(1f).hasSizeGreaterThan(10);
    assertThat(shares.get(0)).isLessThan(0.3f);
  }

  @Test
  void aMoveIsRealTimeInTheNextFrameAndBuildsNothing() {
    openAndGetUnderWay();
    host.device.draws.clear();
    set("camera-orbit", "40deg 60deg auto");
    host.run(1);
    assertThat(samples()).isZero();
    assertThat(host.refinements).endsWith(0);
    run(3);
    assertThat(host.device.draws("surface/Default")).isNotEmpty();
    assertThat(host.device.draws("develop/Default")).isEmpty();
    assertThat(traces()).isEmpty();
    set("path-tracing-samples", "4");
    finish();
    assertThat(samples()).isEqualTo(4);
    assertThat(treesBuilt).isEqualTo(1);
    assertThat(host.device.draws("atlas/Default")).isEmpty();
  }

  @Test
  void anEditKeepsTheTreeAndANewPoseDoesNot() {
    openAndFinish();
    host.refinements.clear();
    viewer.withModel(loaded -> loaded.model().setValue(0, SurfaceValue.ROUGHNESS, new float[] {0}));
    finish();
    assertThat(host.refinements).startsWith(0).endsWith(SAMPLES);
    assertThat(treesBuilt).isEqualTo(1);
    viewer.withModel(loaded -> loaded.model().scene().markMoved());
    finish();
    assertThat(treesBuilt).isEqualTo(2);
  }

  @Test
  void anotherToneCurveKeepsTheSamples() {
    openAndFinish();
    host.refinements.clear();
    host.device.draws.clear();
    set("tone-mapping", "agx");
    finish();
    assertThat(traces()).isEmpty();
    assertThat(host.refinements).isEmpty();
    assertThat(host.device.draws("develop/Default"))
        .isNotEmpty()
        .allMatch(draw -> draw.defines("TONE_MAPPING_AGX"));
  }

  @Test
  void moreSamplesAreAddedAndFewerStartAfresh() {
    openAndFinish();
    host.device.draws.clear();
    set("path-tracing-samples", "42");
    finish();
    assertThat(traces()).extracting(draw -> value(draw, "SampleNumber")).containsOnly(40f, 41f);
    set("path-tracing-samples", "-3");
    finish();
    assertThat(samples()).isEqualTo(1);
  }

  @Test
  void itStopsWithoutFramesAndOffScreenAndThenGoesOn() {
    openAndGetUnderWay();
    for (int i = 0; i < 10; i++) {
      passFences();
    }
    assertThat(fences).isEmpty();
    run(2);
    assertThat(fences).isNotEmpty();
    viewer.setOnScreen(false);
    assertThat(run(12)).isFalse();
    assertThat(fences).isEmpty();
    int before = samples();
    host.refinements.clear();
    viewer.setOnScreen(true);
    run(30);
    assertThat(host.refinements).isNotEmpty().allMatch(count -> count > before);
  }

  @Test
  void aClipThatPlaysIsNotTracedAndDoesNotHoldUpSettling() {
    gltf.clip("Rise").channel(cube, "translation", new double[] {0, 9}, 0, 0, 0, 0, 1, 0);
    set("autoplay", "");
    host.open(gltf);
    Task<Task.Done> settled = viewer.whenSettled();
    run(30);
    assertThat(settled.isEnded()).isTrue();
    assertThat(treesBuilt).isZero();
  }

  @ParameterizedTest
  @CsvSource({"debug-view, normals", "section-plane, 1 0 0 0"})
  void whatOnlyRealTimeShowsIsWarnedOfOnceAndHoldsItOffWhileItLasts(String name, String value) {
    openAndFinish();
    set(name, value);
    finish();
    set("camera-orbit", "40deg 60deg auto");
    finish();
    assertThat(host.news).containsExactly("load", UNAVAILABLE);
    assertThat(samples()).isZero();
    set(name, null);
    finish();
    assertThat(samples()).isEqualTo(SAMPLES);
  }

  private void assertStaysRealTime() {
    host.open(gltf);
    Task<Task.Done> settled = viewer.whenSettled();
    finish();
    assertThat(settled.isEnded()).isTrue();
    assertThat(host.news).containsExactlyInAnyOrder("load", UNAVAILABLE);
    assertThat(host.refinements).isEmpty();
  }

  @Test
  void aDeviceWithoutFloatsStaysRealTime() {
    host.replaceDevice();
    assertStaysRealTime();
  }

  @Test
  void aDeviceThatRefusesTheSumsStaysRealTime() {
    host.device.refuses =
        target -> target instanceof Target.Attached images && images.textures().size() > 2;
    assertStaysRealTime();
  }

  @Test
  void aDeviceThatRunsOutOfMemoryStaysRealTime() {
    set("path-tracing", null);
    openAndFinish();
    host.device.outOfMemory = true;
    set("path-tracing", "");
    finish();
    assertThat(host.news).containsExactly("load", UNAVAILABLE);
    assertThat(samples()).isZero();
  }

  @Test
  void aModelPastTheLimitStaysRealTime() {
    gltf.node("Ball").mesh(Shapes.sphere(1, 128), paint);
    equipDevice(1e6);
    assertStaysRealTime();
    assertThat(treesBuilt).isZero();
  }

  @Test
  void aPartThatCannotBeFetchedLeavesRealTime() {
    host.parts.painters.clear();
    assertStaysRealTime();
  }

  @Test
  void linesAreLeftOutWithAWarning() {
    MeshBuilder wire = gltf.mesh();
    wire.primitive().positions(0, 0, 0, 1, 1, 1).mode(PrimitiveBuilder.Mode.LINES);
    gltf.node("Wire").mesh(wire);
    openAndFinish();
    assertThat(host.news).containsExactly("load", UNAVAILABLE);
    assertThat(samples()).isEqualTo(SAMPLES);
  }

  @Test
  void itStartsAgainOnTheNextContext() {
    openAndGetUnderWay();
    fences.clear();
    host.replaceDevice();
    equipDevice(1e9);
    viewer.contextLost();
    set("path-tracing-samples", "4");
    finish();
    assertThat(samples()).isEqualTo(4);
    assertThat(traces()).isNotEmpty();
  }

  @Test
  void turningItOffShowsRealTimeAndFreesTheSums() {
    openAndGetUnderWay();
    assertThat(liveFloatSums()).isNotEmpty();
    host.device.draws.clear();
    set("path-tracing", null);
    finish();
    assertThat(samples()).isZero();
    assertThat(host.device.draws("surface/Default")).isNotEmpty();
    assertThat(liveFloatSums()).isEmpty();
  }
}
