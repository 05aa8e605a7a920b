package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.material.TestEffects;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SceneTest {
  private final GltfBuilder gltf = new GltfBuilder();
  private final MeshBuilder mesh = gltf.mesh();
  private final PrimitiveBuilder triangle = mesh.primitive().positions(0, 0, 0, 1, 0, 0, 0, 1, 0);

  private static final class Follower extends Component {
    final Need<Transform> transform = need(Transform.class);
  }

  private Model model() {
    return TestModels.of(gltf, TestEffects.builtIn());
  }

  private static Box bounds(Model model) {
    model.scene().update();
    Box box = new Box();
    model.scene().renderers().get(0).addBounds(0, 0, new Matrix4d(), box);
    return box;
  }

  @Test
  void needsAreMetInWhateverOrderComponentsAreAdded() {
    Follower early = new Follower();
    Follower late = new Follower();
    Transform transform = Transform.identity();
    new Scene(new Entity("Cart").add(early).add(transform).add(late));
    assertThat(List.of(early.transform.get(), late.transform.get())).containsOnly(transform);
  }

  @Test
  void aMissingNeedNamesTheEntityAndBothComponents() {
    Entity root =
        new Entity("Cart")
            .add(Transform.identity())
            .addChild(new Entity("Wheel").add(new Follower()));
    assertThatThrownBy(() -> new Scene(root))
        .hasMessageContainingAll("Wheel", "Follower", "Transform");
  }

  @Test
  void placeAndVisibilityPassDownALongChain() {
    NodeBuilder link = gltf.node("First");
    for (int i = 0; i < 20_000; i++) {
      link = link.child("Link").at(1, 0, 0);
    }
    link.mesh(mesh);
    Model model = model();
    model.transform(0).edit().translation().y = 5;
    model.transform(0).setHidden(Transform.Hider.USER, true);
    assertThat(bounds(model).min()).isEqualTo(new Vector3d(20_000, 5, 0));
    assertThat(model.scene().renderers().get(0).isShown()).isFalse();
  }

  @Test
  void boundsFollowTheJointsOfASkinAndNotItsNode() {
    NodeBuilder hip = gltf.node("Hip");
    NodeBuilder hand = hip.child("Hand");
    triangle.influences(
        0,
        new double[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0},
        new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    gltf.node("Body").at(0, 100, 0).mesh(mesh).skin(gltf.skin(hip, hand));
    Model model = model();
    assertThat(bounds(model).max()).isEqualTo(new Vector3d(1, 1, 0));

    model.transform(hand.index()).edit().translation().set(4, 0, -2);
    assertThat(bounds(model).min()).isEqualTo(new Vector3d(0, 0, -2));
    assertThat(bounds(model).max()).isEqualTo(new Vector3d(5, 1, 0));
  }

  @Test
  void boundsTakeInAMorphByItsWeight() {
    triangle.target(0, 0, 0, 4, 0, 0, 0, 0, 0);
    gltf.node("Face").mesh(mesh);
    Model model = model();
    assertThat(bounds(model).max()).isEqualTo(new Vector3d(1, 1, 0));

    model.scene().renderers().get(0).setMorphWeight(0, 0.5f);
    assertThat(bounds(model).max().x()).isCloseTo(3, within(1e-6));
    model.scene().renderers().get(0).setMorphWeight(0, -1);
    assertThat(bounds(model).min().x()).isLessThanOrEqualTo(-3);
  }
}
