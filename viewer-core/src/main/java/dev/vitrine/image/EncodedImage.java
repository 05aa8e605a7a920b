package dev.vitrine.image;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An image file whose header has been read and held to the limits. It knows what decoding would
 * give and cost before any memory is taken.
 */
public final class EncodedImage {
  private final String name;
  private final ImageFormat format;
  private final ImageHeader header;
  private final @Nullable Ktx2Header ktx2;

  private EncodedImage(String name, ImageFormat format, ImageHeader header, Bytes file) {
    this.name = name;
    this.format = format;
    this.header = header;
    this.ktx2 = format == ImageFormat.KTX2 ? Ktx2Header.read(file) : null;
  }

  /** Tells the format by content. Throws a failure that names the image. */
  public static EncodedImage read(String name, Bytes file) {
    byte[] head = Signature.peek(file, 0, ImageFormat.HEAD_BYTES);
    ImageFormat format = ImageFormat.of(head);
    if (format == null) {
      throw unreadable(name, ImageFormat.describeOther(head));
    }
    ImageHeader header = ImageHeader.read(format, file);
    if (header == null) {
      throw unreadable(name, "its " + format.label() + " header is damaged or cut short");
    }
    header.size().requireWithinLimits(name);
    return new EncodedImage(name, format, header, file);
  }

  public String name() {
    return name;
  }

  public String mediaType() {
    return format.mediaType();
  }

  public ImageSize size() {
    return header.size();
  }

  /** What to decode, laid end to end: the file without what glTF ignores in it. */
  public List<Bytes> parts() {
    return header.parts();
  }

  /** False if every texel is sure to be opaque. */
  public boolean hasAlpha() {
    return ktx2 != null ? ktx2.hasAlpha() : header.hasAlpha();
  }

  /** Null for any other format. */
  public @Nullable Ktx2Header ktx2() {
    return ktx2;
  }

  /** The size of its texture on a device, once it has lost so many top levels. */
  public ImageSize textureSize(Capabilities limits, int lostLevels) {
    int longest = limits.maxTextureSize();
    return ktx2 != null
        ? size().halved(Math.max(lostLevels, size().halvingsTo(longest)))
        : size().halved(lostLevels).clamped(longest);
  }

  /**
   * How to decode it for a texture of a {@link #textureSize}. Browsers multiply alpha in when they
   * scale, so a picture with alpha is decoded whole, and left for the GPU to scale.
   */
  public DecodePlan plan(Capabilities limits, ImageUsage usage, ImageSize textureSize) {
    return planAt(ktx2 == null && hasAlpha() ? size() : textureSize, limits, usage);
  }

  /**
   * How to decode it as one level of colour, as large as a device allows, with no help from the
   * GPU.
   */
  public DecodePlan planAsPicture(Capabilities limits) {
    return planAt(textureSize(limits, 0), limits, new ImageUsage(true, false, false, false));
  }

  /** The most memory that decoding takes. A picture is scaled only once all of it is decoded. */
  public double decodedBytes(DecodePlan plan) {
    return Math.max(
        plan.byteSize(),
        plan.format().isCompressed()
            ? 0
            : DecodePlan.rgba(size().halved(plan.firstLevel())).byteSize());
  }

  /** For a decoder that makes nothing of the pixels. */
  public Failure undecodable() {
    return unreadable(
        name, "its " + format.label() + " data is damaged, or this browser cannot decode it");
  }

  /** Says what about the file a device cannot show as it is. */
  public void warnOfChanges(Capabilities limits, Warnings warnings) {
    ImageSize fitted = textureSize(limits, 0);
    if (!fitted.equals(size())) {
      warnings.warn(
          ProblemCode.IMAGE_SCALED,
          "The image "
              + name
              + " is "
              + size().describe()
              + " pixels, larger than this GPU allows, so it is shown at "
              + fitted.describe()
              + ". Save it at that size to load it sooner.");
    }
    String forbidden = ktx2 == null ? null : ktx2.forbidden();
    if (forbidden != null) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          "The image "
              + name
              + " "
              + forbidden
              + ", which glTF does not allow. It is read as a plain picture. Encode it again without that.");
    }
  }

  private DecodePlan planAt(ImageSize decoded, Capabilities limits, ImageUsage usage) {
    return ktx2 != null
        ? Ktx2Plan.of(ktx2, size(), decoded, usage, limits.compressedFormats())
        : DecodePlan.rgba(decoded);
  }

  private static Failure unreadable(String name, String why) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        "The image " + name + " cannot be read: " + why + ". Save it again as PNG or JPEG.");
  }
}
