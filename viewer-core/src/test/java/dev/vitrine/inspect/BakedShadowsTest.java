package dev.vitrine.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Model;
import org.junit.jupiter.api.Test;

class BakedShadowsTest extends InspectionTest {
  private final MaterialBuilder shade = gltf.material("Shade").blend();

  private void floor(double side, double height, MaterialBuilder material) {
    gltf.node("Floor")
        .at(0, height, 0)
        .rotate(-90, 1, 0, 0)
        .mesh(Shapes.plane(side, side), material);
  }

  @Test
  void aSeeThroughSheetUnderOrBehindTheWholeModelIsOne() {
    gltf.node("Body").mesh(Shapes.cube(1), paint);
    floor(3, -0.5, shade);
    gltf.node("Wall").at(0, 0, -0.5).mesh(Shapes.plane(3, 3), shade);
    Model model = model();
    assertThat(BakedShadows.in(model.scene()))
        .containsExactlyInAnyOrder(model.mesh(1), model.mesh(2));
  }

  @Test
  void anOpaqueFloorASmallMatAndAGlassShelfAreNone() {
    gltf.node("Body").mesh(Shapes.cube(1), paint);
    floor(1, -0.5, paint);
    floor(0.5, -0.5, shade);
    floor(3, 0.2, shade);
    assertThat(BakedShadows.in(model().scene())).isEmpty();
  }

  @Test
  void aSheetOnItsOwnIsTheModel() {
    floor(3, 0, shade);
    assertThat(BakedShadows.in(model().scene())).isEmpty();
  }
}
