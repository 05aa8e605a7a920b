package dev.vitrine.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.material.TestEffects;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A node rests at (7, 0, 0). In two seconds one clip takes it from 0 to 2 along X, and another
 * along Y.
 */
class AnimatorTest implements Animator.Listener {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  private final List<String> news = new ArrayList<>();
  private Model model;
  private Animator animator;

  @BeforeEach
  void makeModel() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder node = gltf.node("Mover").at(7, 0, 0).mesh(Shapes.cube(1), gltf.material("Plain"));
    double[] times = {0, 2};
    gltf.clip("Slide").channel(node, "translation", times, 0, 0, 0, 2, 0, 0);
    gltf.clip("Rise").channel(node, "translation", times, 0, 0, 0, 0, 2, 0);
    gltf.clip("Grow").channel(node, "scale", times, 1, 1, 1, 2, 2, 2);
    model = TestModels.of(gltf, TestEffects.builtIn());
    animator = new Animator(model, this);
  }

  private Vector3d after(double seconds) {
    animator.advance(seconds);
    model.scene().update();
    return model.transform(0).world().getTranslation(new Vector3d());
  }

  @Test
  void aChannelForAFallbackDoesNotHoldUpTheOthers() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder node =
        gltf.node("Mover")
            .mesh(
                Shapes.cube(1),
                gltf.material("Old").khr("pbrSpecularGlossiness", "glossinessFactor", 1));
    gltf.clip("Slide")
        .pointer(
            "/materials/0/pbrMetallicRoughness/baseColorFactor",
            "VEC4",
            new double[] {0, 4},
            new double[8])
        .channel(node, "translation", new double[] {0, 2}, 0, 0, 0, 2, 0, 0);
    model = TestModels.of(gltf, TestEffects.builtIn());
    animator = new Animator(model, this);
    animator.play(FOREVER, false);
    assertThat(after(3).x).isEqualTo(2);
    assertThat(model.materials().get(0).value(SurfaceValue.BASE_COLOR)).containsOnly(1);
  }

  @Test
  void anAppendedClipPlaysAloneUntilTheLeadingOneIsPlayed() {
    animator.append(1);
    assertThat(after(1)).isEqualTo(new Vector3d(0, 1, 0));
    animator.play(FOREVER, false);
    assertThat(after(0.5)).as("half of each").isEqualTo(new Vector3d(0.25, 0.75, 0));
  }

  @Test
  void whatTheWeightsLackIsTheRestPose() {
    Playhead rise = animator.append(1);
    rise.fade(0, 1, 2);
    assertThat(after(0.5)).isEqualTo(new Vector3d(7 * 0.75, 0.5 * 0.25, 0));
    rise.fade(1, 1, 0);
    rise.leave(1);
    assertThat(after(0.5)).isEqualTo(new Vector3d(3.5, 0.5, 0));
    assertThat(after(0.5)).isEqualTo(new Vector3d(7, 0, 0));
    assertThat(animator.playheads()).isEmpty();
  }

  @Test
  void aWarpedClipSpeedsUpAndAFinishedOneHoldsWhileOthersRun() {
    animator.play(FOREVER, false);
    Playhead grow = animator.append(2);
    grow.repeat(1, false, false);
    grow.speed().move(0, 4, 1);
    after(0.25);
    assertThat(grow.time()).isEqualTo(0.25);
    news.clear();
    after(1);
    after(0.25);
    assertThat(news).containsExactly("finished");
    assertThat(grow.isRunning()).isFalse();
    assertThat(animator.isPlaying()).isTrue();
    assertThat(model.transform(0).world().getScale(new Vector3d()).x).isEqualTo(2);
  }

  @Test
  void aModelRestsUntilPlayedAndHoldsWhilePaused() {
    assertThat(after(1).x).isEqualTo(7);
    animator.play(FOREVER, false);
    assertThat(after(0.5).x).isEqualTo(0.5);
    animator.pause();
    assertThat(after(1).x).isEqualTo(0.5);
    animator.seek(1.5);
    assertThat(after(1).x).isEqualTo(1.5);
    assertThat(news).containsExactly("play", "pause");
  }

  @Test
  void aLoopCarriesItsRemainderOverAndTheLastEndsInTheLastPose() {
    animator.play(3, false);
    assertThat(List.of(after(2.5).x, after(2.25).x, after(5).x, after(1).x))
        .containsExactly(0.5, 0.75, 2.0, 2.0);
    assertThat(news).containsExactly("play", "loop 1", "loop 2", "finished");
    animator.play(1, false);
    assertThat(after(0.25).x).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "4, 0"})
  void pingPongTurnsAtEachEnd(int repetitions, double end) {
    animator.play(repetitions, true);
    assertThat(List.of(after(2.5).x, after(1).x, after(0.75).x, after(60).x))
        .containsExactly(1.5, 0.5, 0.25, end);
    assertThat(animator.isPlaying()).isFalse();
  }

  @Test
  void aNegativeTimeScalePlaysFromTheEnd() {
    animator.setTimeScale(-2);
    animator.play(FOREVER, false);
    assertThat(List.of(after(0.25).x, after(1).x)).containsExactly(1.5, 1.5);
  }

  @Test
  void aCrossfadeBlendsTwoClipsThatBothRunOn() {
    animator.play(FOREVER, false);
    after(0.5);
    animator.select(1, 1);
    assertThat(after(0.25)).isEqualTo(new Vector3d(0.75 * 0.75, 0.25 * 0.25, 0));
    assertThat(after(1)).isEqualTo(new Vector3d(0, 1.25, 0));
  }

  @Test
  void whatTheNextClipLeavesAloneFadesBackToRest() {
    animator.play(FOREVER, false);
    animator.select(2, 1);
    assertThat(List.of(after(0.5).x, after(1).x)).containsExactly((0.5 + 7) / 2, 7.0);
  }

  @Override
  public void played() {
    news.add("play");
  }

  @Override
  public void paused() {
    news.add("pause");
  }

  @Override
  public void looped(int clip, int count) {
    news.add("loop " + count);
  }

  @Override
  public void finished() {
    news.add("finished");
  }
}
