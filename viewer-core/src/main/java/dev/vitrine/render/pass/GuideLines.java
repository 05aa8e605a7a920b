package dev.vitrine.render.pass;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Skeleton;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lays out the guides of a scene as it is posed: for each line, two ends and a colour. */
final class GuideLines {
  static final int FLOATS = 8;

  private static final int WHITE = 0xffffff;
  private static final int GREY = 0x8a8f98;
  private static final int BOX_COLOR = 0xf5a524;
  private static final int BONE_COLOR = 0x17c9b0;
  private static final int[] AXIS_COLORS = {0xe5484d, 0x30a46c, 0x3e7bfa};

  private final Scene scene;
  private final List<Transform> bones = new ArrayList<>();
  private final Vector3d origin = new Vector3d();
  private final Vector3d from = new Vector3d();
  private final Vector3d to = new Vector3d();
  private final Matrix4d scratch = new Matrix4d();
  private final Box box = new Box();
  float[] values = new float[64 * FLOATS];
  int count;
  private int bonesStructure = -1;

  /** The bounds of the grid, which are as thin as it is, and of all else. */
  final Box flat = new Box();

  final Box standing = new Box();

  GuideLines(Scene scene) {
    this.scene = scene;
  }

  private void findBones() {
    bonesStructure = scene.structureRevision();
    bones.clear();
    Set<Skeleton> skeletons = new HashSet<>();
    Set<Transform> joints = new HashSet<>();
    for (MeshRenderer renderer : scene.renderers()) {
      for (int part = 0; renderer.isShown() && part < renderer.shapes().size(); part++) {
        Skeleton skeleton = renderer.skeleton(part);
        if (skeleton != null && skeletons.add(skeleton)) {
          skeleton.joints().forEach(joints::add);
        }
      }
    }
    for (Transform joint : joints) {
      if (joints.contains(joint.parent())) {
        bones.add(joint);
      }
    }
  }

  /** Starts again, with coordinates relative to a point. */
  void clear(Vector3dc relativeTo) {
    origin.set(relativeTo);
    count = 0;
    flat.clear();
    standing.clear();
  }

  /** Cells are a power of ten of metres, and lines fall on whole multiples of that. */
  void addGrid(Vector3dc center, double radius, double floor) {
    double cell = Math.pow(10, Math.floor(Math.log10(radius / 2)));
    int cells = (int) Math.ceil(1.5 * radius / cell);
    double x = Math.rint(center.x() / cell) * cell;
    double z = Math.rint(center.z() / cell) * cell;
    double half = cells * cell;
    for (int i = -cells; i <= cells; i++) {
      from.set(x + i * cell, floor, z - half);
      to.set(x + i * cell, floor, z + half);
      add(GREY, 0.45f, flat);
      from.set(x - half, floor, z + i * cell);
      to.set(x + half, floor, z + i * cell);
      add(GREY, 0.45f, flat);
    }
  }

  /** They start at the world's origin, or at the model if that is far away. */
  void addAxes(Vector3dc center, double radius) {
    from.set(center).mul(center.length() > 2 * radius ? 1 : 0);
    for (int axis = 0; axis < 3; axis++) {
      to.set(from).setComponent(axis, from.get(axis) + 1.2 * radius);
      add(AXIS_COLORS[axis], 1, standing);
    }
  }

  void addBounds() {
    List<MeshRenderer> renderers = scene.renderers();
    for (int i = 0; i < renderers.size(); i++) {
      MeshRenderer renderer = renderers.get(i);
      box.clear();
      renderer.addBounds(scratch, box);
      for (int edge = 0; renderer.isShown() && !box.isEmpty() && edge < 12; edge++) {
        int along = edge / 4;
        int second = (along + 1) % 3;
        int third = (along + 2) % 3;
        from.set(box.min())
            .setComponent(second, ((edge & 1) == 0 ? box.min() : box.max()).get(second))
            .setComponent(third, ((edge & 2) == 0 ? box.min() : box.max()).get(third));
        to.set(from).setComponent(along, box.max().get(along));
        add(BOX_COLOR, 1, standing);
      }
    }
  }

  /** Takes two ends and an opacity for each line. */
  void addGiven(double[] lines) {
    for (int at = 0; at < lines.length; at += 7) {
      from.set(lines[at], lines[at + 1], lines[at + 2]);
      to.set(lines[at + 3], lines[at + 4], lines[at + 5]);
      add(WHITE, (float) lines[at + 6], standing);
    }
  }

  void addSkeleton() {
    if (bonesStructure != scene.structureRevision()) {
      findBones();
    }
    for (int i = 0; i < bones.size(); i++) {
      bones.get(i).world().getTranslation(from);
      requireNonNull(bones.get(i).parent()).world().getTranslation(to);
      add(BONE_COLOR, 1, standing);
    }
  }

  private void add(int rgb, float opacity, Box bounds) {
    bounds.add(from.x, from.y, from.z);
    bounds.add(to.x, to.y, to.z);
    int at = count++ * FLOATS;
    if (at == values.length) {
      values = Arrays.copyOf(values, 2 * at);
    }
    for (int axis = 0; axis < 3; axis++) {
      values[at + axis] = (float) (from.get(axis) - origin.get(axis));
      values[at + 4 + axis] = (float) (to.get(axis) - origin.get(axis));
    }
    values[at + 3] = (float) rgb;
    values[at + 7] = opacity;
  }
}
