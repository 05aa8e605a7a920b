package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.BakedWriter;
import dev.vitrine.effect.format.EffectCompiler;
import dev.vitrine.samples.Picture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What an effect downloads, keeps and outlives. The square covers the middle half of the picture.
 */
class EffectLifeTest extends SquareTest {
  @ParameterizedTest
  @EnumSource
  void effectsAreFetchedOnFirstUseFromBesideTheElement(Build build) {
    Site library = otherOrigin().header("Access-Control-Allow-Origin", "*");
    if (build == Build.JS) {
      library.refuse("/engine.wasm", 404);
    }
    ViewerPage viewer = pinned().build(build).script(library.url("/vitrine.js")).open(square(RED));
    viewer.eval("await viewer.setEffect(null)");
    assertThat(library.requests()).noneMatch(path -> path.contains("effect"));

    var compiler = new EffectCompiler(TestEffects.source("paint"), name -> null);
    String baked =
        BakedWriter.json(
            new Baked(compiler.directives(), List.of(compiler.compile(List.of("PLAIN")))));
    viewer.eval(
        "await viewer.setEffect(JSON.parse(arg), { parameters: { Tenths: [-5, 0] } })", baked);
    viewer.snapshot().expect(0.1, 0.5, GREEN).expect(0.6, 0.5, CLEAR);
    assertThat(library.requests()).contains("/effects.js").doesNotContain("/effect-compiler.js");

    TestEffects.wear(viewer, "outline", "{}").expect(0.5, 0.5, RED).expect(0.1, 0.5, BLUE);
    TestEffects.wear(viewer, "shift-glsl", "{ parameters: { Shift: [0.5, 0, 0] } }")
        .expect(0.4, 0.5, CLEAR)
        .expect(0.9, 0.5, RED);
    assertThat(
            TestEffects.refusal(
                viewer, TestEffects.source("shift-glsl").replace("+= Shift", "+= Shaft"), "{}"))
        .containsEntry("line", 11);
  }

  @ParameterizedTest
  @EnumSource
  void anEffectComesBeforeTheModelAndOutlivesItAndTheContext(Build build) {
    String image = site.serve("/blue.png", Picture.solid(BLUE).png());
    ViewerPage viewer = pinned().build(build).probeGl().open();
    viewer.eval(
        "await viewer.setEffect(arg, { directives: { Source: 'MAPPED' }, textures: { ColorTexture: '"
            + image
            + "' } })",
        TestEffects.source("paint"));
    viewer.load(site.serve("/red.glb", square(RED).glb())).snapshot().expect(0.5, 0.5, BLUE);
    viewer.load(site.serve("/green.glb", square(GREEN).glb())).snapshot().expect(0.5, 0.5, BLUE);
    viewer.gl().reset();
    viewer.gl().loseContexts();
    viewer.page().waitForCondition(() -> viewer.gl().draws() > 0);
    viewer.snapshot().expect(0.5, 0.5, BLUE);
    assertThat(viewer.warnings()).isEmpty();
  }

  @Test
  void onlyTimeAndTweensKeepAViewerDrawing() {
    ViewerPage viewer = pinned().probeGl().open(square(RED));
    TestEffects.wear(viewer, "clock", "{}");
    viewer.frames(10).snapshot().expect(0.5, 0.5, BLUE);
    viewer.gl().reset();
    assertThat(viewer.frames(3).gl().draws()).isPositive();

    TestEffects.wear(viewer, "paint", "{}");
    viewer.gl().reset();
    viewer.eval(
        "await viewer.setEffectParameter('Paint', 'blue', { duration: 100, easing: 'bounce-out' })");
    viewer.snapshot().expect(0.5, 0.5, BLUE);
    assertThat(viewer.gl().calls()).doesNotContainKey("compileShader");
    viewer.frames(3).gl().reset();
    assertThat(viewer.frames(10).gl().calls()).as("calls while idle").isEmpty();
  }

  @Test
  void recentVariantsAreKeptAndOldOnesFreed() {
    ViewerPage viewer = pinned().probeGl().open(square(RED));
    TestEffects.wear(viewer, "paint", "{}");
    TestEffects.wear(viewer, "paint", "{ directives: { Source: 'NORMALS' } }");
    viewer.gl().reset();
    TestEffects.wear(viewer, "paint", "{}").expect(0.5, 0.5, GREEN);
    assertThat(viewer.gl().calls()).doesNotContainKey("compileShader");

    String edit =
        "await (async () => { for (let i = %d; i < %d; i++) await viewer.setEffect(arg.replace('0.1', i)); })()";
    viewer.eval(edit.formatted(0, 18), TestEffects.source("paint"));
    Map<String, Integer> live = viewer.settle().gl().liveObjects();
    viewer.eval(edit.formatted(18, 22), TestEffects.source("paint"));
    assertThat(viewer.settle().gl().liveObjects()).isEqualTo(live);
  }
}
