package dev.vitrine.trace.still;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.Png;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.trace.film.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * The painter's end of {@code toPhoto()}, which takes one still at a time. The browser has the
 * zlib, so photo.js asks for the PNG's pieces in turn, by the text of {@code still}.
 *
 * <ul>
 *   <li>{@code start}: begins, and gives the file's head.
 *   <li>{@code rows}: gives the progress, and any filtered rows that are ready.
 *   <li>{@code body}, {@code tail}: frame a piece of the deflated rows, and end the file.
 *   <li>{@code stop}: frees what the still holds, whether it was finished or not.
 * </ul>
 */
public final class Stills {
  private final Device device;
  private @Nullable Still still;

  public Stills(Device device) {
    this.device = device;
  }

  /** While it is, the tracer's scene must stay as it stands. */
  public boolean isBusy() {
    return still != null;
  }

  /** The tracer is null if it has been dropped since it was prepared. */
  public Message call(Message request, @Nullable Tracer tracer) {
    return switch (request.text("still")) {
      case "start" -> answer(start(request, tracer));
      case "rows" -> rows(requireNonNull(still));
      case "body" -> answer(Png.body(request.bytes("bytes")));
      case "tail" -> answer(Png.tail());
      default -> stop();
    };
  }

  /** The GPU is about to be taken away. */
  public void interrupt() {
    if (still != null) {
      still.fail(interrupted());
    }
  }

  private Bytes start(Message request, @Nullable Tracer tracer) {
    if (tracer == null) {
      throw interrupted();
    }
    ImageSize size = new ImageSize(request.number("width"), request.number("height"));
    still =
        new Still(
            tracer,
            device,
            tracer.shot().withSize(size.width(), size.height()),
            request.number("samples"));
    return Png.head(size, false);
  }

  private static Message rows(Still from) {
    Bytes rows = from.takeRows();
    Message answer = rows == null ? new Message() : answer(rows);
    return answer.with("progress", from.progress()).with("last", from.isOver() ? 1 : 0);
  }

  private Message stop() {
    if (still != null) {
      still.dispose();
      still = null;
    }
    return new Message();
  }

  private static Message answer(Bytes bytes) {
    return new Message().with("bytes", bytes);
  }

  private static Failure interrupted() {
    return new Failure(
        ProblemCode.PATH_TRACING_UNAVAILABLE,
        "The photo was interrupted: the viewer left the page, or lost its GPU. Take it again.");
  }
}
