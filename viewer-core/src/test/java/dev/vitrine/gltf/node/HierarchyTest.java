package dev.vitrine.gltf.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Lens;
import dev.vitrine.asset.Placement;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.NodeBuilder;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class HierarchyTest extends ImportTest {
  @Test
  void keepsDoublesAndNormalizesRotations() {
    node.at(10_000_000.25, 0, 0).set("rotation", 0, 2, 0, 0);
    assertThat(load().nodes().get(0).placement())
        .isEqualTo(
            new Placement.Parts(
                new Vector3d(10_000_000.25, 0, 0), new Quaterniond(0, 1, 0, 0), new Vector3d(1)));
  }

  @Test
  void aMatrixIsByColumnsAndIsTakenApartIfAnimated() {
    node.set("matrix", 0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1);
    assertThat(
            ((Placement.Matrix) load().nodes().get(0).placement())
                .matrix()
                .transformPosition(new Vector3d(1, 0, 0)))
        .isEqualTo(new Vector3d(5, 8, 7));
    gltf.clip("Move").channel(node, "translation", new double[] {0}, 0, 0, 0);
    Placement.Parts parts = (Placement.Parts) load().nodes().get(0).placement();
    assertThat(parts.scale()).isEqualTo(new Vector3d(2));
    assertThat(parts.rotation().z()).isCloseTo(Math.sqrt(0.5), within(1e-9));
  }

  @Test
  void refusesCyclesSharedChildrenAndDanglingIndices() {
    NodeBuilder child = node.child("Child");
    child.set("children", List.of(0));
    assertRefused(ProblemCode.INVALID_MODEL, "is its own ancestor");
    child.set("children", List.of(1));
    assertRefused(ProblemCode.INVALID_MODEL, "nodes[1] has more than one parent");
    child.set("children", List.of(0, 2));
    assertRefused(ProblemCode.INVALID_MODEL, "nodes[1].children[1] refers to nodes[2]");
  }

  @Test
  void readsALongChain() {
    for (int below = 0; below < 20_000; below++) {
      gltf.node("Link").set("children", List.of(below));
    }
    assertThat(load().scenes().get(0).nodes()).containsExactly(20_000);
  }

  @Test
  void opensTheDefaultSceneUnlessItIsEmpty() {
    gltf.scene("Empty");
    gltf.scene("Second", node, node.child("Listed twice"));
    gltf.scene("Third", node);
    assertThat(load().defaultScene()).isEqualTo(1);
    assertWarned(ProblemCode.MODEL_REPAIRED, "scenes[0] has no mesh");
    gltf.edit(root -> root.put("scene", 2));
    assertThat(load().defaultScene()).isEqualTo(2);
    assertThat(load().scenes()).hasSize(3);
    assertThat(load().scenes().get(1).nodes()).containsExactly(0);
  }

  @Test
  void showsAllThereIsWithoutScenesOrNodes() {
    gltf.edit(root -> root.remove("scenes"));
    assertThat(load().scenes().get(0).nodes()).containsExactly(0);
    gltf.edit(root -> root.remove("nodes"));
    assertThat(load().nodes().get(0).mesh()).isZero();
    gltf.edit(root -> root.remove("meshes"));
    assertRefused(ProblemCode.NOTHING_TO_DRAW, "nothing to draw");
  }

  @Test
  void readsCameras() {
    node.camera(gltf.perspectiveCamera(0.5, 0.25));
    gltf.orthographicCamera(2, 3, 0, 10);
    List<Lens> cameras = load().cameras();
    assertThat(cameras.get(0).values())
        .containsEntry(Lens.Value.VERTICAL_FIELD_OF_VIEW, 0.5f)
        .containsEntry(Lens.Value.FAR, 0f);
    assertThat(cameras.get(1).orthographic()).isTrue();
    assertThat(cameras.get(1).values())
        .containsEntry(Lens.Value.HALF_WIDTH, 2f)
        .containsEntry(Lens.Value.HALF_HEIGHT, 3f);
  }

  @Test
  void aFaultAllThroughTheFileIsAShortList() {
    for (int i = 0; i < 500; i++) {
      gltf.node("Odd").set("scale", "a", 1, 1);
    }
    load();
    assertThat(importer.warnings).hasSize(Limits.WARNINGS + 1);
  }
}
