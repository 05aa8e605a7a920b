package dev.vitrine.render.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever is done to a far-away scene, and in whichever order, the triangles that reach the device
 * are those of its nodes. Each part is one triangle, and is known by its middle.
 */
class FollowedSceneTest {
  private static final double FAR = 1e7;
  private static final int NODES = 500;

  private final List<Integer> moving = new ArrayList<>();
  private Random random;
  private Rig rig;

  private record Triangle(Vector3d middle, boolean highlighted, boolean mirrored) {
    boolean isLike(Triangle other, Vector3d shift) {
      return highlighted == other.highlighted
          && mirrored == other.mirrored
          && middle.distance(
                  other.middle.x + shift.x, other.middle.y + shift.y, other.middle.z + shift.z)
              < 1e-3;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void whatIsDrawnIsWhatTheNodesShow(int seed) {
    random = new Random(seed);
    rig = new Rig(tree(), FAR);
    int fewest = NODES;
    for (int frame = 0; frame < 200; frame++) {
      if (random.nextInt(3) == 0) {
        change(1 + random.nextInt(NODES - 1));
      }
      moving.forEach(node -> rig.model.transform(node).edit().rotation().rotateXYZ(0.1, 0.2, 0));
      if (random.nextBoolean()) {
        rig.model.scene().update(); // As a pick does, between two frames.
      }
      List<Draw> draws = rig.frame();
      fewest = Math.min(fewest, draws.size());
      requireAlike(drawn(draws), expected());
      requireTightBounds();
    }
    assertThat(fewest).as("draws, of which there are 100 without merging").isLessThan(50);
  }

  private GltfBuilder tree() {
    GltfBuilder gltf = new GltfBuilder();
    List<MaterialBuilder> paints = List.of(gltf.material("Steel"), gltf.material("Brass"));
    List<MeshBuilder> meshes = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      MeshBuilder mesh = gltf.mesh();
      mesh.primitive()
          .positions(0, 0, 0, 0.3, 0, 0, 0, 0.3, 0)
          .indices(0, 1, 2)
          .material(paints.get(i % 2));
      meshes.add(mesh);
    }
    List<NodeBuilder> nodes = new ArrayList<>(List.of(gltf.node("Site").at(FAR, 0, 0)));
    for (int i = 1; i < NODES; i++) {
      NodeBuilder node =
          nodes
              .get(random.nextInt(Math.min(i, 20)))
              .child("Part")
              .at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .rotate(random.nextInt(360), 1, 2, 3)
              .scale(1, 0.8, 1.2)
              .mesh(meshes.get(i % meshes.size()));
      if (i % 100 == 0) {
        node.instances("TRANSLATION", 1, 0, 0, 0, 2, 0);
      }
      nodes.add(node);
    }
    return gltf;
  }

  /** The first twenty nodes have all the children. */
  private void change(int any) {
    int node = random.nextBoolean() ? 1 + any % 19 : any;
    switch (random.nextInt(12)) {
      case 0, 1 -> moving.add(node);
      case 2 -> moving.clear();
      case 3, 4 -> rig.outline.setHidden(node, !rig.outline.isHidden(node));
      case 5, 6 -> rig.outline.select(node);
      case 7 -> rig.outline.showAll();
      case 8 -> rig.outline.isolate(node);
      case 9 -> rig.model.transform(node).edit().scale().x *= -1;
      case 10 -> rig.model.root().edit().translation().add(0, 20, 0);
      default -> rig.model.transform(node).edit().translation().add(1, 0, 0);
    }
  }

  private List<Triangle> expected() {
    List<Triangle> triangles = new ArrayList<>();
    Matrix4d scratch = new Matrix4d();
    for (MeshRenderer mesh : rig.model.scene().renderers()) {
      Transform top = rig.model.root();
      Matrix4d entity =
          top.world().mul(mesh.transform().within(top, scratch, new Matrix4d()), new Matrix4d());
      for (int copy = 0; mesh.isShown() && copy < mesh.instanceCount(); copy++) {
        Matrix4d world = new Matrix4d(mesh.placed(copy, entity, scratch));
        Vector3d middle = world.transformPosition(new Vector3d(0.1, 0.1, 0));
        triangles.add(new Triangle(middle, mesh.isHighlighted(), world.determinant3x3() < 0));
      }
    }
    return triangles;
  }

  private static List<Triangle> drawn(List<Draw> draws) {
    List<Triangle> triangles = new ArrayList<>();
    for (Draw draw : draws) {
      VertexInput.Attribute stream =
          draw.input().attributes().stream()
              .filter(each -> each.location() == 0)
              .findAny()
              .orElseThrow();
      // A triangle's corners are its own three vertices, in a piece as in the file.
      float[] positions =
          Elements.packed(
                  RecordingDevice.bytesOf(stream.buffer())
                      .slice(stream.offset() + 12 * draw.first(), 12 * draw.count()),
                  3,
                  ComponentType.FLOAT,
                  false)
              .toFloats();
      for (float[] record : draw.instances()) {
        Matrix4d world = new Matrix4d().set(record).transpose().m03(0).m13(0).m23(0).m33(1);
        for (int at = 0; at < positions.length; at += 9) {
          Vector3d middle = new Vector3d();
          for (int corner = at; corner < at + 9; corner += 3) {
            middle.add(positions[corner], positions[corner + 1], positions[corner + 2]);
          }
          triangles.add(
              new Triangle(
                  world.transformPosition(middle.div(3)), record[15] == 1, draw.mirrored()));
        }
      }
    }
    return triangles;
  }

  /** What is drawn is relative to an origin, which shifts every triangle alike. */
  private static void requireAlike(List<Triangle> drawn, List<Triangle> expected) {
    assertThat(drawn).hasSameSizeAs(expected);
    Vector3d shift = new Vector3d();
    expected.forEach(triangle -> shift.fma(1.0 / drawn.size(), triangle.middle));
    drawn.forEach(triangle -> shift.fma(-1.0 / drawn.size(), triangle.middle));
    assertThat(
            expected.stream()
                .filter(
                    triangle -> drawn.stream().noneMatch(other -> triangle.isLike(other, shift))))
        .isEmpty();
  }

  private void requireTightBounds() {
    Box box = new Box();
    rig.model.scene().renderers().stream()
        .filter(MeshRenderer::isShown)
        .forEach(mesh -> mesh.addBounds(new Matrix4d(), box));
    assertThat(rig.renderer.bounds().min().equals(box.min(), 0) || box.isEmpty()).isTrue();
    assertThat(rig.renderer.bounds().radius()).isEqualTo(box.radius());
  }
}
