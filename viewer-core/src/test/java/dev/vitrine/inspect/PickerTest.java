package dev.vitrine.inspect;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Model;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PickerTest extends InspectionTest {
  private @Nullable Hit pick(Picker picker, double x, double y) {
    return picker.pick(view, 1, 0.5 + x / 10, 0.5 - y / 10, null);
  }

  private Hit hit(Picker picker, double x, double y) {
    return requireNonNull(pick(picker, x, y));
  }

  @Test
  void findsTheNearestFaceItsNormalAndItsCorner() {
    gltf.node("Far").at(0, 0, -5).mesh(Shapes.cube(4), paint);
    gltf.node("Near, mirrored").scale(-1, 1, 2).mesh(Shapes.cube(2), paint);
    Picker picker = new Picker(model());

    Hit hit = hit(picker, 0.8, 0.6);
    assertThat(hit.anchor().node()).isEqualTo(1);
    assertAt(hit.position(), 0.8, 0.6, 2);
    assertAt(hit.normal(), 0, 0, 1);
    assertAt(hit.vertex(), 1, 1, 2);
    assertThat(hit(picker, 1.5, 0).anchor().node()).isZero();
    assertThat(pick(picker, 2.5, 0)).isNull();
  }

  @Test
  void everyRayMeetsAFineSphereWhereItShould() {
    gltf.node("Ball").mesh(Shapes.sphere(3, 128), paint);
    Picker picker = new Picker(model());

    for (int x = -8; x <= 8; x++) {
      for (int y = -8; y <= 8; y++) {
        double depth = Math.sqrt(9 - (x * x + y * y) / 16.0);
        assertThat(hit(picker, x / 4.0, y / 4.0).position().z).isCloseTo(depth, within(0.01));
      }
    }
  }

  @Test
  void aPickInPerspectiveProjectsBackToItsPoint() {
    gltf.node("Box").rotate(30, 0, 1, 0).mesh(Shapes.cube(6), paint);
    view.setPerspective(1);

    Hit hit = requireNonNull(new Picker(model()).pick(view, 2, 0.55, 0.4, null));
    assertAt(view.project(hit.position(), 2, new Vector3d()), 0.55, 0.4, 10 - hit.position().z);
  }

  @Test
  void passesThroughBackFacesUnlessASectionShowsThem() {
    gltf.node("Room").at(0, 0, 10).mesh(Shapes.cube(4), paint);
    Picker picker = new Picker(model());
    view.setPerspective(1);
    assertThat(pick(picker, 0, 0)).isNull();

    view.setOrthographic(5);
    assertAt(
        requireNonNull(picker.pick(view, 1, 0.5, 0.5, new Vector4d(0, 0, 1, -11))).position(),
        0,
        0,
        8);
  }

  @Test
  void findsEachTriangleOfAStrip() {
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .positions(0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0)
        .mode(PrimitiveBuilder.Mode.TRIANGLE_STRIP);
    gltf.node("Strip").mesh(mesh);
    Picker picker = new Picker(model());

    assertAt(hit(picker, 0.2, 0.2).vertex(), 0, 0, 0);
    assertAt(hit(picker, 1.8, 1.8).vertex(), 2, 2, 0);
  }

  @Test
  void picksAndHotspotsFollowMorphsAndJoints() {
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .positions(0, 0, 0, 2, 0, 0, 0, 2, 0)
        .target(0, 0, 1, 0, 0, 1, 0, 0, 1)
        .influences(0, new double[12], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    NodeBuilder joint = gltf.node("Joint");
    gltf.node("Skin").mesh(mesh).skin(gltf.skin(joint));
    Model model = model();
    Picker picker = new Picker(model);
    assertAt(hit(picker, 0.5, 0.5).position(), 0.5, 0.5, 0);

    requireNonNull(model.mesh(1)).setMorphWeight(0, 0.5f);
    model.transform(0).edit().translation().set(-3, 0, 0);
    assertThat(pick(picker, 0.5, 0.5)).isNull();
    assertAt(hit(picker, -2.5, 0.5).position(), -2.5, 0.5, 0.5);

    Hotspot hotspot = new Hotspot(null, null, "1 0 0 1 2 0.5 0.25 0.25");
    assertThat(hotspot.follow(model, false)).isTrue();
    assertAt(hotspot.position(), -2.5, 0.5, 0.5);
    requireNonNull(model.mesh(1)).setMorphWeight(0, 1);
    model.transform(0).edit().translation().set(0, 1, 0);
    model.scene().update();
    assertThat(hotspot.follow(model, false)).isTrue();
    assertAt(hotspot.position(), 0.5, 1.5, 1);
    assertAt(new Outline(model).bounds(1).min(), 0, 1, 1);
    assertThat(new Hotspot(null, null, "1 0 0 1 3 0.5 0.25 0.25").follow(model, false)).isFalse();
  }
}
