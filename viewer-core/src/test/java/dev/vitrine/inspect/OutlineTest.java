package dev.vitrine.inspect;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OutlineTest extends InspectionTest {
  private static final int BODY = 0;
  private static final int ARM = 1;
  private static final int HAND = 2;
  private static final int STAND = 3;

  private final Model model = robot();
  private final Outline outline = new Outline(model);

  private Model robot() {
    NodeBuilder body = gltf.node("Body").mesh(Shapes.cube(1), paint);
    body.child("Arm")
        .at(2, 0, 0)
        .mesh(Shapes.cube(1), paint)
        .child("Hand")
        .at(2, 0, 0)
        .mesh(Shapes.cube(1), paint);
    gltf.node("Stand").mesh(Shapes.cube(1), paint);
    return model();
  }

  private List<Integer> nodesWhere(Predicate<MeshRenderer> test) {
    model.scene().update();
    return List.of(BODY, ARM, HAND, STAND).stream()
        .filter(node -> test.test(requireNonNull(model.mesh(node))))
        .toList();
  }

  @Test
  void aHiddenNodeTakesItsDescendantsOutOfThePictureAndTheTally() {
    outline.setHidden(ARM, true);

    assertThat(nodesWhere(MeshRenderer::isShown)).containsExactly(BODY, STAND);
    assertThat(GeometryCounts.shown(model.scene()).triangles()).isEqualTo(24);
  }

  @Test
  void isolationHidesEvenTheMeshOfAnAncestorUntilAllIsShown() {
    outline.setHidden(BODY, true);
    outline.isolate(ARM);
    assertThat(nodesWhere(MeshRenderer::isShown)).containsExactly(ARM, HAND);
    assertThat(outline.isHidden(STAND)).isTrue();

    outline.setHidden(STAND, false);
    assertThat(nodesWhere(MeshRenderer::isShown)).containsExactly(ARM, HAND, STAND);

    outline.showAll();
    assertThat(nodesWhere(MeshRenderer::isShown)).hasSize(4);
  }

  @Test
  void aSelectionReplacesTheLastOne() {
    outline.select(STAND);
    outline.select(ARM);

    assertThat(nodesWhere(MeshRenderer::isHighlighted)).containsExactly(ARM, HAND);
  }

  @Test
  void boundsTakeInTheDescendants() {
    assertAt(outline.bounds(ARM).min(), 1.5, -0.5, -0.5);
    assertAt(outline.bounds(ARM).max(), 4.5, 0.5, 0.5);
  }

  @Test
  void camerasGetNamesThatTellThemApart() {
    for (String name : List.of("Eye", "Eye", "")) {
      gltf.node(name).camera(gltf.perspectiveCamera(1, 0.1));
    }

    assertThat(Names.ofCameras(model().asset())).containsExactly("Eye", "Eye_1", "camera_2");
  }
}
