package dev.vitrine.format;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.vfs.ModelFiles;
import dev.vitrine.vfs.ModelSignature;
import org.jspecify.annotations.Nullable;

/** One kind of file that can be opened: how it is known, and how it opens. */
public record ModelFormat(ModelSignature signature, Opener opener) {
  /** Reads a file that bears the signature. */
  @FunctionalInterface
  public interface Opener {
    Task<Opened> open(ModelFiles files, ImportContext context);
  }

  /**
   * A model that has been read.
   *
   * @param gltf the model as glTF, which is what an export and the validator are given
   * @param basis what a converted file says or its usual tools mean; null for glTF
   */
  public record Opened(Asset asset, ModelFiles gltf, @Nullable Basis basis) {}

  /** A format that the named part, which serves a {@link Converter}, turns into a GLB. */
  public static ModelFormat converted(ModelSignature signature, String part, Opener gltf) {
    return new ModelFormat(
        signature,
        (files, context) -> Conversion.open(signature.title(), part, gltf, files, context));
  }
}
