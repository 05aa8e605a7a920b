package dev.vitrine.image;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;

/**
 * Decodes the files that a user gives for one texture of an effect.
 *
 * @param ktx2 transcodes to a format that the device reads
 */
public record EffectImages(ImageDecoder ktx2, AnyPicture pictures) {
  /** Of a flat texture, in pixels. */
  public static final int LONGEST_SIDE = 4096;

  /** Decodes whatever the platform can show, and may scale it down to a longest side. */
  public interface AnyPicture {
    Task<Pixels> decode(Bytes file, int longestSide);
  }

  /** Gives one image, or the six faces of a cube. */
  public Task<List<Pixels>> decode(
      String texture, List<Bytes> files, boolean cube, boolean srgb, Capabilities limits) {
    if (!cube && files.size() != 1) {
      return Task.failed(
          new Failure(
              ProblemCode.IMAGE_UNREADABLE, texture + " is no cube texture. Give it one image."));
    }
    int longest = cube ? CubeFaces.LONGEST_SIDE : LONGEST_SIDE;
    List<Task<Pixels>> images = new ArrayList<>();
    for (Bytes file : files) {
      if (ImageFormat.of(Signature.peek(file, 0, ImageFormat.HEAD_BYTES)) == ImageFormat.KTX2) {
        EncodedImage image = EncodedImage.read("for " + texture, file);
        ImageSize size = image.textureSize(limits, image.size().halvingsTo(longest));
        DecodePlan plan = image.plan(limits, new ImageUsage(srgb, !srgb, true, false), size);
        int faces = cube && requireNonNull(image.ktx2()).cube() ? CubeFaces.COUNT : 1;
        for (int face = 0; face < faces; face++) {
          images.add(ktx2.decode(image, plan.ofFace(face)));
        }
      } else {
        // One image may hold all six faces in a row.
        images.add(
            pictures
                .decode(file, cube && files.size() == 1 ? CubeFaces.COUNT * longest : longest)
                .recover(failure -> Task.failed(unreadable(texture))));
      }
    }
    return Task.all(images).map(decoded -> cube ? CubeFaces.of(texture, decoded) : decoded);
  }

  private static Failure unreadable(String texture) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        "The image for "
            + texture
            + " cannot be read. Give a PNG, JPEG, WebP, AVIF or KTX2 file, or its URL.");
  }
}
