package dev.vitrine.trace.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Geometry;
import dev.vitrine.material.TestEffects;
import dev.vitrine.part.Message;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PosedVertices;
import dev.vitrine.scene.TestModels;
import dev.vitrine.snapshot.SceneSender;
import dev.vitrine.snapshot.SentScene;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables that the shader reads, held against a test of every triangle. */
class ScenePackerTest {
  private final GltfBuilder gltf = new GltfBuilder();
  private final MaterialBuilder paint = gltf.material("Paint");
  private final Random random = new Random(14);
  private Model model;
  private Vector3dc origin;

  private record Triangle(Vector3dc[] corners, int material) {}

  private Message pack(int mostTriangles, double... glow) {
    model = TestModels.of(gltf, TestEffects.builtIn());
    Message scene = SceneSender.describe(model);
    origin = new SentScene(scene).origin();
    Message job =
        new Message()
            .with("scene", scene)
            .with("emitterWeights", Arrays.copyOf(glow, model.materials().size()))
            .with("texCoordSets", 1)
            .with("mostTriangles", mostTriangles);
    return ScenePacker.service().answer(job, null).result();
  }

  private Message pack() {
    return pack(Census.MOST_TRIANGLES);
  }

  /** As the engine places them for framing, which shares no code with the packer. */
  private List<Triangle> allTriangles() {
    List<Triangle> triangles = new ArrayList<>();
    for (MeshRenderer mesh : model.scene().renderers()) {
      for (int part = 0; mesh.isShown() && part < mesh.shapes().size(); part++) {
        double[] world = PosedVertices.inWorld(mesh, part);
        Geometry geometry = mesh.shapes().get(part).geometry();
        int[] corners = geometry.drawn().toPlaces(geometry.triangleCorners());
        for (int first = 0; first < corners.length; first += 3) {
          Vector3dc[] points = new Vector3dc[3];
          for (int i = 0; i < 3; i++) {
            int at = 3 * corners[first + i];
            points[i] = new Vector3d(world[at], world[at + 1], world[at + 2]).sub(origin);
          }
          triangles.add(new Triangle(points, model.materialIndex(mesh.material(part))));
        }
      }
    }
    return triangles;
  }

  private Vector3d anywhere(double reach) {
    return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .mul(reach);
  }

  /** Aims each ray at the middle of some triangle, from outside the model. */
  private TableWalker assertRaysMeetTheNearest(Message packed, double size, boolean closed) {
    TableWalker walker = new TableWalker(packed);
    List<Triangle> triangles = allTriangles();
    for (int ray = 0; ray < 100; ray++) {
      Vector3dc[] aim = triangles.get(random.nextInt(triangles.size())).corners;
      Vector3d from = anywhere(1).normalize(4 * size);
      Vector3d direction =
          new Vector3d(aim[0]).add(aim[1]).add(aim[2]).div(3).sub(from).normalize();
      double nearest = Double.POSITIVE_INFINITY;
      int material = -1;
      for (Triangle triangle : triangles) {
        double along = TableWalker.meet(from, direction, triangle.corners);
        material = along < nearest ? triangle.material : material;
        nearest = Math.min(along, nearest);
      }
      walker.cast(from, direction);
      assertThat(walker.distance).isCloseTo(nearest, within(1e-4 * size));
      assertThat(walker.material).isEqualTo(material);
      assertThat(walker.front || !closed).as("meets a front").isTrue();
    }
    return walker;
  }

  private void scatter(MeshBuilder mesh, int count, double size) {
    for (int i = 0; i < count; i++) {
      Vector3d place = anywhere(size / 2);
      double mirror = i % 2 == 0 ? 1 : -1;
      gltf.node("Copy")
          .mesh(mesh)
          .at(place.x, place.y, place.z)
          .rotate(random.nextDouble(360), 0.6, 0, 0.8)
          .scale(0.1 * size * mirror, 0.2 * size, 0.15 * size);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1, 1e6})
  void raysMeetTheNearestFrontAmongInstancesAndLooseShapesMirroredOrNot(double size) {
    scatter(gltf.mesh(Shapes.sphere(1, 16), paint), 20, size);
    scatter(gltf.mesh(Shapes.cube(1), gltf.material("Loose")), 6, size);
    scatter(gltf.mesh(Shapes.torus(1, 0.3), gltf.material("Ring")), 3, size);
    gltf.node("Hidden").mesh(Shapes.cube(3 * size), paint).visible(false);
    assertRaysMeetTheNearest(pack(), size, true);
  }

  @Test
  void anInstancedShapeIsKeptOnce() {
    scatter(gltf.mesh(Shapes.sphere(1, 16), paint), 200, 1);
    int bytes = pack().bytes("Triangles").length();
    assertThat(bytes).isEqualTo(Texels.rowsFor(3 * allTriangles().size() / 200) * Texels.ROW_BYTES);
  }

