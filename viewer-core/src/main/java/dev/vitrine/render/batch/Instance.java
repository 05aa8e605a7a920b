package dev.vitrine.render.batch;

import dev.vitrine.asset.Geometry;
import dev.vitrine.scene.MeshRenderer;
import org.jspecify.annotations.Nullable;

/** One copy of one part of a mesh. Its batch draws it, unless it has been merged into a piece. */
final class Instance {
  final Batch batch;
  final MeshRenderer renderer;
  final int part;

  /** Which of its renderer's copies it is. */
  final int index;

  /** Its place among its batch's instances. */
  int slot;

  @Nullable Piece piece;

  Instance(Batch batch, MeshRenderer renderer, int part, int index) {
    this.batch = batch;
    this.renderer = renderer;
    this.part = part;
    this.index = index;
  }

  Geometry geometry() {
    return batch.key.shape().geometry();
  }
}
