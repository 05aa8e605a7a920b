package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What an effect is given: its materials, its images, and the values that other engines' effects
 * expect.
 */
class EffectResourcesTest extends EffectTest {
  private static final Rgba[] FACES = {RED, GREEN, BLUE, WHITE, BLACK, Rgba.of(1, 1, 0)};

  @Test
  void eachEffectHasItsOwnMaterialsAndValues() {
    showColumns(unlit(RED), matte(RED));
    wear("paint", "{ name: 'metal', materials: ['Metal'], parameters: { Paint: 'blue' } }");
    expectColumns(wear("paint", "{}"), GREEN, BLUE);
    stage.viewer().eval("viewer.setEffectParameter('Paint', 'white', { effect: 'metal' })");
    expectColumns(stage.redraw(), GREEN, WHITE);
    stage.viewer().eval("await viewer.setEffect(null, { name: '' })");
    expectColumns(stage.redraw(), RED, WHITE);
    stage
        .viewer()
        .eval(
            "await Promise.all([viewer.setEffect(arg, { name: 'other', materials: ['Unlit'] }), viewer.setEffect(arg, { name: 'metal', materials: ['Metal'] })])",
            TestEffects.source("paint"));
    expectColumns(stage.redraw(), GREEN, GREEN);
    stage.viewer().eval("await viewer.setEffect(null)");
    expectColumns(stage.redraw(), RED, RED);
  }

  @Test
  void aCubeIsWhiteOrSixImagesOrARowOrKtx2() {
    showColumns(unlit(RED));
    expectColumns(wear("cube", "{}"), WHITE, WHITE);
    List<String> six = new ArrayList<>();
    for (Rgba face : FACES) {
      six.add(serve("face" + six.size() + ".png", Picture.of(1, 1, face).png()));
    }
    expectColumns(wear("cube", "{ textures: { Sky: " + six + " } }"), FACES);
    expectColumns(
        wear(
            "cube",
            "{ textures: { Sky: " + serve("row.png", Picture.of(6, 1, FACES).png()) + " } }"),
        FACES);
    byte[] ktx2 = CompressedModels.ktx2Cube(blocks(1, 6, FACES));
    expectColumns(wear("cube", "{ textures: { Sky: " + serve("cube.ktx2", ktx2) + " } }"), FACES);
    Map<String, Object> error =
        TestEffects.refusal(
            stage.viewer(),
            TestEffects.source("cube"),
            "{ textures: { Sky: " + six.subList(0, 2) + " } }");
    assertThat(error).containsEntry("code", "image-unreadable");
    assertThat((String) error.get("message")).contains("Sky is a cube texture");
  }

  @Test
  void aTextureTakesKtx2() {
    showColumns(unlit(WHITE));
    String file =
        serve("flat.ktx2", CompressedModels.ktx2(blocks(2, 1, GREEN, grey(0.2).toSrgb()), true));
    expectColumns(
        wear(
            "paint",
            "{ directives: { Source: 'MAPPED' }, textures: { ColorTexture: " + file + " } }"),
        GREEN,
        grey(0.2));
  }

  /** The effect halves its light, so a colour that was never decoded would show too. */
  @ParameterizedTest
  @ValueSource(strings = {"GAMMA_COLORSPACE_OFF", "GAMMA_COLORSPACE"})
  void anEffectThatDecodesColourItselfDoesSoOnce(String choice) {
    showColumns(unlit(WHITE).colorTexture(texels(grey(0.4).toSrgb())));
    expectColumns(wear("evergine", "{ directives: { ColorSpace: '" + choice + "' } }"), grey(0.2));
  }

  /** A mirror that is seen head on reflects its F0 and nothing of its F90. */
  @Test
  void theTexturesOfImageBasedLightingAreTheEnvironments() {
    stage.environment((u, v) -> Rgba.of(0.5, 0.25, 0));
    showColumns(unlit(WHITE));
    expectColumns(
        wear("evergine", "{ directives: { Show: 'SKY' } }"),
        Rgba.of(0.5, 0.25, 0),
        Rgba.of(0.5, 0.25, 0));
  }

  @Test
  void glslOfVersionOneRunsWithItsUniformsInPlace() {
    showColumns(unlit(WHITE).colorTexture(texels(RED, BLUE)));
    expectColumns(wear("wave-glsl", "{}"), Rgba.of(0.5, 0, 0), Rgba.of(0, 0, 0.5));
  }

  /** Gives the URL in quotes. */
  private String serve(String name, byte[] file) {
    return "'" + stage.site().serve("/" + name, file) + "'";
  }

  /** Squares of eight pixels, which compression leaves as they are. */
  private static Picture blocks(int columns, int rows, Rgba... colors) {
    Rgba[] pixels = new Rgba[64 * colors.length];
    Arrays.setAll(pixels, i -> colors[i / (64 * columns) * columns + i % (8 * columns) / 8]);
    return Picture.of(8 * columns, 8 * rows, pixels);
  }
}
