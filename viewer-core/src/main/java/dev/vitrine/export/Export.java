package dev.vitrine.export;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceEdit;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.write.BasisWriter;
import dev.vitrine.gltf.write.GlbPacker;
import dev.vitrine.gltf.write.MaterialWriter;
import dev.vitrine.json.JsonParser;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.Service;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Both ends of the job that saves a model as one GLB, with the edits to its materials. */
public final class Export {
  public static final String PART = "export";

  private Export() {}

  /** The engine's end. It takes the model as glTF, and what the importer made of that. */
  public static Task<Bytes> run(
      Parts parts, ModelFiles gltf, Asset asset, List<SurfaceEdit> edits, @Nullable Basis basis) {
    List<Message> described = new ArrayList<>();
    edits.forEach(edit -> described.add(describe(edit, asset.materials().get(edit.material()))));
    Message job = SentModel.job(gltf).with("edits", described);
    if (basis != null) {
      job.with("unit", basis.unit().id).with("up", basis.up().id);
    }
    return parts
        .workers(PART)
        .run(job, gltf.content().length(), gltf::read, new Cancellation())
        .map(result -> result.bytes("glb"));
  }

  /** What the part serves. */
  public static Service service(JsonParser parser, Scheduler scheduler) {
    return (job, sideFiles) ->
        GlbPacker.pack(SentModel.in(job, sideFiles), parser, scheduler)
            .map(
                glb -> {
                  for (Message edit : job.children("edits")) {
                    MaterialWriter.write(editIn(edit), featuresIn(edit), glb);
                  }
                  if (job.has("unit")) {
                    BasisWriter.write(
                        Basis.GLTF.with(job.text("unit"), job.text("up")), glb.root());
                  }
                  return new Message().with("glb", glb.finish());
                });
  }

  private static Message describe(SurfaceEdit edit, Surface surface) {
    Message features = new Message();
    surface.features().forEach(feature -> features.with(feature.name(), 1));
    Message values = new Message();
    edit.values().forEach((value, numbers) -> values.with(value.name(), Bytes.ofFloats(numbers)));
    Message maps = new Message();
    edit.maps().forEach((map, image) -> maps.with(map.name(), requireNonNull(image.file())));
    return new Message()
        .with("material", edit.material())
        .with("features", features)
        .with("values", values)
        .with("maps", maps);
  }

  private static SurfaceEdit editIn(Message described) {
    SurfaceEdit edit = new SurfaceEdit(described.number("material"));
    Message values = described.child("values");
    for (SurfaceValue value : SurfaceValue.values()) {
      edit =
          values.has(value.name()) ? edit.with(value, floatsOf(values.bytes(value.name()))) : edit;
    }
    Message maps = described.child("maps");
    for (SurfaceMap map : SurfaceMap.values()) {
      edit =
          maps.has(map.name())
              ? edit.with(map, new Image(map.parameter(), maps.bytes(map.name())))
              : edit;
    }
    return edit;
  }

  private static List<Feature> featuresIn(Message described) {
    List<Feature> features = new ArrayList<>(List.of(Feature.values()));
    features.removeIf(feature -> !described.child("features").has(feature.name()));
    return features;
  }

  private static float[] floatsOf(Bytes bytes) {
    byte[] array = bytes.toArray();
    float[] floats = new float[array.length / Float.BYTES];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = ComponentType.FLOAT.readFloat(array, i * Float.BYTES, false);
    }
    return floats;
  }
}
