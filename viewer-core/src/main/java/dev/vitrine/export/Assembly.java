package dev.vitrine.export;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.write.GlbMerger;
import dev.vitrine.gltf.write.GlbPacker;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.json.JsonParser;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.SideFiles;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Both ends of the job that makes one GLB of several glTF models. All that follows, from framing to
 * export, then has one model to deal with.
 */
public final class Assembly {
  /** A side file is asked for by its URI, after one character that says whose it is. */
  private static final char FIRST_MODEL = '0';

  private Assembly() {}

  /**
   * The engine's end.
   *
   * @param layout for each model, a {@code placement} as {@link GlbMerger#add} takes it
   */
  public static Task<ModelFiles> run(
      Parts parts, List<ModelFiles> models, List<Message> layout, Cancellation cancellation) {
    List<Message> sent = new ArrayList<>();
    models.forEach(model -> sent.add(SentModel.job(model)));
    Message job = new Message().with("models", sent).with("layout", layout);
    SideFiles others = uri -> models.get(uri.charAt(0) - FIRST_MODEL).read(uri.substring(1));
    ModelFiles first = models.get(0);
    return parts
        .workers(Export.PART)
        .run(job, first.content().length(), others, cancellation)
        .map(result -> new SentModel(first.name(), result.bytes("file"), first::read));
  }

  static Task<Bytes> pack(Message job, SideFiles others, JsonParser parser, Scheduler scheduler) {
    List<Task<GlbWriter>> packed = new ArrayList<>();
    for (Message model : job.children("models")) {
      char owner = (char) (FIRST_MODEL + packed.size());
      ModelFiles files = SentModel.in(model, uri -> others.read(owner + uri));
      packed.add(GlbPacker.pack(files, Map.of(), parser, scheduler));
    }
    return Task.all(packed)
        .map(
            models -> {
              GlbMerger merger = new GlbMerger();
              for (int i = 0; i < models.size(); i++) {
                Bytes placement = job.children("layout").get(i).bytes("placement");
                merger.add(models.get(i), SurfaceMessages.floatsOf(placement));
              }
              return merger.finish();
            });
  }
}
