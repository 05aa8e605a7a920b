package dev.vitrine.render.batch;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.gpu.Resource;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.store.VertexData;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The solid batches of a draw list, with those that are too small to be worth a call joined into
 * pieces. An instance that moves on its own goes back to its batch, and is merged again some frames
 * later with those that move as it does. Owns the pieces.
 */
final class MergedBatches implements Resource {
  /** Counting every instance. Above it a call costs little beside what it draws. */
  private static final int MOST_VERTICES_OF_A_SMALL_BATCH = 1024;

  /** A closed surface has two. The limit lets a count of vertices bound the memory. */
  private static final int MOST_TRIANGLES_A_VERTEX = 4;

  /** A group must stand for so many calls. Once a model has pieces, any saving is worth one. */
  private static final int FEWEST_CALLS_AT_FIRST = 8;

  private static final int FEWEST_CALLS = 2;

  /** Neighbours in the hierarchy fill a piece, so small pieces can be culled. */
  private static final int VERTICES_OF_A_PIECE = 8192;

  /** Some 400 MB. Batches past it stay as they are. */
  private static final int MOST_VERTICES = 8_000_000;

  /** Merging an instance walks up its ancestors. */
  private static final int GREATEST_DEPTH = 100;

  /** The floats of a piece are too coarse for a scene that hiding has made much smaller than it. */
  private static final double WIDEST_IN_RADII = 256;

  /** Merging is wasted before it is clear what goes on moving. */
  private static final int FRAMES_BEFORE_MERGING = 8;

  private final RenderDevice gpu;
  private final Scene scene;
  private final DrawList list;
  private final Vector3dc origin;
  private final Cancellation cancellation = new Cancellation();
  private final List<Piece> pieces = new ArrayList<>();
  private final Consumer<Instance> release = this::release;
  private @Nullable List<Batch> batches;
  private int vertices;
  private boolean begun;
  private boolean merging;

  /** Whether all that a still scene could have merged has been. */
  private boolean complete;

  private int framesSinceRelease;

  /** What instances must agree in. Those that look alike go together, to be one run. */
  private record Likeness(
      Transform frame,
      int look,
      Variant variant,
      int renderOrder,
      boolean mirrored,
      boolean castsShadow,
      int texCoordSets,
      int colorChannels) {}

  private static final class Group {
    final Likeness likeness;
    final List<Instance> members = new ArrayList<>();

    /** Each member counts for its share of its batch's call. */
    double calls;

    Group(Likeness likeness) {
      this.likeness = likeness;
    }
  }

  MergedBatches(RenderDevice gpu, Scene scene, DrawList list, Vector3dc origin) {
    this.gpu = gpu;
    this.scene = scene;
    this.list = list;
    this.origin = origin;
  }

  /** The pieces, and the batches that have anything left, in the order that changes state least. */
  List<Batch> batches() {
    if (batches == null) {
      batches = new ArrayList<>(list.solid());
      batches.removeIf(batch -> batch.unmerged == 0);
      batches.addAll(pieces);
      batches.sort(DrawList::compareForState);
    }
    return batches;
  }

  /** Whether there are pieces, or have been, or some are on their way. */
  boolean hasBegun() {
    return begun || merging;
  }

  double byteSize() {
    double bytes = 0;
    for (Piece piece : pieces) {
      bytes += piece.byteSize();
    }
    return bytes;
  }

