package dev.vitrine.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.material.TestEffects;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Builds a model, and looks at it from +Z through a lens that sees from -5 to 5 in the plane z = 0.
 */
abstract class InspectionTest {
  final GltfBuilder gltf = new GltfBuilder();
  final MaterialBuilder paint = gltf.material("Paint");
  final Viewpoint view = new Viewpoint();

  InspectionTest() {
    view.setPose(new Vector3d(0, 0, 10), new Vector3d(0, 0, 1), new Vector3d(0, 1, 0));
    view.setOrthographic(5);
  }

  Model model() {
    return TestModels.of(gltf, TestEffects.builtIn());
  }

  static void assertAt(Vector3dc actual, double x, double y, double z) {
    assertThat(new double[] {actual.x(), actual.y(), actual.z()})
        .containsExactly(new double[] {x, y, z}, within(1e-5));
  }
}
