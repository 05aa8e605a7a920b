package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.Resource;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.viewer.attribute.Attributes;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When ambient occlusion and edges are fetched and drawn, and what they cost. */
class ScreenSpaceTest {
  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final GltfBuilder gltf = new GltfBuilder();
  private final MaterialBuilder paint = gltf.material("Paint");
  private final Task<Task.Done> download = new Task<>();

  @BeforeEach
  void makeACube() {
    gltf.node("Cube").mesh(Shapes.cube(1), paint);
  }

  private void setBoth(String value) {
    Attributes.apply(viewer, "ambient-occlusion", value);
    Attributes.apply(viewer, "show-edges", value);
  }

  private List<String> nextFrame() {
    host.device.draws.clear();
    viewer.invalidate();
    viewer.drawNow();
    return host.device.draws.stream().map(draw -> draw.program().name()).toList();
  }

  private int widthOf(String pass) {
    return host.device.draws(pass).get(0).target().width();
  }

  @Test
  void loadWaitsForTheShadersAndItsFirstFrameHasBoth() {
    host.parts.shaders = download;
    setBoth("");
    host.open(gltf);
    assertThat(host.news).isEmpty();
    download.complete(Task.Done.DONE);
    assertThat(host.news).containsExactly("load");
    assertThat(host.device.draws("surface/Default"))
        .isNotEmpty()
        .allMatch(draw -> draw.defines("AMBIENT_OCCLUSION"));
    assertThat(host.device.draws("edges/Default")).isNotEmpty();
  }

  @Test
  void framesGoOnWithoutThemMeanwhileButNothingSettles() {
    host.parts.shaders = download;
    host.open(gltf);
    setBoth("");
    Attributes.apply(viewer, "ambient-occlusion", null);
    Task<Task.Done> settled = viewer.whenSettled();
    host.run(5);
    assertThat(nextFrame()).containsExactly("surface/Default");
    assertThat(settled.isEnded()).isFalse();
    download.complete(Task.Done.DONE);
    host.run(5);
    assertThat(settled.isEnded()).isTrue();
    assertThat(nextFrame())
        .containsExactly("g-buffer/Default", "edges/Detect", "surface/Default", "edges/Default");
  }

  @Test
  void shadersThatCannotBeHadAreAWarningAndAreAskedForAgain() {
    host.parts.shaders = Task.failed(new Failure(ProblemCode.ENGINE_UNAVAILABLE, "Offline."));
    Attributes.apply(viewer, "show-edges", "");
    host.open(gltf);
    assertThat(host.news).containsExactly("warning engine-unavailable", "load");
    assertThat(nextFrame()).containsExactly("surface/Default");
    host.parts.shaders = Task.done();
    Attributes.apply(viewer, "show-edges", "");
    assertThat(nextFrame()).contains("edges/Default");
  }

  @Test
  void aDebugViewHasNeitherAndTheirBuffersGoWithThem() {
    host.open(gltf);
    Set<Resource> plain = host.device.live();
    int targets = host.device.targets().size();
    setBoth("");
    nextFrame();
    assertThat(host.device.live()).hasSizeGreaterThan(plain.size());
    Attributes.apply(viewer, "debug-view", "normals");
    assertThat(nextFrame()).containsExactly("surface/Default");
    assertThat(host.device.targets()).hasSize(targets);
  }

  @Test
  void aPhonePaysByItsCssPixelsAndAHugeWindowIsCapped() {
    setBoth("");
    host.open(gltf);
    viewer.resize(390, 800, 3);
    nextFrame();
    assertThat(widthOf("ambient-occlusion/Default")).isEqualTo(390);
    assertThat(widthOf("g-buffer/Default")).isEqualTo(780);
    viewer.resize(4000, 4000, 1);
    nextFrame();
    assertThat(widthOf("ambient-occlusion/Default")).isEqualTo(1000);
    assertThat(widthOf("g-buffer/Default")).isLessThan(3000);
  }

  @Test
  void mergedBatchesAreAsFewCallsInTheGBuffer() {
    for (int i = 0; i < 20; i++) {
      gltf.node("Part").at(i, 0, 0).mesh(Shapes.cube(0.5), paint);
    }
    setBoth("");
    host.open(gltf);
    assertThat(nextFrame()).containsOnlyOnce("g-buffer/Default", "surface/Default");
  }

  @Test
  void slicesOfDepthShareOneGBufferAndTheLinesComeLast() {
    gltf.node("Site").at(0, -0.5, 0).rotate(-90, 1, 0, 0).mesh(Shapes.plane(1e4, 1e4), paint);
    setBoth("");
    Attributes.apply(viewer, "min-camera-orbit", "auto auto 1m");
    Attributes.apply(viewer, "camera-orbit", "0deg 85deg 3m");
    host.open(gltf);
    List<String> frame = nextFrame();
    assertThat(
            host.device.draws("surface/Default").stream()
                .map(Draw::values)
                .map(values -> values.get("ViewProjection"))
                .distinct())
        .hasSizeGreaterThan(1);
    assertThat(host.device.draws("g-buffer/Default")).hasSize(2);
    assertThat(frame)
        .containsOnlyOnce("ambient-occlusion/Default", "edges/Default")
        .endsWith("edges/Default");
  }
}
