package dev.vitrine.convert.write;

import dev.vitrine.asset.Basis;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.format.Converter;
import dev.vitrine.gltf.write.BasisWriter;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.json.JsonObject;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a converter's GLB: a tree of nodes in the file's own coordinates, under one that holds its
 * {@link Basis}.
 */
public final class SceneWriter {
  /** For the nodes, and for the primitives. */
  public static final int MAX_COUNT = 200_000;

  private final Faults faults;
  private final Warnings warnings;
  private final JsonObject json = new JsonObject();
  private final GlbWriter glb = new GlbWriter(json);
  private final MaterialList materials = new MaterialList(glb);
  private final List<Node> nodes = new ArrayList<>();
  private int[] firstVertices = new int[0];
  private int primitiveCount;
  private int leftOut;
  private boolean draws;

  /** A node that has been added. */
  public static final class Node {
    private final JsonObject json = new JsonObject();
    private final List<Integer> children = new ArrayList<>();

    private Node() {}

    /** Takes 16 numbers, column by column, or none to leave it where it is. */
    public void setMatrix(float[] matrix) {
      if (matrix.length > 0) {
        json.set("matrix", matrix);
      }
    }
  }

  /**
   * A shape that has been written, and that any number of nodes may draw.
   *
   * @param index of its glTF mesh, or -1 if it has nothing to draw
   */
  public record Written(String name, int index, float[] origin) {}

  public SceneWriter(String format, Faults faults, Warnings warnings) {
    this.faults = faults;
    this.warnings = warnings;
    json.object("asset").set("version", "2.0").set("generator", "Vitrine, from " + format);
    json.set("scene", json.append("scenes", new JsonObject().set("nodes", new int[] {Basis.NODE})));
    newNode(faults.file());
  }

  public Node root() {
    return nodes.get(Basis.NODE);
  }

  public void setCopyright(String text) {
    json.object("asset").set("copyright", text);
  }

  public Node addNode(Node parent, String name) {
    parent.children.add(nodes.size());
    return newNode(name);
  }

  /** Adds a node that draws the shape. */
  public void addNode(Node parent, Written shape) {
    draw(addNode(parent, shape.name()), shape);
  }

  public void draw(Node node, Written shape) {
    if (shape.index() < 0) {
      return;
    }
    draws = true;
    float[] origin = shape.origin();
    Node holder = node;
    if (origin[0] != 0 || origin[1] != 0 || origin[2] != 0) {
      holder = node.json.has("matrix") ? addNode(node, shape.name()) : node;
      holder.json.set("translation", origin);
    }
    holder.json.set("mesh", shape.index());
  }

  /** Takes a mesh that is finished. */
  public Written write(Mesh mesh, Shape shape) {
    JsonObject written = new JsonObject().set("name", shape.name());
    if (firstVertices.length < mesh.positions().count()) {
      firstVertices = new int[mesh.positions().count()];
    }
    shape.primitives.forEach(
        (key, primitive) -> {
          if (++primitiveCount > MAX_COUNT) {
            throw faults.tooMany(MAX_COUNT, "pairs of a part and a material");
          }
          PrimitiveWriter writer = new PrimitiveWriter(glb, mesh, primitive, firstVertices);
          leftOut += writer.leftOut();
          if (!writer.isEmpty()) {
            written.append("primitives", writer.write(key.material(), materials));
          }
        });
    return new Written(
        shape.name(),
        written.has("primitives") ? json.append("meshes", written) : -1,
        mesh.positions().origin());
  }

  public Converter.Result finish(Basis basis) {
    if (!draws) {
      throw faults.empty(
          leftOut > 0
              ? "its positions are not finite numbers"
              : "it holds no faces, lines or points");
    }
    if (leftOut > 0) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file()
              + " has positions that are not finite numbers. The triangles, lines or points that use them, "
              + leftOut
              + " in all, are left out.");
    }
    for (Node node : nodes) {
      int[] children = new int[node.children.size()];
      for (int i = 0; i < children.length; i++) {
        children[i] = node.children.get(i);
      }
      json.append("nodes", children.length == 0 ? node.json : node.json.set("children", children));
    }
    BasisWriter.write(basis, json);
    return new Converter.Result(glb.finish(), basis);
  }

  private Node newNode(String name) {
    if (nodes.size() == MAX_COUNT) {
      throw faults.tooMany(MAX_COUNT, "parts");
    }
    Node node = new Node();
    node.json.set("name", name);
    nodes.add(node);
    return node;
  }
}
