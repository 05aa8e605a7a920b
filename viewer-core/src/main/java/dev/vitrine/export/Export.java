package dev.vitrine.export;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Edits;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.SurfaceEdit;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.Variant;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.json.JsonParser;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.Service;
import dev.vitrine.scene.Model;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;

/** The job that saves a model as one file, with its edits. {@link Exporter} does the work. */
public final class Export {
  public static final String PART = "export";

  private Export() {}

  /** The engine's end. It takes the model as glTF, and the options that the exporter knows. */
  public static Task<Bytes> run(Parts parts, ModelFiles gltf, Model model, Message options) {
    Asset asset = model.asset();
    Edits edits = model.edits();
    List<Message> surfaces = new ArrayList<>();
    Message images = new Message();
    List<Task<Message>> files = new ArrayList<>();
    for (SurfaceEdit edit : edits.surfaces()) {
      surfaces.add(
          new Message()
              .with("material", edit.material())
              .with("source", edit.source())
              .with("before", SurfaceMessages.describe(asset.materials().get(edit.source())))
              .with("after", SurfaceMessages.describe(edit.surface())));
      for (TextureUse use : edit.surface().maps().values()) {
        String key = String.valueOf(use.image());
        if (use.image() >= asset.images().size() && !images.has(key)) {
          // This holds the place until the file is there, so that it is asked for once.
          images.with(key, 0);
          files.add(
              edits
                  .images()
                  .get(use.image())
                  .withFile()
                  .map(image -> images.with(key, requireNonNull(image.file()))));
        }
      }
    }
    model.scene().update();
    Message job =
        SentModel.job(gltf)
            .with("options", options)
            .with("materials", asset.materials().size())
            .with("surfaces", surfaces)
            .with("images", images)
            .with("primitives", placesOfPrimitives(model))
            .with("shown", Bytes.ofInts(model.variants().shown()))
            .with("scene", model.shownScene())
            .with("root", Bytes.ofFloats(model.root().world().get(new float[16])));
    if (edits.variants() != null) {
      job.with("variants", describe(edits.variants()));
    }
    Basis basis = model.basis();
    if (basis != null) {
      job.with("unit", basis.unit().id).with("up", basis.up().id);
    }
    return Task.all(files)
        .then(
            all ->
                parts
                    .workers(PART)
                    .run(job, gltf.content().length(), gltf::read, new Cancellation()))
        .map(result -> result.bytes("file"));
  }

  /** What the part serves. An {@link Assembly} is packed in the same way, and so shares it. */
  public static Service service(JsonParser parser, Scheduler scheduler) {
    return (job, sideFiles) ->
        (job.has("models")
                ? Assembly.pack(job, sideFiles, parser, scheduler)
                : Exporter.save(job, sideFiles, parser, scheduler))
            .map(file -> new Message().with("file", file));
  }

  /** For each primitive, its mesh and its index in the file, which may have more than are drawn. */
  private static Bytes placesOfPrimitives(Model model) {
    int[] places = new int[2 * model.variants().shown().length];
    int at = 0;
    for (int mesh = 0; mesh < model.asset().meshes().size(); mesh++) {
      for (Primitive primitive : model.asset().meshes().get(mesh).primitives()) {
        places[at++] = mesh;
        places[at++] = primitive.index();
      }
    }
    return Bytes.ofInts(places);
  }

  private static List<Message> describe(List<Variant> variants) {
    List<Message> described = new ArrayList<>();
    for (Variant variant : variants) {
      described.add(
          new Message()
              .with("name", variant.name())
              .with("materials", Bytes.ofInts(variant.materials())));
    }
    return described;
  }
}
