package dev.vitrine.hdr;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.Service;
import java.util.List;

/** Both ends of the job that decodes a Radiance picture in a worker. */
public final class HdrDecoding {
  public static final String PART = "hdr";

  private HdrDecoding() {}

  public static boolean isRadiance(Bytes file) {
    return Signature.isAt(Signature.peek(file, 0, 2), 0, "#?");
  }

  /** If an address promises such a picture, has the part arrive while the picture does. */
  public static void expect(Parts parts, String address) {
    if (address.contains(".hdr")) {
      parts.workers(PART).warmUp();
    }
  }

  /** The engine's end. It gives what {@link RadianceImage#decode} does. */
  public static Task<Pixels> run(
      Parts parts, String name, Bytes file, int maxSize, Cancellation cancellation) {
    Message job = new Message().with("name", name).with("file", file).with("maxSize", maxSize);
    return parts
        .workers(PART)
        .run(job, file.length(), cancellation)
        .map(
            picture ->
                new Pixels.Levels(
                    picture.number("width"),
                    picture.number("height"),
                    PixelFormat.RGB9_E5,
                    List.of(picture.bytes("texels"))));
  }

  /** What the part serves. */
  public static Service service(Scheduler scheduler) {
    return (job, sideFiles) ->
        RadianceImage.decode(
                job.text("name"),
                job.bytes("file"),
                job.number("maxSize"),
                scheduler,
                new Cancellation())
            .map(
                picture ->
                    new Message()
                        .with("width", picture.width())
                        .with("height", picture.height())
                        .with("texels", picture.levels().get(0)));
  }
}
