package dev.vitrine.e2e.speed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What speed rests on, as counts. Times are the benchmark's business. */
class BudgetTest extends BrowserTest {
  /** What model-viewer.min.js 4.4.0 comes to, by {@link Gzip}'s measure. */
  private static final double MOST_KILOBYTES = 283;

  /** For the target, the frame's uniforms and showing the picture. */
  private static final int CALLS_FOR_ANY_FRAME = 20;

  /** Calls are all that is counted, and in software the assembly's triangles take long. */
  private static final String LEAVE_OUT_TRIANGLES =
      """
      (() => {
        const gl = WebGL2RenderingContext.prototype, draw = gl.drawElementsInstanced;
        gl.drawElementsInstanced = function (mode, count, ...rest) { draw.call(this, mode, 0, ...rest); };
      })()""";

  private static ViewerPage turnOneFrame(ViewerPage viewer) {
    // The first frame of a vertex array also sets its pointers.
    for (String turn : List.of("10deg", "20deg")) {
      viewer.settle().gl().reset();
      viewer.eval(
          "(viewer.cameraOrbit = arg, viewer.jumpCameraToGoal(), viewer.toDataURL().length)",
          turn + " 70deg 150%");
    }
    return viewer;
  }

  @Test
  void anAssemblyTakesAFewDrawsForEachMaterialAndLittleMoreWhenAGroupMoves() {
    ViewerPage viewer = visit().probeGl().open(Workload.MACHINE.make(1));
    // A material has a thousand parts of 25 vertices, and a merged piece 8,192 vertices.
    int draws = 4 * Workload.ASSEMBLY_MATERIALS;
    viewer.until("viewer.getStatistics().drawCalls === " + draws);
    turnOneFrame(viewer);
    assertThat(viewer.gl().draws()).isEqualTo(draws);
    // A piece costs its vertex array and its draw, and a material its uniform buffer.
    assertThat(viewer.gl().totalCalls())
        .isLessThanOrEqualTo(2 * draws + Workload.ASSEMBLY_MATERIALS + CALLS_FOR_ANY_FRAME);

    viewer.settle().gl().reset();
    assertThat(viewer.frames(10).gl().calls()).as("calls while idle").isEmpty();

    // For each material, the group is a piece of its own and cuts another in two.
    int movingDraws = draws + 2 * Workload.ASSEMBLY_MATERIALS;
    viewer.eval(LEAVE_OUT_TRIANGLES);
    viewer.eval("viewer.play()");
    viewer.until("viewer.getStatistics().drawCalls === " + movingDraws);
    viewer.frames(2).eval("viewer.pause()");
    viewer.settle().gl().reset();
    viewer.eval("(viewer.currentTime += 1, viewer.toDataURL().length)");
    assertThat(viewer.gl().draws()).isEqualTo(movingDraws);
    // A moving piece also has its matrix bound and written.
    assertThat(viewer.gl().totalCalls())
        .isLessThanOrEqualTo(
            2 * movingDraws + 3 * Workload.ASSEMBLY_MATERIALS + CALLS_FOR_ANY_FRAME);
  }

  @Test
  void aCrowdOfSkinnedCharactersIsOneDraw() {
    ViewerPage viewer = turnOneFrame(visit().probeGl().open(Workload.CROWD.make(1)));
    assertThat(viewer.gl().draws()).isOne();
    assertThat(viewer.gl().totalCalls()).isLessThanOrEqualTo(CALLS_FOR_ANY_FRAME);
  }

  @Test
  void aPlainModelTakesTwoSmallFiles() throws IOException {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube").mesh(Shapes.cube(1), gltf.material("Plain"));
    visit().open(gltf);
    assertThat(site.requests())
        .filteredOn(request -> Contestant.WASM.code(request).isPresent())
        .containsExactlyInAnyOrder("/vitrine.js", "/engine.wasm");
    assertThat(
            Gzip.kilobytes(Site.DIST.resolve("vitrine.js"))
                + Gzip.kilobytes(Site.DIST.resolve("engine.wasm")))
        .isLessThanOrEqualTo(MOST_KILOBYTES);
  }
}
