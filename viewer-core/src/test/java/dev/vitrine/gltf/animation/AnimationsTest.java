package dev.vitrine.gltf.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.Interpolation;
import dev.vitrine.asset.Channel.NodePart;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.Component;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnimationsTest extends ImportTest {
  private final ClipBuilder clip = gltf.clip("");

  private List<Channel> channels() {
    return load().clips().get(0).channels();
  }

  @Test
  void readsEachInterpolation() {
    clip.channel(node, "translation", TWO_KEYS, 1, 2, 3, 4, 5, 6);
    clip.interpolation("STEP").channel(node, "rotation", TWO_KEYS, new double[8]);
    clip.interpolation("CUBICSPLINE").channel(node, "scale", TWO_KEYS, new double[18]);
    assertThat(channels())
        .extracting(Channel::interpolation)
        .containsExactly(Interpolation.LINEAR, Interpolation.STEP, Interpolation.CUBIC_SPLINE);
    assertThat(channels()).extracting(Channel::width).containsExactly(3, 4, 3);
    assertThat(channels().get(0).values()).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(channels().get(1).target()).isEqualTo(new Channel.NodeTarget(0, NodePart.ROTATION));
    assertThat(load().clips().get(0).name()).isEqualTo("animation_0");
  }

  @Test
  void morphWeightsAreAsWideAsTheMeshHasTargets() {
    primitive.target(UP).target(UP);
    clip.channel(node, "weights", TWO_KEYS, 0, 1, 1, 0);
    assertThat(channels().get(0).width()).isEqualTo(2);
  }

  @Test
  void convertsNormalizedOutput() {
    clip.pointer(
        "/nodes/0/rotation",
        new double[] {0},
        gltf.data().accessor("VEC4", Component.NORMALIZED_SHORT, 0, -1, 0, 0));
    assertThat(channels().get(0).values()).containsExactly(0, -1, 0, 0);
  }

  @Test
  void leavesOutChannelsThatCannotPlay() {
    clip.channel(node, "weights", TWO_KEYS, 0, 1).channel(node, "scale", TWO_KEYS, 1, 1, 1);
    assertThat(channels()).isEmpty();
    assertWarned(ProblemCode.MODEL_REPAIRED, "channels[0].target.path");
    assertWarned(ProblemCode.MODEL_REPAIRED, "samplers[1] has 3 numbers for 2 keys");
  }

  @Test
  void timesNeverDecreaseAndValuesAreFinite() {
    clip.channel(node, "scale", new double[] {2, 1}, 1, 1, 1, Double.NaN, 1, 1);
    assertThat(channels().get(0).times()).containsExactly(2, 2);
    assertThat(channels().get(0).values()).containsExactly(1, 1, 1, 0, 1, 1);
  }
}