  @Test
  void anInstanceThatIsSquashedFlatIsStillMet() {
    MeshBuilder ball = gltf.mesh(Shapes.sphere(1), paint);
    gltf.node("Round").mesh(ball).at(2, 0, 0);
    gltf.node("Flat").mesh(ball).scale(1, 0, 1);
    gltf.node("Gone").mesh(ball).scale(0);
    TableWalker walker = new TableWalker(pack());
    walker.cast(new Vector3d(0.1, 5, 0.2).sub(origin), new Vector3d(1e-9, -1, 1e-9));
    assertThat(walker.distance).isCloseTo(5, within(1e-5));
  }

  @Test
  void skinsAndMorphsAreTracedAsTheyStand() {
    NodeBuilder hip = gltf.node("Hip");
    NodeBuilder knee = hip.child("Knee");
    MeshBuilder limb = gltf.mesh().weights(0.5);
    limb.primitive()
        .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
        .target(0, 0, 1, 0, 0, 0, 0, 2, 0)
        .influences(
            0,
            new double[] {0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0},
            new double[] {1, 0, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0})
        .material(paint);
    gltf.node("Limb").mesh(limb).skin(gltf.skin(hip, knee)).at(9, 9, 9);
    knee.at(0, 1, 0).rotate(40, 1, 0, 0);
    assertRaysMeetTheNearest(pack(), 2, false);
  }

  @Test
  void aMaterialPastTheFirstByteIsKept() {
    for (int i = 0; i < 300; i++) {
      gltf.node("Tile").mesh(Shapes.cube(0.5), gltf.material("Tile")).at(i % 20, i / 20, 0);
    }
    assertRaysMeetTheNearest(pack(), 20, true);
  }

  @Test
  void theTreeDoesNotDependOnTheOrderInTheFile() {
    double[] soup = new double[9 * 20_000];
    for (int first = 0; first < soup.length; first += 9) {
      Vector3d middle = anywhere(1).normalize();
      for (int i = 0; i < 9; i++) {
        soup[first + i] = middle.get(i % 3) + random.nextDouble(0.02);
      }
    }
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive().positions(soup).material(paint);
    gltf.node("Soup").mesh(mesh);
    assertThat(assertRaysMeetTheNearest(pack(), 1, false).steps / 100).isLessThan(60);
  }

  @Test
  void noTreeIsDeeperThanTheShadersStack() {
    // Each is so much smaller than the last that a split parts only one from the rest.
    double[] spiral = new double[9 * 4000];
    for (int i = 0; i < 4000; i++) {
      double size = Math.pow(0.98, i) * 1e17;
      System.arraycopy(
          new double[] {0, 0, -size, size, 0, -size, 0, size, -size}, 0, spiral, 9 * i, 9);
    }
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive().positions(spiral).material(paint);
    gltf.node("Spiral").mesh(mesh);
    gltf.node("Balance").mesh(Shapes.cube(2e17), paint);
    TableWalker walker = new TableWalker(pack());
    walker.cast(new Vector3d(1e-30, 1e-30, 0), new Vector3d(1e-40, 1e-40, -1));
    assertThat(walker.deepest).isBetween(NodeTable.MOST_LEVELS - 1, NodeTable.MOST_LEVELS);
    assertThat(walker.distance).isLessThan(1e-17);
  }

  @Test
  void emittersAreListedByTheirAreaInTheWorldTimesTheirWeight() {
    gltf.node("Small").mesh(Shapes.plane(1, 1), paint);
    gltf.node("Large").mesh(Shapes.plane(1, 1), gltf.material("Dim")).scale(3).at(0, 0, 1);
    gltf.node("Dark").mesh(Shapes.cube(1), gltf.material("Dark"));
    Message packed = pack(Census.MOST_TRIANGLES, 4, 0.5);
    Message list = packed.child("emitters");
    assertThat(list.number("count")).isEqualTo(4);
    assertThat(list.real("total")).isCloseTo(4 + 9 * 0.5, within(1e-6));
    ByteBuffer nodes = TableWalker.words(packed, "Nodes");
    double before = 0;
    for (int i = 0; i < 4; i++) {
      int at = 64 * list.number("slot") + 16 * i;
      double power = nodes.getInt(at + 12) == 0 ? 2 : 2.25;
      assertThat(nodes.getFloat(at) - before).isCloseTo(power / 8.5, within(1e-6));
      before = nodes.getFloat(at);
    }
  }

  @Test
  void tooManyTrianglesAreRefusedWithBothNumbers() {
    gltf.node("Cube").mesh(Shapes.cube(1), paint);
    assertThatThrownBy(() -> pack(11)).hasMessageContainingAll("12 triangles", "at most 11");
  }
}
