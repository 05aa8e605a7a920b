package dev.vitrine.format;

import dev.vitrine.async.Task;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelFiles;
import dev.vitrine.vfs.ModelSignature;
import dev.vitrine.vfs.ModelSignature.Match;
import java.util.List;

/** glTF, in a GLB or as text. */
record GltfFormat(GltfImporter importer) implements ModelFormat.Opener {
  static final ModelSignature BINARY =
      new ModelSignature(
          "glTF", List.of("glb", "vrm"), false, head -> Match.certainIf(head.startsWith("glTF")));

  static final ModelSignature TEXT =
      new ModelSignature("glTF", List.of("gltf"), true, GltfFormat::matchText);

  /** Members come in any order, so JSON may show no sign of glTF in its first bytes. */
  private static Match matchText(FileHead head) {
    if (!head.text().startsWith("{") || SplatSignatures.isSog(head)) {
      return Match.NONE;
    }
    return head.textContainsAny(
            "\"asset\"",
            "\"accessors\"",
            "\"bufferViews\"",
            "\"extensionsUsed\"",
            "\"scenes\"",
            "\"meshes\"")
        ? Match.CERTAIN
        : Match.POSSIBLE;
  }

  @Override
  public Task<ModelFormat.Opened> open(ModelFiles files, ImportContext context) {
    return importer
        .read(files, context.images(), context.warnings(), context.cancellation())
        .map(asset -> new ModelFormat.Opened(asset, files, null));
  }
}
