package dev.vitrine.usdz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Transform;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** What is in the stage, and where. */
class UsdzSceneTest extends UsdzFixture {
  private static void expectBounds(List<Vector3d> points, double... minThenMax) {
    Box box = new Box();
    points.forEach(point -> box.add(point.x, point.y, point.z));
    double[] found = {
      box.min().x(), box.min().y(), box.min().z(), box.max().x(), box.max().y(), box.max().z()
    };
    assertThat(found).containsExactly(minThenMax, within(1e-5));
  }

  /** Each triangle of a convex shape is wound to face away from its middle, as its normals do. */
  private static void expectFacingOut(SavedStage stage, String node) {
    Matrix4d placement = stage.placement(node);
    assertThat(placement.determinant()).isPositive();
    List<Vector3d> points = stage.points(node);
    Vector3d middle = new Vector3d();
    points.forEach(point -> middle.fma(1.0 / points.size(), point));
    List<Vector3d> normals = stage.mesh(node).vectors("normals");
    for (Vector3d corners : stage.mesh(node).vectors("faceVertexIndices")) {
      Vector3d a = points.get((int) corners.x);
      Vector3d front = new Vector3d(points.get((int) corners.y)).sub(a);
      front.cross(new Vector3d(points.get((int) corners.z)).sub(a)).normalize();
      assertThat(front.dot(new Vector3d(a).sub(middle))).isPositive();
      Vector3d normal = placement.transformDirection(normals.get((int) corners.x), new Vector3d());
      assertThat(normal.normalize().dot(front)).isCloseTo(1, within(1e-3));
    }
  }

