package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Transform;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Small instances joined into one geometry, which moves with a transform above them: its frame. The
 * geometry never changes. It is drawn in runs, which step over the members that are hidden or have
 * left, and set apart those that are highlighted. Owns what it has uploaded.
 */
final class Piece extends Batch implements Resource {
  // How a member looks. The first two are also the records of the piece's instance table.
  private static final int PLAIN = 0;
  private static final int HIGHLIGHTED = 1;
  private static final int ABSENT = 2;

  private static final int MOST_RUNS = 16;

  final int vertexCount;

  /** Whether a member has changed since the last {@link #follow}. */
  boolean stale = true;

  private final Transform frame;
  private final int mergedAt;
  private final InstanceTable records;
  private final GeometryStore geometry;
  private final int[] cornerEnds;

  /** In the frame's coordinates, the point that the vertices are relative to. */
  private final Vector3d pivot = new Vector3d();

  private final Box inFrame = new Box();
  private final Matrix4d world = new Matrix4d();

  /** For each run: its look, its first corner and its end. */
  private final int[] runs = new int[3 * MOST_RUNS];

  private int runCount;

  /** Merges instances that lie below a frame, as they stand at a revision of their scene. */
  Piece(
      RenderDevice gpu, List<Instance> members, Transform frame, int revision, MeshMerger merger) {
    super(members.get(0).batch.key, members.get(0).batch.layer, members.get(0).batch.materialRank);
    this.frame = frame;
    this.mergedAt = revision;
    instances.addAll(members);
    MeshMerger.Merged merged = merger.merge(members, frame, pivot, inFrame);
    this.vertexCount = merged.vertexCount();
    this.cornerEnds = merged.cornerEnds();
    this.records = new InstanceTable(gpu.device());
    records.reserve(2);
    records.setHighlighted(HIGHLIGHTED, true);
    this.geometry = new GeometryStore(gpu, records.buffer());
    this.input = geometry.uploadTriangles(merged.streams(), merged.corners());
  }

  static int lookOf(MeshRenderer mesh) {
    return !mesh.isShown() ? ABSENT : mesh.isHighlighted() ? HIGHLIGHTED : PLAIN;
  }

  /**
   * Catches up with its frame and its members, and releases those that have moved on their own.
   * Gives false if it is no longer worth keeping: mostly empty, or in too many runs.
   */
  boolean follow(Vector3dc origin, Consumer<Instance> release) {
    stale = false;
    runCount = 0;
    int members = 0;
    int before = ABSENT;
    for (int i = 0; i < instances.size(); i++) {
      Instance member = instances.get(i);
      if (equals(member.piece) && !isRigid(member.renderer.transform())) {
        release.accept(member);
      }
      int look = ABSENT;
      if (equals(member.piece)) {
        members++;
        look = lookOf(member.renderer);
      }
      if (look != ABSENT) {
        if (look != before) {
          if (runCount == MOST_RUNS) {
            return false;
          }
          runs[3 * runCount] = look;
          runs[3 * runCount++ + 1] = i == 0 ? 0 : cornerEnds[i - 1];
        }
        runs[3 * runCount - 1] = cornerEnds[i];
      }
      before = look;
    }
    place(origin);
    return 2 * members >= instances.size();
  }

  /** Gives up the members that it still has. */
  void dissolve(Consumer<Instance> release) {
    for (Instance member : instances) {
      if (equals(member.piece)) {
        release.accept(member);
      }
    }
    dispose();
  }

  double byteSize() {
    return geometry.byteSize();
  }

  /** That of its members, under whichever plan has bound them. */
  @Override
  public Variant variant() {
    return instances.get(0).batch.variant();
  }

  @Override
  public int calls() {
    return runCount;
  }

  @Override
  public void draw(Device device) {
    for (int at = 0; at < 3 * runCount; at += 3) {
      device.drawRange(requireNonNull(input), runs[at], runs[at + 1], runs[at + 2] - runs[at + 1]);
    }
  }

  @Override
  public void dispose() {
    geometry.dispose();
    records.dispose();
  }

  private boolean isRigid(Transform member) {
    return member.carrier().equals(frame) || member.movedAt() <= mergedAt;
  }

  private void place(Vector3dc origin) {
    frame.world().translate(pivot.x, pivot.y, pivot.z, world);
    records.setPlace(PLAIN, world, origin);
    records.setPlace(HIGHLIGHTED, world, origin);
    records.upload();
    bounds.clear();
    if (runCount > 0) {
      bounds.addTransformed(inFrame.min(), inFrame.max(), frame.world());
    }
  }
}
