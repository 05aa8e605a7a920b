package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.part.Message;
import dev.vitrine.part.WorkerPool;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/** The Basis Universal transcoder, in basis.js. */
record BasisWorkers(WorkerPool pool) implements ImageDecoder {
  @Override
  public Task<Pixels> decode(String name, Bytes file, Capabilities limits, Warnings warnings) {
    if (file.length() < Ktx2Plan.HEADER_BYTES) {
      return Task.failed(unreadable(name, "it is cut short"));
    }
    Ktx2Plan plan = Ktx2Plan.of(file.slice(0, Ktx2Plan.HEADER_BYTES).toArray(), limits);
    Message job =
        new Message()
            .with("data", file)
            .with("firstLevel", plan.firstLevel())
            .with("halvings", plan.halvings())
            .with("opaque", plan.opaque().name())
            .with("translucent", plan.translucent().name());
    return pool.run(job, file.length(), new Cancellation())
        .recover(
            failure ->
                Task.failed(
                    failure.problem().code() == ProblemCode.DAMAGED_COMPRESSION
                        ? unreadable(name, failure.problem().message())
                        : new Failure(
                            failure.problem().code(),
                            name + " cannot be shown. " + failure.problem().message())))
        .map(
            result -> {
              if (plan.shrinks()) {
                warnings.warn(
                    ProblemCode.IMAGE_SCALED,
                    name
                        + " is larger than this GPU allows, and is shown at "
                        + plan.width()
                        + " x "
                        + plan.height()
                        + ". Save it at that size to spare the work.");
              }
              PixelFormat format = result.has("translucent") ? plan.translucent() : plan.opaque();
              return new Pixels.Levels(
                  plan.width(), plan.height(), format, result.bytesList("levels"));
            });
  }

  private static Failure unreadable(String name, String reason) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        name + " cannot be read: " + reason + ". Encode it again as KTX2 with ETC1S or UASTC.");
  }
}
