package dev.vitrine.format;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentModel;
import dev.vitrine.part.Service;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;

/** Both ends of the job that has a {@link Converter} run in its worker. */
public final class Conversion {
  private Conversion() {}

  /** A GLB that stands where its source did, and so finds the same files. */
  private record Converted(Bytes content, ModelFiles source) implements ModelFiles {
    @Override
    public String name() {
      return source.name();
    }

    @Override
    public Task<Bytes> read(String uri) {
      return source.read(uri);
    }

    @Override
    public List<String> missing(List<String> uris) {
      return source.missing(uris);
    }
  }

  /** What a converter's part serves. */
  public static Service service(Converter converter) {
    return (job, sideFiles) -> {
      List<Message> warnings = new ArrayList<>();
      return converter
          .toGlb(
              SentModel.in(job, sideFiles),
              (code, text) ->
                  warnings.add(new Message().with("code", code.id()).with("text", text)))
          .map(glb -> new Message().with("glb", glb).with("warnings", warnings));
    };
  }

  /** Gives the files with a GLB in place of the model. */
  static Task<ModelFiles> run(String part, ModelFiles files, ImportContext context) {
    return context
        .parts()
        .workers(part)
        .run(SentModel.job(files), files.content().length(), files::read, context.cancellation())
        .map(
            result -> {
              for (Message warning : result.children("warnings")) {
                context
                    .warnings()
                    .warn(ProblemCode.withId(warning.text("code")), warning.text("text"));
              }
              return new Converted(result.bytes("glb"), files);
            });
  }
}
