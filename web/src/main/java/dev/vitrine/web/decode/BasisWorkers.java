package dev.vitrine.web.decode;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.DecodePlan;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.ImageSize;
import dev.vitrine.part.Message;
import dev.vitrine.part.WorkerPool;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** The Basis Universal transcoder, in basis.js. */
record BasisWorkers(WorkerPool pool) implements ImageDecoder {
  @Override
  public Task<Pixels> decode(EncodedImage image, DecodePlan plan) {
    String name = image.name();
    Bytes file = image.parts().get(0);
    ImageSize size = plan.size();
    Message job =
        new Message()
            .with("data", file)
            .with("format", plan.format().name())
            .with("firstLevel", plan.firstLevel())
            .with("levels", plan.levels())
            .with("face", plan.face())
            .with("halvings", image.size().halvingsTo(size.longestSide()) - plan.firstLevel())
            .with("greenFrom", requireNonNull(image.ktx2()).greenInAlpha() ? 3 : 1);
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
            result ->
                new Pixels.Levels(
                    size.width(), size.height(), plan.format(), result.bytesList("levels")));
  }

  private static Failure unreadable(String name, String reason) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        name + " cannot be read: " + reason + ". Encode it again as KTX2 with ETC1S or UASTC.");
  }
}
