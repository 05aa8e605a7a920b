package dev.vitrine.trace.geometry;

import dev.vitrine.async.Task;
import dev.vitrine.bvh.BoxTree;
import dev.vitrine.part.Message;
import dev.vitrine.part.Service;
import dev.vitrine.scene.Box;
import dev.vitrine.snapshot.SentScene;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * The worker's job: a scene as three tables, of nodes, triangles and vertices. A shape that is
 * drawn many times has one tree, and a tree of instances stands over those.
 *
 * <p>A triangle has a texel for each corner: its position, and its number in the vertex table under
 * a byte of the triangle's material.
 */
public final class ScenePacker {
  public static final String PART = "tracer-tree";

  private static final int MOST_IN_LEAF = 3;
  private static final int MOST_VERTEX_TEXELS = 16_000_000;

  /**
   * A placement whose volume is this small a share of its longest side's cube has no use inverted.
   */
  private static final double FLAT = 1e-7;

  /** Of an instance's coordinates: more than rounding them to floats can move its box. */
  private static final double BOX_PADDING = 1e-6;

  private final SentScene scene;
  private final Census census;
  private final List<Mesh.Piece> loose = new ArrayList<>();
  private final Map<Integer, List<Instance>> instancesByShape = new LinkedHashMap<>();
  private final EmitterList emitters;
  private final NodeTable nodes;
  private final Texels triangles;
  private final VertexTable vertices;
  private final List<Box> instanceBoxes = new ArrayList<>();
  private final List<Integer> instanceSlots = new ArrayList<>();
  private int triangleCount;

  private record Instance(Matrix4dc placement, int material) {}

  private ScenePacker(Message job) {
    this.scene = new SentScene(job.child("scene"));
    this.census = new Census(scene);
    this.emitters = new EmitterList(job.numbers("emitterWeights"));
    scene.draws().forEach(this::sort);
    List<Mesh.Piece> all = new ArrayList<>(loose);
    instancesByShape.keySet().forEach(shape -> all.add(unplaced(shape)));
    int sets = job.number("texCoordSets");
    int mostVertices = MOST_VERTEX_TEXELS / VertexTable.texelsEach(census.hasColors(), sets);
    Census.requireAtMost(Mesh.triangleCount(all), job.number("mostTriangles"), "triangles");
    Census.requireAtMost(Mesh.vertexCount(all), mostVertices, "vertices");
    this.nodes = new NodeTable((int) Mesh.triangleCount(all) / 3);
    this.triangles = new Texels(3 * (int) Mesh.triangleCount(all));
    this.vertices = new VertexTable((int) Mesh.vertexCount(all), census.hasColors(), sets);
  }

  public static Service service() {
    return (job, files) -> Task.of(new ScenePacker(job).pack());
  }

  private void sort(SentScene.Draw draw) {
    for (Matrix4dc placement : draw.instances()) {
      Vector3d scale = placement.getScale(new Vector3d());
      double longest = Math.max(scale.x, Math.max(scale.y, scale.z));
      boolean solid = Math.abs(placement.determinant3x3()) > FLAT * longest * longest * longest;
      if (solid && census.isInstanced(draw.shape())) {
        instancesByShape
            .computeIfAbsent(draw.shape(), shape -> new ArrayList<>())
            .add(new Instance(placement, draw.material()));
      } else if (longest > 0) {
        loose.add(new Mesh.Piece(scene.shape(draw.shape()), placement, draw.material()));
      }
    }
  }

  private Mesh.Piece unplaced(int shape) {
    return new Mesh.Piece(scene.shape(shape), new Matrix4d(), 0);
  }

  private Message pack() {
    if (!loose.isEmpty()) {
      PackedMesh world = packMesh(loose);
      Instance whole = new Instance(new Matrix4d(), 0);
      emitters.add(world, whole.placement, census.hasInstances() ? place(world, whole) : 0, 0);
    }
    instancesByShape.forEach(this::packInstances);
    if (!instanceSlots.isEmpty()) {
      packTopLevel();
    }
    return new Message()
        .with("emitters", emitters.write(nodes))
        .with("Nodes", nodes.toRows())
        .with("Triangles", triangles.toRows(3 * triangleCount))
        .with("Vertices", vertices.toRows());
  }

  private void packInstances(int shape, List<Instance> instances) {
    PackedMesh packed = packMesh(List.of(unplaced(shape)));
    for (Instance instance : instances) {
      int slot = place(packed, instance);
      if (emitters.glows(instance.material)) {
        emitters.add(packed, instance.placement, slot, instance.material);
      }
    }
  }

  private PackedMesh packMesh(List<Mesh.Piece> pieces) {
    Mesh mesh = new Mesh(pieces, vertices);
    BoxTree tree = BoxTree.ofTriangles(mesh.positions, mesh.corners);
    BoxTree.Node root = tree.root();
    int first = triangleCount;
    NodeTable.Leaves leaves =
        new NodeTable.Leaves(
            MOST_IN_LEAF, leaf -> leaf.count() << NodeTable.COUNT_SHIFT | (first + leaf.start()));
    int link = nodes.addTree(tree, root, leaves, !census.hasInstances());
    for (int place = 0; place < root.count(); place++) {
      writeTriangle(mesh, tree.item(place));
    }
    return new PackedMesh(mesh, tree, root, first, link);
  }

  private void writeTriangle(Mesh mesh, int triangle) {
    int at = 12 * triangleCount++;
    for (int corner = 0; corner < 3; corner++, at += 4) {
      int vertex = mesh.corners[triangle * 3 + corner];
      for (int axis = 0; axis < 3; axis++) {
        triangles.putFloat(at + axis, mesh.positions[vertex * 3 + axis]);
      }
      int materialByte = mesh.materials[triangle] >> (8 * corner);
      triangles.putInt(at + 3, materialByte << 24 | (mesh.firstVertex + vertex));
    }
  }

  /** Gives the instance's slot. */
  private int place(PackedMesh packed, Instance instance) {
    float[] sides = packed.root().box();
    Box box = new Box();
    box.addTransformed(
        new Vector3d(sides[0], sides[1], sides[2]),
        new Vector3d(sides[3], sides[4], sides[5]),
        instance.placement);
    int slot = nodes.addInstance(instance.placement, packed.link(), instance.material);
    instanceBoxes.add(box);
    instanceSlots.add(slot);
    return slot;
  }

  private void packTopLevel() {
    float[] boxes = new float[instanceBoxes.size() * BoxTree.BOX];
    for (int i = 0; i < instanceBoxes.size(); i++) {
      Box box = instanceBoxes.get(i);
      double padding = BOX_PADDING * Math.max(box.min().length(), box.max().length());
      for (int axis = 0; axis < 3; axis++) {
        boxes[i * BoxTree.BOX + axis] = (float) (box.min().get(axis) - padding);
        boxes[i * BoxTree.BOX + axis + 3] = (float) (box.max().get(axis) + padding);
      }
    }
    BoxTree tree = new BoxTree(boxes);
    NodeTable.Leaves leaves =
        new NodeTable.Leaves(
            1, leaf -> NodeTable.INSTANCE | instanceSlots.get(tree.item(leaf.start())));
    nodes.addTree(tree, tree.root(), leaves, true);
  }
}
