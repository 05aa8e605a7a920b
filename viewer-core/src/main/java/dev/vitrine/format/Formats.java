package dev.vitrine.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelFiles;
import dev.vitrine.vfs.ModelSignature;
import java.util.ArrayList;
import java.util.List;

/** Every format that Vitrine opens. A file's content decides among them, never its name. */
public record Formats(List<ModelFormat> list) {
  /** Where a folder holds a model in several formats, the earliest here is shown. */
  public static Formats all(GltfImporter importer) {
    ModelFormat.Opener gltf = new GltfFormat(importer);
    return new Formats(
        List.of(
            new ModelFormat(GltfFormat.BINARY, gltf),
            new ModelFormat(GltfFormat.TEXT, gltf),
            ModelFormat.converted(MeshSignatures.THREE_MF, Conversion.PART, gltf),
            ModelFormat.converted(MeshSignatures.OBJ, Conversion.PART, gltf),
            ModelFormat.converted(MeshSignatures.PLY, Conversion.PART, gltf),
            ModelFormat.converted(MeshSignatures.STL, Conversion.PART, gltf),
            ModelFormat.converted(SplatSignatures.SOG, Conversion.PART, gltf),
            ModelFormat.converted(SplatSignatures.SPZ, Conversion.PART, gltf),
            ModelFormat.converted(SplatSignatures.SPLAT, Conversion.PART, gltf)));
  }

  public List<ModelSignature> signatures() {
    List<ModelSignature> signatures = new ArrayList<>();
    list.forEach(format -> signatures.add(format.signature()));
    return signatures;
  }

  /** Takes files from a file system that was given these {@link #signatures}. */
  public Task<ModelFormat.Opened> open(ModelFiles files, ImportContext context) {
    ModelSignature.Verdict verdict =
        requireNonNull(
            ModelSignature.judge(signatures(), FileHead.of(files.content()), files.name()));
    return list.get(verdict.index()).opener().open(files, context);
  }
}
