package dev.vitrine.render.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Target;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameAllocatorTest {
  private static final FrameNeeds PLAIN =
      new FrameNeeds(true, false, false, false, false, 0, false, false);
  private static final FrameNeeds EVERYTHING =
      new FrameNeeds(true, true, true, true, true, 3, false, false);

  private final RecordingDevice device = new RecordingDevice();
  private final FrameAllocator allocator = new FrameAllocator(device, 1);
  private final List<ProblemCode> warnings = new ArrayList<>();

  private FrameFormat allocate(int cssWidth, int cssHeight, double ratio, FrameNeeds needs) {
    Rect area = Rect.ofSize((int) (cssWidth * ratio), (int) (cssHeight * ratio));
    View view =
        new View(new Viewpoint(), ViewWindow.centered(1), device.screen(), area, ratio, ratio);
    return allocator.allocate(view, needs, (code, message) -> warnings.add(code)).format();
  }

  private void refuse(Predicate<Target.Multisampled> refused) {
    device.refuses = target -> target instanceof Target.Multisampled own && refused.test(own);
  }

  /** Added up from what the device was asked for. */
  private double bytesHeld() {
    double bytes = 0;
    for (Target.Descriptor target : device.targets()) {
      bytes +=
          target instanceof Target.Multisampled own
              ? (double) own.width()
                  * own.height()
                  * own.samples()
                  * (own.format().bitsPerTexel() / 8 + 4)
              : ((Target.Attached) target).textures().get(0).descriptor().byteSize();
    }
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({"390, 844, 3", "430, 932, 3", "412, 915, 2.625", "414, 896, 2"})
  void aFullScreenPhoneStaysUnderAHundredMegabytesAtFullResolution(
      int width, int height, double ratio) {
    for (FrameNeeds needs : List.of(PLAIN, EVERYTHING)) {
      assertThat(allocate(width, height, ratio, needs).width()).isEqualTo((int) (width * ratio));
      assertThat(bytesHeld()).isLessThan(100e6);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLaptopKeepsFourSamplesAndEveryLayer() {
    FrameFormat format = allocate(1440, 900, 2, EVERYTHING);
    assertThat(format.samples()).isEqualTo(4);
    assertThat(format.layers()).isEqualTo(3);
  }

  @Test
  void refusedSamplesGoBeforeFloats() {
    refuse(target -> target.samples() > 1);
    assertThat(allocate(100, 100, 1, EVERYTHING))
        .isEqualTo(new FrameFormat(100, 100, 1, true, true, true, true, 3, ScreenSpaceFormat.NONE));
    assertThat(allocator.hasFloats()).isTrue();
    assertThat(device.targets()).filteredOn(Target.Multisampled.class::isInstance).hasSize(1);
  }

  @Test
  void refusedFloatsGoBeforePixels() {
    refuse(target -> target.format() == PixelFormat.RGBA16F);
    assertThat(allocate(100, 100, 1, EVERYTHING))
        .isEqualTo(
            new FrameFormat(100, 100, 4, true, false, true, true, 3, ScreenSpaceFormat.NONE));
    assertThat(allocator.hasFloats()).isFalse();
  }

  @Test
  void aRefusedSizeIsHalvedWithAWarning() {
    refuse(target -> target.width() > 300);
    assertThat(allocate(1000, 800, 1, PLAIN).width()).isEqualTo(250);
    assertThat(warnings).containsExactly(ProblemCode.GPU_LIMIT);
  }

  @Test
  void whenAllIsRefusedNothingIsKept() {
    refuse(target -> true);
    assertThatThrownBy(() -> allocate(100, 100, 1, EVERYTHING))
        .hasMessageContaining("refused every frame buffer");
    assertThat(device.live()).isEmpty();
  }
}
