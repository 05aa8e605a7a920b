package dev.vitrine.export;

import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Variant;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gltf.write.BasisWriter;
import dev.vitrine.gltf.write.GlbPacker;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.gltf.write.MaterialWriter;
import dev.vitrine.gltf.write.SceneWriter;
import dev.vitrine.gltf.write.TextureWriter;
import dev.vitrine.gltf.write.VariantWriter;
import dev.vitrine.json.JsonObject;
import dev.vitrine.json.JsonParser;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.SideFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The part's end of an {@link Export}: it packs the model's files, and writes the edits over them.
 *
 * <p>Of the options, {@code text} asks for glTF in place of GLB, and {@code asShown} for the scene,
 * its placement and its materials as they show. {@code nodes} are nodes that have been moved, and
 * {@code images} has other files for some images, by index.
 */
final class Exporter {
  private final Message job;
  private final Message options;
  private final GlbWriter glb;
  private final JsonObject root;

  private Exporter(Message job, GlbWriter glb) {
    this.job = job;
    this.options = job.child("options");
    this.glb = glb;
    this.root = glb.root();
  }

  static Task<Bytes> save(Message job, SideFiles others, JsonParser parser, Scheduler scheduler) {
    Map<Integer, Bytes> replaced = imagesIn(job.child("options"));
    return GlbPacker.pack(SentModel.in(job, others), replaced, parser, scheduler)
        .map(glb -> new Exporter(job, glb).write());
  }

  private Bytes write() {
    if (job.has("unit")) {
      BasisWriter.write(Basis.GLTF.with(job.text("unit"), job.text("up")), root);
    }
    addMaterials();
    VariantWriter variants = new VariantWriter(root, intsOf(job.bytes("primitives")));
    if (job.has("variants")) {
      variants.replace(variants());
    }
    if (options.has("asShown")) {
      variants.setOwn(intsOf(job.bytes("shown")));
      SceneWriter.keepOnly(root, job.number("scene"), SurfaceMessages.floatsOf(job.bytes("root")));
    }
    for (Message moved : options.has("nodes") ? options.children("nodes") : List.<Message>of()) {
      SceneWriter.place(
          root.objects("nodes").get(moved.number("node")),
          SurfaceMessages.floatsOf(moved.bytes("placement")));
    }
    Map<Integer, Bytes> added = imagesIn(job);
    added.replaceAll(imagesIn(options)::getOrDefault);
    TextureWriter textures = new TextureWriter(glb, added);
    for (Message edit : job.children("surfaces")) {
      new MaterialWriter(root, textures, edit.number("material"))
          .write(
              SurfaceMessages.surfaceIn(edit.child("before")),
              SurfaceMessages.surfaceIn(edit.child("after")));
    }
    return options.has("text") ? glb.finishAsText() : glb.finish();
  }

  /** After the file's own, a model lists that of the primitives that have none, and then copies. */
  private void addMaterials() {
    int inFile = root.objects("materials").size();
    boolean needsDefault = job.has("variants") || options.has("asShown");
    for (Message edit : job.children("surfaces")) {
      needsDefault |= edit.number("material") >= inFile;
    }
    if (needsDefault && job.number("materials") > inFile) {
      MaterialWriter.addDefault(root, new JsonObject());
    }
    for (Message edit : job.children("surfaces")) {
      if (edit.number("material") != edit.number("source")) {
        root.append("materials", root.objects("materials").get(edit.number("source")).copy());
      }
    }
  }

  private List<Variant> variants() {
    List<Variant> variants = new ArrayList<>();
    for (Message variant : job.children("variants")) {
      variants.add(new Variant(variant.text("name"), intsOf(variant.bytes("materials"))));
    }
    return variants;
  }

  private static Map<Integer, Bytes> imagesIn(Message owner) {
    Map<Integer, Bytes> files = new HashMap<>();
    Message images = owner.has("images") ? owner.child("images") : new Message();
    images.members().keySet().forEach(key -> files.put(Integer.parseInt(key), images.bytes(key)));
    return files;
  }

  private static int[] intsOf(Bytes bytes) {
    byte[] array = bytes.toArray();
    int[] ints = new int[array.length / Integer.BYTES];
    for (int i = 0; i < ints.length; i++) {
      ints[i] = LittleEndian.getInt(array, i * Integer.BYTES);
    }
    return ints;
  }
}
