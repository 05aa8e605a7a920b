package dev.vitrine.inspect;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Skin;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PosedVertices;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A model's hierarchy as a person handles it. A node takes its descendants with it. */
public final class Outline {
  private final Model model;
  private final List<Node> nodes;
  private final int[] parents;
  private final boolean[] joints;

  /** Left out by an isolation, which spares lights and so works on meshes alone. */
  private final boolean[] leftOut;

  private int selected = Asset.NONE;

  public Outline(Model model) {
    this.model = model;
    this.nodes = model.asset().nodes();
    this.parents = new int[nodes.size()];
    this.joints = new boolean[nodes.size()];
    this.leftOut = new boolean[nodes.size()];
    Arrays.fill(parents, Asset.NONE);
    for (int node = 0; node < parents.length; node++) {
      for (int child : nodes.get(node).children()) {
        parents[child] = node;
      }
    }
    for (Skin skin : model.asset().skins()) {
      for (int joint : skin.joints()) {
        joints[joint] = true;
      }
    }
  }

  public int parent(int node) {
    return parents[node];
  }

  public String kind(int index) {
    Node node = nodes.get(index);
    if (node.mesh() != Asset.NONE) {
      return "mesh";
    } else if (node.camera() != Asset.NONE) {
      return "camera";
    } else if (node.light() != Asset.NONE) {
      return "light";
    }
    return joints[index] ? "joint" : "group";
  }

  public boolean isHidden(int node) {
    return leftOut[node] || model.transform(node).isHiddenBy(Transform.Hider.USER);
  }

  public void setHidden(int node, boolean hidden) {
    model.transform(node).setHidden(Transform.Hider.USER, hidden);
    if (!hidden) {
      family(node).forEach(member -> leaveOut(member, false));
    }
  }

  public void isolate(int node) {
    for (int other = 0; other < leftOut.length; other++) {
      leaveOut(other, true);
    }
    setHidden(node, false);
    for (int above = parents[node]; above != Asset.NONE; above = parents[above]) {
      leftOut[above] = false;
      model.transform(above).setHidden(Transform.Hider.USER, false);
    }
  }

  public void showAll() {
    for (int node = 0; node < leftOut.length; node++) {
      leaveOut(node, false);
      model.transform(node).setHidden(Transform.Hider.USER, false);
    }
  }

  public int selected() {
    return selected;
  }

  /** Highlights a node, or with {@link Asset#NONE} nothing. */
  public void select(int node) {
    meshes(selected).forEach(mesh -> mesh.setHighlighted(false));
    selected = node;
    meshes(selected).forEach(mesh -> mesh.setHighlighted(true));
  }

  /** Round the node's meshes as they are posed, or its own place if it has none. */
  public Box bounds(int node) {
    model.scene().update();
    Box box = new Box();
    Matrix4d scratch = new Matrix4d();
    for (MeshRenderer mesh : meshes(node)) {
      if (mesh.morphWeights().length == 0 || mesh.instanceCount() > 1) {
        mesh.addBounds(scratch, box);
      } else {
        // The renderer's own box allows for every vertex moving as far as the farthest.
        addVertices(mesh, box);
      }
    }
    if (box.isEmpty()) {
      Matrix4dc world = model.transform(node).world();
      box.add(world.m30(), world.m31(), world.m32());
    }
    return box;
  }

  private static void addVertices(MeshRenderer mesh, Box box) {
    for (int part = 0; part < mesh.shapes().size(); part++) {
      double[] world = PosedVertices.inWorld(mesh, part);
      for (int at = 0; at < world.length; at += 3) {
        box.add(world[at], world[at + 1], world[at + 2]);
      }
    }
  }

  private void leaveOut(int node, boolean out) {
    leftOut[node] = out;
    MeshRenderer mesh = model.mesh(node);
    if (mesh != null) {
      mesh.setHidden(out);
    }
  }

  private List<MeshRenderer> meshes(int node) {
    List<MeshRenderer> meshes = new ArrayList<>();
    for (int member : family(node)) {
      MeshRenderer mesh = model.mesh(member);
      if (mesh != null) {
        meshes.add(mesh);
      }
    }
    return meshes;
  }

  private List<Integer> family(int node) {
    List<Integer> members = new ArrayList<>();
    if (node != Asset.NONE) {
      members.add(node);
    }
    for (int i = 0; i < members.size(); i++) {
      for (int child : nodes.get(members.get(i)).children()) {
        members.add(child);
      }
    }
    return members;
  }
}
