package dev.vitrine.format;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.json.JsonObject;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import dev.vitrine.vfs.ModelSignature;
import dev.vitrine.vfs.ModelSignature.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A mesh format for the tests. After the line "TRI" come "corner X Y Z" lines, and perhaps "paint
 * FILE": a side file that holds the name of a texture, as an MTL file would.
 */
public final class TriFormat implements Converter {
  public static final String PART = "formats/tri";
  public static final ModelSignature SIGNATURE =
      new ModelSignature(
          "TRI", List.of("tri"), true, head -> Match.certainIf(head.text().startsWith("TRI\n")));

  private static final int FLOAT = 5126;

  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    List<float[]> corners = new ArrayList<>();
    Task<String> texture = Task.of("");
    String[] lines = textOf(files.content()).split("\n", -1);
    for (int line = 1; line < lines.length; line++) {
      String[] words = lines[line].split(" ", -1);
      if (words[0].equals("corner") && words.length == 4) {
        corners.add(
            new float[] {
              Float.parseFloat(words[1]), Float.parseFloat(words[2]), Float.parseFloat(words[3])
            });
      } else if (words[0].equals("paint")) {
        texture =
            files
                .read(words[1])
                .map(TriFormat::textOf)
                .recover(
                    failure -> {
                      warnings.warn(failure.problem().code(), failure.problem().message());
                      return Task.of("");
                    });
      } else if (!lines[line].isEmpty()) {
        throw new Failure(
            ProblemCode.INVALID_MODEL, files.name() + " is damaged at line " + (line + 1) + ".");
      }
    }
    return texture.map(uri -> new Result(write(corners, uri), Basis.GLTF));
  }

  private static Bytes write(List<float[]> corners, String texture) {
    JsonObject root = new JsonObject().set("asset", new JsonObject().set("version", "2.0"));
    GlbWriter glb = new GlbWriter(root);
    JsonObject primitive = new JsonObject();
    primitive.object("attributes").set("POSITION", addAccessor(glb, corners, 3));
    if (!texture.isEmpty()) {
      primitive.object("attributes").set("TEXCOORD_0", addAccessor(glb, corners, 2));
      int image = root.append("images", new JsonObject().set("uri", texture));
      JsonObject material = new JsonObject();
      material
          .object("pbrMetallicRoughness")
          .object("baseColorTexture")
          .set("index", root.append("textures", new JsonObject().set("source", image)));
      primitive.set("material", root.append("materials", material));
    }
    JsonObject mesh = new JsonObject();
    mesh.append("primitives", primitive);
    int node = root.append("nodes", new JsonObject().set("mesh", root.append("meshes", mesh)));
    root.set("scene", root.append("scenes", new JsonObject().set("nodes", new int[] {node})));
    return glb.finish();
  }

  private static int addAccessor(GlbWriter glb, List<float[]> corners, int size) {
    float[] all = new float[corners.size() * size];
    float[] min = Arrays.copyOf(corners.get(0), size);
    float[] max = min.clone();
    for (int i = 0; i < all.length; i++) {
      all[i] = corners.get(i / size)[i % size];
      min[i % size] = Math.min(min[i % size], all[i]);
      max[i % size] = Math.max(max[i % size], all[i]);
    }
    JsonObject accessor = new JsonObject().set("bufferView", glb.addView(Bytes.ofFloats(all)));
    accessor.set("componentType", FLOAT).set("type", "VEC" + size).set("count", corners.size());
    return glb.root().append("accessors", accessor.set("min", min).set("max", max));
  }

  private static String textOf(Bytes file) {
    return Signature.text(file.toArray());
  }
}
