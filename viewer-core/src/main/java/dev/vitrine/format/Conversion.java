package dev.vitrine.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.Service;
import dev.vitrine.part.WorkerPool;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Both ends of the job that has a {@link Converter} run in its worker. */
public final class Conversion {
  /** The part that converts all the built-in formats. */
  public static final String PART = "converters";

  /** A worker holds what it has converted. Past a GLB of this size, that is worth its restart. */
  private static final int WORTH_FREEING = 16_000_000;

  private Conversion() {}

  /** What a part serves. Takes its converters by the titles of their signatures. */
  public static Service service(Map<String, Converter> converters) {
    return (job, sideFiles) -> {
      List<Message> warnings = new ArrayList<>();
      return requireNonNull(converters.get(job.text("format")))
          .toGlb(
              SentModel.in(job, sideFiles),
              (code, text) ->
                  warnings.add(new Message().with("code", code.id()).with("text", text)))
          .map(
              result ->
                  new Message()
                      .with("glb", result.glb())
                      .with("unit", result.basis().unit().id)
                      .with("up", result.basis().up().id)
                      .with("warnings", warnings));
    };
  }

  /** Has the part make a GLB, and opens that. */
  static Task<ModelFormat.Opened> open(
      String format,
      String part,
      ModelFormat.Opener gltf,
      ModelFiles files,
      ImportContext context) {
    WorkerPool workers = context.parts().workers(part);
    return workers
        .run(
            SentModel.job(files).with("format", format),
            files.content().length(),
            files::read,
            context.cancellation())
        .then(
            result -> {
              if (result.bytes("glb").length() > WORTH_FREEING) {
                workers.release();
              }
              for (Message warning : result.children("warnings")) {
                context
                    .warnings()
                    .warn(ProblemCode.withId(warning.text("code")), warning.text("text"));
              }
              Basis basis = Basis.GLTF.with(result.text("unit"), result.text("up"));
              return gltf.open(files.withContent(result.bytes("glb")), context)
                  .map(opened -> new ModelFormat.Opened(opened.asset(), opened.gltf(), basis));
            });
  }
}
