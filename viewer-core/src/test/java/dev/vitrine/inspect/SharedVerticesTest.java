package dev.vitrine.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.camera.FramingMeasurer;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Model;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/**
 * A triangle that uses every other vertex of its list. The rest lie far off, and are morphed and
 * skinned further still.
 */
class SharedVerticesTest extends InspectionTest {
  private final MeshBuilder mesh = gltf.mesh();
  private final PrimitiveBuilder triangle =
      mesh.primitive()
          .positions(90, 0, 0, 0, 0, 0, 0, 90, 0, 2, 0, 0, 0, 0, 90, 0, 2, 0)
          .indices(1, 3, 5);
  private final NodeBuilder node = gltf.node("Triangle").mesh(mesh);

  private void assertDrawnAtDepth(double z) {
    Model model = model();
    Box culling = new Box();
    model.scene().update();
    model.mesh(0).addBounds(new Matrix4d(), culling);
    for (Box box : List.of(culling, new Outline(model).bounds(0))) {
      assertAt(new Vector3d(box.min()), 0, 0, z);
      assertAt(new Vector3d(box.max()), 2, 2, z);
    }
    assertAt(
        new Vector3d(
            FramingMeasurer.measure(
                    model.scene(),
                    List.of(),
                    new OrbitCamera().settings(),
                    new ManualScheduler(),
                    new Cancellation())
                .result()
                .size()),
        2,
        2,
        0);
    Hit hit = new Picker(model).pick(view, 1, 0.55, 0.45, null);
    assertThat(hit.anchor().vertices()).containsExactly(1, 3, 5);
    assertAt(hit.position(), 0.5, 0.5, z);
    assertThat(GeometryCounts.shown(model.scene())).isEqualTo(new GeometryCounts(1, 3, 0, 0));
  }

  @Test
  void onlyItsOwnVerticesCount() {
    assertDrawnAtDepth(0);
  }

  @Test
  void onlyTheirDisplacementsCount() {
    triangle.target(50, 0, 0, 0, 0, 2, 50, 0, 0, 0, 0, 2, 50, 0, 0, 0, 0, 2);
    mesh.weights(-0.5);
    assertDrawnAtDepth(-1);
  }

  @Test
  void onlyTheirJointsCountAndOneWithoutWeightFollowsTheFirst() {
    node.skin(
        gltf.skin(gltf.node("Bone").at(0, 0, 1))
            .set(
                "inverseBindMatrices",
                gltf.data().accessor("MAT4", Component.FLOAT, new Matrix4d().get(new double[16]))));
    double[] joints = new double[24];
    double[] weights = new double[24];
    for (int vertex = 0; vertex < 5; vertex++) {
      joints[4 * vertex] = vertex % 2 == 0 ? 7 : 0;
      weights[4 * vertex] = 1;
    }
    triangle.influences(0, joints, weights);
    assertDrawnAtDepth(1);
  }
}
