package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Target;
import dev.vitrine.material.Effects;
import dev.vitrine.material.TestEffects;
import dev.vitrine.problem.Warnings;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.pass.Passes;
import dev.vitrine.render.settings.Guide;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.TestModels;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

class FramePlanTest {
  private static final Warnings NO_WARNINGS =
      (code, message) -> {
        throw new AssertionError(message);
      };

  private final GltfBuilder gltf = new GltfBuilder();
  private final RecordingDevice device = new RecordingDevice();
  private final RenderSettings settings = new RenderSettings();
  private final Viewpoint viewpoint = new Viewpoint();
  private final List<Pass.Kind> passes = new ArrayList<>(Passes.IN_ORDER);

  private Renderer open() {
    Effects effects = TestEffects.builtIn();
    Graphics graphics = new Graphics(device, effects);
    settings.setEnvironment(graphics.studio().result(), null);
    viewpoint.setPose(new Matrix4d().translation(0, 0, 10));
    Renderer renderer =
        new Renderer(graphics, TestModels.of(gltf, effects).scene(), settings, passes);
    device.events.clear();
    device.draws.clear();
    return renderer;
  }

  private void show(Renderer renderer) {
    renderer.show(List.of(View.of(viewpoint, device.screen(), 64, 64)), NO_WARNINGS);
  }

  private void cube(double size, MaterialBuilder material) {
    gltf.node("Cube").mesh(Shapes.cube(size), material);
  }

  @Test
  void noPassReadsWhatOnlyALaterOneWrites() {
    for (int i = 0; i < passes.size(); i++) {
      for (Pass.Kind later : passes.subList(i + 1, passes.size())) {
        assertThat(later.writes()).noneMatch(passes.get(i).reads()::contains);
      }
    }
  }

  @Test
  void aPlainFrameIsOnePassThatKeepsNoDepthAndDiscardsItsSamples() {
    cube(1, gltf.material("Solid"));
    settings.setGuide(Guide.AXES, true);
    show(open());
    assertThat(device.events)
        .containsExactly(
            PassDescriptor.clearing(device.draws.get(0).target()),
            PassDescriptor.Store.COLOR,
            "resolve",
            "discard");
  }

  @Test
  void aNewPassComesAndGoesWithItsNeedAndMayAskForMoreFrames() {
    cube(1, gltf.material("Solid"));
    int[] drawn = {0};
    Pass refining =
        new Pass() {
          @Override
          public void draw(Frame frame) {
            drawn[0]++;
          }

          @Override
          public boolean wantsAnotherFrame() {
            return drawn[0] < 2;
          }
        };
    passes.add(
        new Pass.Kind(
            (scene, wanted) -> wanted.exposure() > 1,
            Set.of(),
            Set.of(Attachment.SCENE),
            context -> refining));
    Renderer renderer = open();
    show(renderer);
    assertThat(drawn[0]).isZero();
    settings.setExposure(2);
    show(renderer);
    assertThat(renderer.wantsAnotherFrame()).isTrue();
    show(renderer);
    assertThat(renderer.wantsAnotherFrame()).isFalse();
  }

  @Test
  void twoEyesGoToTheHalvesOfAForeignTargetThroughTheirOwnWindows() {
    cube(1, gltf.material("Veil").blend());
    Target headset = device.foreignTarget(200, 100);
    Rect left = new Rect(0, 0, 100, 100);
    Rect right = new Rect(100, 0, 100, 100);
    open()
        .show(
            List.of(
                new View(viewpoint, new ViewWindow(-1.5, 0.5, -1, 1), headset, left, 1, 1),
                new View(viewpoint, new ViewWindow(-0.5, 1.5, -1, 1), headset, right, 1, 1)),
            NO_WARNINGS);
    assertThat(device.draws("output/Default")).extracting(Draw::target).containsOnly(headset);
    assertThat(device.draws("output/Default"))
        .extracting(Draw::viewport)
        .containsExactly(left, right);
    // A frustum's third column starts with (right + left) / (right - left).
    assertThat(device.draws("surface/SolidTexels"))
        .extracting(draw -> draw.values().get("ViewProjection").get(8))
        .containsExactly(-0.5f, 0.5f);
  }

  @Test
  void separatePiecesOfGlassNeedNoPeeling() {
    MaterialBuilder glass = gltf.material("Glass").khr("transmission", "transmissionFactor", 1);
    gltf.node("Left").at(-1, 0, 0).mesh(Shapes.cube(1), glass);
    gltf.node("Right").at(1, 0, 0).mesh(Shapes.cube(1), glass);
    show(open());
    assertThat(device.draws("surface/Default")).hasSize(2);
    assertThat(device.draws("surface/Peel")).isEmpty();
  }

  @Test
  void nestedSurfacesArePeeledAndDrawnOnceForEachLayerAndForTheRest() {
    cube(2, gltf.material("Outer").blend());
    cube(1, gltf.material("Inner").blend());
    show(open());
    assertThat(device.draws("surface/Peel")).hasSize(3 * 2);
    assertThat(device.draws("surface/Default"))
        .hasSize(4 * 2)
        .allMatch(draw -> draw.defines("PEELED"));
  }

  @Test
  void thousandsOfSeeThroughPartsAreOnlySorted() {
    MeshBuilder part = gltf.mesh(Shapes.cube(1), gltf.material("Veil").blend());
    for (int i = 0; i < 3000; i++) {
      gltf.node("Part").mesh(part);
    }
    show(open());
    assertThat(device.draws("surface/Default")).hasSize(3000);
  }
}