  /** Catches up with the scene, after the list has. */
  void follow() {
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      if (piece.stale
          && (!piece.follow(origin, release)
              || piece.bounds.radius() > WIDEST_IN_RADII * list.bounds().radius())) {
        pieces.remove(i);
        vertices -= piece.vertexCount;
        piece.dissolve(release);
      }
    }
  }

  /** To be told of each frame, and for how many the scene has stood still. */
  void mergeIfDue(Scheduler scheduler, int stillFrames) {
    if (stillFrames >= FRAMES_BEFORE_MERGING) {
      merge(scheduler, true);
    } else if (!merging && ++framesSinceRelease == FRAMES_BEFORE_MERGING) {
      merge(scheduler, false);
    }
  }

  /**
   * Starts to merge what is not, in slices. The list must be bound.
   *
   * @param still whether to merge across what has moved before, and not only within it
   */
  void merge(Scheduler scheduler, boolean still) {
    if (merging || complete) {
      return;
    }
    merging = true;
    complete = still;
    List<Group> cut = cutIntoPieces(group(still));
    MeshMerger merger = new MeshMerger();
    // Should this fail, the batches that it started from draw the same picture.
    scheduler
        .forEach(cut.size(), cancellation, piece -> add(cut.get(piece), merger))
        .listen(done -> merging = false, failure -> {});
  }

  @Override
  public void dispose() {
    cancellation.cancel();
    pieces.forEach(Piece::dispose);
  }

  private List<Group> group(boolean still) {
    List<Group> groups = new ArrayList<>();
    Map<Likeness, Group> byLikeness = new HashMap<>();
    IdentityHashMap<Batch, Group> lastJoined = new IdentityHashMap<>();
    for (Instance instance : list.instances()) {
      Batch batch = instance.batch;
      if (instance.piece != null) {
        continue;
      }
      Transform place = instance.renderer.transform();
      Group group = lastJoined.get(batch);
      if ((group == null && !isMergeable(batch)) || place.depth() > GREATEST_DEPTH) {
        continue;
      }
      Transform frame = frameOf(place, still);
      int look = Piece.lookOf(instance.renderer);
      if (group == null || !group.likeness.frame.equals(frame) || group.likeness.look != look) {
        group = byLikeness.computeIfAbsent(likenessOf(batch, frame, look), Group::new);
        lastJoined.put(batch, group);
      }
      if (group.members.isEmpty()) {
        groups.add(group);
      }
      group.members.add(instance);
      group.calls += 1.0 / batch.unmerged;
    }
    int fewest = begun ? FEWEST_CALLS : FEWEST_CALLS_AT_FIRST;
    groups.removeIf(group -> Math.rint(group.calls) < fewest);
    return groups;
  }

  /** Not if it is large, or if its shaders need to know one instance from another. */
  private static boolean isMergeable(Batch batch) {
    Geometry shape = batch.key.shape().geometry();
    return (double) shape.vertexCount() * batch.instances.size() <= MOST_VERTICES_OF_A_SMALL_BATCH
        && shape.triangleCount() <= MOST_TRIANGLES_A_VERTEX * shape.vertexCount()
        && shape.triangleCount() > 0
        && !VertexData.isNeededBy(shape)
        && !batch.layer.isSeeThrough()
        && !batch.key.tinted()
        && batch.material().userPass() == null
        && !batch.material().directives().has("VOLUME");
  }

  private static Transform frameOf(Transform member, boolean still) {
    Transform frame = member.carrier();
    for (Transform above = frame.parent(); still && above != null; above = above.parent()) {
      frame = above;
    }
    return frame;
  }

  private static Likeness likenessOf(Batch batch, Transform frame, int look) {
    Batch.Key key = batch.key;
    Geometry shape = key.shape().geometry();
    Elements colors = shape.colors();
    return new Likeness(
        frame,
        look,
        batch.variant(),
        key.renderOrder(),
        key.mirrored(),
        key.castsShadow(),
        shape.texCoords().size(),
        colors == null ? 0 : colors.components());
  }

  private static List<Group> cutIntoPieces(List<Group> groups) {
    List<Group> cut = new ArrayList<>();
    for (Group group : groups) {
      int room = 0;
      for (Instance member : group.members) {
        if (room <= 0) {
          cut.add(new Group(group.likeness));
          room = VERTICES_OF_A_PIECE;
        }
        room -= member.geometry().vertexCount();
        cut.get(cut.size() - 1).members.add(member);
      }
    }
    return cut;
  }

  /** The scene may have changed since the group was made. A piece is of its members as they are. */
  private void add(Group group, MeshMerger merger) {
    if (vertices >= MOST_VERTICES) {
      return;
    }
    scene.update();
    Piece piece = new Piece(gpu, group.members, group.likeness.frame, scene.poseRevision(), merger);
    pieces.add(piece);
    vertices += piece.vertexCount;
    for (Instance member : group.members) {
      list.assign(member, piece);
    }
    begun = true;
    batches = null;
    follow();
  }

  private void release(Instance instance) {
    list.assign(instance, null);
    batches = null;
    complete = false;
    if (framesSinceRelease >= FRAMES_BEFORE_MERGING) {
      framesSinceRelease = 0;
    }
  }
}
