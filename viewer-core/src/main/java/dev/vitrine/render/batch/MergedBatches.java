package dev.vitrine.render.batch;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.gpu.Resource;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.VertexData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The solid batches of a scene that stands still, with those that are too small to be worth a call
 * joined into large ones. It holds for one pose and one plan, and owns what it has uploaded.
 */
final class MergedBatches implements Resource {
  /** Counting every instance. Above it a call costs little beside what it draws. */
  private static final int MOST_VERTICES_OF_A_SMALL_BATCH = 1024;

  /** A closed surface has two. The limit lets a count of vertices bound the memory. */
  private static final int MOST_TRIANGLES_A_VERTEX = 4;

  private static final int FEWEST_BATCHES_OF_A_GROUP = 8;

  /** Neighbours in the hierarchy fill a piece, so small pieces can be culled. */
  private static final int VERTICES_OF_A_PIECE = 8192;

  /** Some 400 MB. Batches past it stay as they are. */
  private static final int MOST_VERTICES = 8_000_000;

  private final InstanceTable inPlace;
  private final GeometryStore geometry;
  private final Cancellation cancellation = new Cancellation();
  private final IdentityHashMap<Batch, Group> groups = new IdentityHashMap<>();
  private List<Batch> batches;

  /** What batches must agree in, beyond their variant. */
  private record Likeness(
      Variant variant, int renderOrder, boolean mirrored, int texCoordSets, int colorChannels) {}

  private static final class Group {
    final List<Batch> members = new ArrayList<>();
    final List<Batch> pieces = new ArrayList<>();
    int room;
  }

  /** Starts the work, in slices. The list must be measured and bound. */
  MergedBatches(RenderDevice gpu, DrawList list, Scheduler scheduler) {
    this.inPlace = InstanceTable.inPlace(gpu.device());
    this.geometry = new GeometryStore(gpu, inPlace.buffer());
    this.batches = list.solid();
    group();
    List<Batch> pieces = cutIntoPieces(list.instances());
    MeshMerger merger = new MeshMerger(list.bounds());
    // Should this fail, the batches that it started from draw the same picture.
    scheduler
        .forEach(pieces.size(), cancellation, piece -> upload(pieces.get(piece), merger))
        .listen(done -> batches = withPieces(), failure -> {});
  }

  /** The list's own, until the work is finished. */
  List<Batch> batches() {
    return batches;
  }

  double byteSize() {
    return geometry.byteSize();
  }

  @Override
  public void dispose() {
    cancellation.cancel();
    geometry.dispose();
    inPlace.dispose();
  }

  private void group() {
    Map<Likeness, Group> byLikeness = new HashMap<>();
    int vertices = 0;
    for (Batch batch : batches) {
      Likeness likeness = likenessOf(batch);
      if (likeness != null && vertices < MOST_VERTICES) {
        vertices += batch.key.shape().geometry().vertexCount() * batch.instances.size();
        Group group = byLikeness.computeIfAbsent(likeness, first -> new Group());
        group.members.add(batch);
        groups.put(batch, group);
      }
    }
  }

  /** Null if a batch is large, or if its shaders need to know one instance from another. */
  private static @Nullable Likeness likenessOf(Batch batch) {
    Batch.Key key = batch.key;
    Geometry shape = key.shape().geometry();
    if ((double) shape.vertexCount() * batch.instances.size() > MOST_VERTICES_OF_A_SMALL_BATCH
        || shape.triangleCount() > MOST_TRIANGLES_A_VERTEX * shape.vertexCount()
        || shape.triangleCount() == 0
        || VertexData.isNeededBy(shape)
        || key.tinted()
        || key.material().userPass() != null
        || key.material().directives().has("VOLUME")) {
      return null;
    }
    Elements colors = shape.colors();
    return new Likeness(
        batch.variant(),
        key.renderOrder(),
        key.mirrored(),
        shape.texCoords().size(),
        colors == null ? 0 : colors.components());
  }

  private @Nullable Group groupOf(Batch batch) {
    Group group = groups.get(batch);
    return group != null && group.members.size() >= FEWEST_BATCHES_OF_A_GROUP ? group : null;
  }

  private List<Batch> cutIntoPieces(List<Batch.Instance> instances) {
    List<Batch> pieces = new ArrayList<>();
    for (Batch.Instance instance : instances) {
      Batch member = instance.batch();
      Group group = groupOf(member);
      if (group == null) {
        continue;
      }
      if (group.room <= 0) {
        Batch piece = new Batch(member.key, member.layer, member.materialRank);
        group.pieces.add(piece);
        pieces.add(piece);
        group.room = VERTICES_OF_A_PIECE;
      }
      group.room -= instance.shape().geometry().vertexCount();
      group.pieces.get(group.pieces.size() - 1).instances.add(instance);
    }
    return pieces;
  }

  /** A piece is then one instance of all that it held. */
  private void upload(Batch piece, MeshMerger merger) {
    Batch.Instance first = piece.instances.get(0);
    MeshMerger.Merged merged = merger.merge(piece.instances, piece.bounds);
    piece.bind(
        geometry.uploadTriangles(merged.streams(), merged.corners()), first.batch().variant());
    piece.instances.clear();
    piece.instances.add(first);
  }

  @SuppressWarnings("ReferenceEquality")
  private List<Batch> withPieces() {
    List<Batch> merged = new ArrayList<>();
    for (Batch batch : batches) {
      Group group = groupOf(batch);
      if (group == null) {
        merged.add(batch);
      } else if (group.members.get(0) == batch) {
        merged.addAll(group.pieces);
      }
    }
    return merged;
  }
}