  private PrimitiveBuilder triangle(MeshBuilder mesh) {
    return mesh.primitive()
        .material(paint)
        .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
        .attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1);
  }

  @Test
  void standsOnTheFloorScaledAndTurnedHoweverFarAwayItWas() {
    gltf.node("Box").at(6e6, 0.3, 0).mesh(Shapes.cube(1).scaled(1, 2, 3), paint);
    Model model = open();
    Transform.Parts root = model.root().edit();
    root.scale().set(0.1);
    root.rotation().rotationY(Math.PI / 2);
    SavedStage stage = save(model);

    expectBounds(stage.points("Box"), -0.15, 0, -0.05, 0.15, 0.2, 0.05);
    assertThat(stage.root().text()).startsWith("#usda 1.0\n").contains("metersPerUnit = 1\n");
    assertThat(stage.root().get("upAxis")).isEqualTo("\"Y\"");
    assertThat(stage.root().get("preliminary:planeAnchoring:alignment")).contains("horizontal");
  }

  @Test
  void hangsOnAWallByItsBackWithItsTopUp() {
    gltf.node("Frame").mesh(Shapes.cube(1).scaled(4, 2, 0.2), paint);
    gltf.node("Lamp").at(0, 0.5, 0.6).mesh(Shapes.cube(1), paint);
    onWall = true;
    SavedStage stage = save();

    expectBounds(stage.points("Frame"), -2, 0, -1, 2, 0.2, 1);
    expectBounds(stage.points("Lamp"), -0.5, 0.2, -1, 0.5, 1.2, 0);
    assertThat(stage.root().get("preliminary:planeAnchoring:alignment")).contains("vertical");
  }

  @Test
  void leavesOutWhatIsHiddenOrHasNoArea() {
    MeshBuilder cube = gltf.mesh(Shapes.cube(1), paint);
    gltf.node("Shown").mesh(cube);
    gltf.node("Lid").child("Knob").mesh(Shapes.sphere(1), gltf.material("Brass"));
    gltf.node("Invisible").visible(false).mesh(cube);
    gltf.node("Shrunk").scale(0).mesh(cube);
    MeshBuilder wire = gltf.mesh();
    triangle(wire).mode(PrimitiveBuilder.Mode.LINE_LOOP);
    gltf.node("Wire").mesh(wire);
    Model model = open();
    model.transform(1).setHidden(Transform.Hider.USER, true);
    SavedStage stage = save(model);

    assertThat(stage.root().text())
        .contains("Shown")
        .doesNotContain("Knob", "Brass", "Invisible", "Shrunk", "Wire");
    assertThat(stage.filesIn("meshes")).hasSize(1);

    model.transform(0).setHidden(Transform.Hider.USER, true);
    assertThatThrownBy(() -> save(model)).hasMessageContaining("nothing to put in a USDZ");
  }

  @Test
  void nodesAndGpuInstancesShareOneMesh() {
    MeshBuilder cube = gltf.mesh(Shapes.cube(1), paint);
    gltf.node("Row").mesh(cube).instances("TRANSLATION", -2, 0, 0, 2, 0, 0);
    gltf.node("Top").at(0, 3, 0).mesh(cube);
    SavedStage stage = save();

    assertThat(stage.filesIn("meshes")).hasSize(1);
    expectBounds(stage.points("Row"), -2.5, 0, -0.5, -1.5, 1, 0.5);
    expectBounds(stage.points("Row_2"), 1.5, 0, -0.5, 2.5, 1, 0.5);
    expectBounds(stage.points("Top"), -0.5, 3, -0.5, 0.5, 4, 0.5);
  }

  @Test
  void mirroredShearedAndFlatShadedMeshesFaceOut() {
    MeshBuilder cube = gltf.mesh(Shapes.cube(1), paint);
    gltf.node("Mirrored").scale(1, -2, 1).mesh(cube);
    gltf.node("Stretch").scale(-3, 1, 1).child("Sheared").rotate(45, 0, 0, 1).mesh(cube);
    MeshBuilder bare = gltf.mesh();
    bare.primitive(Shapes.sphere(0.5, 8)).without("NORMAL", "TANGENT").material(paint);
    gltf.node("Bare").mesh(bare);
    MeshBuilder box = gltf.mesh();
    box.primitive(Shapes.cube(1)).without("NORMAL", "TANGENT").material(paint);
    gltf.node("Flat").scale(-1).mesh(box);
    SavedStage stage = save();

    List.of("Mirrored", "Sheared", "Flat").forEach(node -> expectFacingOut(stage, node));
    double reach = Math.sqrt(0.5);
    expectBounds(stage.points("Sheared"), -3 * reach, 1 - reach, -0.5, 3 * reach, 1 + reach, 0.5);
    assertThat(stage.placement("Sheared").getScale(new Vector3d())).isEqualTo(new Vector3d(1));
    assertThat(stage.mesh("Bare").vectors("normals"))
        .hasSize(stage.mesh("Bare").numbers("faceVertexIndices").length);
  }

  @Test
  void aDoubleSidedTriangleHasABack() {
    MeshBuilder mesh = gltf.mesh();
    triangle(mesh);
    paint.doubleSided();
    gltf.node("Leaf").mesh(mesh);
    SavedStage.Prim leaf = save().mesh("Leaf");

    assertThat(leaf.numbers("faceVertexCounts")).containsExactly(3, 3);
    assertThat(leaf.numbers("faceVertexIndices")).containsExactly(0, 1, 2, 3, 5, 4);
    assertThat(leaf.vectors("normals"))
        .extracting(Vector3d::z)
        .containsExactly(1., 1., 1., -1., -1., -1.);
    assertThat(leaf.numbers("extent")).containsExactly(0, 0, 0, 1, 1, 0);
  }

  @Test
  void aStripKeepsOnlyTheVerticesThatItDraws() {
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .material(paint)
        .positions(0, 0, 0, 9, 9, 9, 1, 0, 0, 0, 1, 0, 1, 1, 0)
        .indices(0, 2, 3, 4)
        .mode(PrimitiveBuilder.Mode.TRIANGLE_STRIP);
    gltf.node("Strip").mesh(mesh);
    SavedStage stage = save();

    expectBounds(stage.points("Strip"), -0.5, 0, 0, 0.5, 1, 0);
    assertThat(stage.mesh("Strip").vectors("normals")).hasSize(6).allMatch(normal -> normal.z == 1);
  }

  @Test
  void eachNodeIsMorphedByItsOwnWeights() {
    MeshBuilder mesh = gltf.mesh();
    triangle(mesh)
        .target(
            Map.of(
                "POSITION", new double[] {0, 0, 0, 0, 0, 0, 0, 4, 0},
                "NORMAL", new double[] {2, 0, -2, 2, 0, -2, 2, 0, -2}));
    gltf.node("Rest").mesh(mesh);
    gltf.node("Tall").mesh(mesh);
    Model model = open();
    model.mesh(1).setMorphWeight(0, 0.5f);
    SavedStage stage = save(model);

    expectBounds(stage.points("Rest"), -0.5, 0, 0, 0.5, 1, 0);
    expectBounds(stage.points("Tall"), -0.5, 0, 0, 0.5, 3, 0);
    assertThat(stage.mesh("Tall").vectors("normals")).containsOnly(new Vector3d(1, 0, 0));
  }

  @Test
  void aSkinFollowsItsJointsAsTheyAreNowAndNotItsNode() {
    NodeBuilder still = gltf.node("Still");
    NodeBuilder bent = gltf.node("Bent");
    MeshBuilder mesh = gltf.mesh();
    triangle(mesh)
        .influences(
            0,
            new double[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0},
            new double[] {1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0});
    gltf.node("Skin").scale(7).mesh(mesh).skin(gltf.skin(still, bent));
    Model model = open();
    model.transform(1).edit().rotation().rotationX(Math.PI / 2);
    SavedStage stage = save(model);

    expectBounds(stage.points("Skin"), -0.5, 0, -0.25, 0.5, 0.5, 0.25);
    assertThat(stage.mesh("Skin").numbers("normals"))
        .containsExactly(new double[] {0, 0, 1, 0, -1, 0, 0, -0.7071, 0.7071}, within(1e-4));
  }
}
