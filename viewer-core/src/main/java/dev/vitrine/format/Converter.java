package dev.vitrine.format;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;

/** Turns a model of another format into a GLB. It runs in a worker, and need not give way. */
@FunctionalInterface
public interface Converter {
  /**
   * A texture need not be read: an image of the GLB may keep its URI, and is then found and warned
   * of as any glTF's is. A damaged file is a {@link Failure} that says where.
   */
  Task<Result> toGlb(ModelFiles files, Warnings warnings);

  /** A GLB whose node {@link Basis#NODE} holds the basis. */
  record Result(Bytes glb, Basis basis) {}
}
