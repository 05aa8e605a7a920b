package dev.vitrine.samples;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.joml.Vector3d;

/**
 * An image given by a function, sampled at the pixels' centres. Values are stored as they are, with
 * no transfer curve.
 */
public record Picture(int width, int height, Paint paint) {
  /** The colour at a point, with (0, 0) at the top left and (1, 1) at the bottom right. */
  @FunctionalInterface
  public interface Paint {
    Rgba at(double u, double v);
  }

  public static Picture solid(Rgba color) {
    return of(1, 1, color);
  }

  /** The pixels row by row from the top. */
  public static Picture of(int width, int height, Rgba... pixels) {
    return new Picture(
        width, height, (u, v) -> pixels[((int) (v * height)) * width + (int) (u * width)]);
  }

  /** The tangent-space normal map of a height field whose heights are in UV units. */
  public static Picture normalMap(int size, DoubleBinaryOperator height) {
    double step = 0.5 / size;
    return new Picture(
        size,
        size,
        (u, v) -> {
          double right = height.applyAsDouble(u + step, v) - height.applyAsDouble(u - step, v);
          double up = height.applyAsDouble(u, v - step) - height.applyAsDouble(u, v + step);
          Vector3d normal = new Vector3d(-right, -up, 2 * step).normalize();
          return Rgba.of(normal.x, normal.y, normal.z).map(c -> c * 0.5 + 0.5);
        });
  }

  public Rgba pixel(int x, int y) {
    return paint.at((x + 0.5) / width, (y + 0.5) / height);
  }

  public byte[] png() {
    return encode("png", BufferedImage.TYPE_INT_ARGB, 0.2f);
  }

  public byte[] jpeg() {
    return encode("jpeg", BufferedImage.TYPE_INT_RGB, 0.88f);
  }

  /** A Radiance .hdr file. */
  public byte[] hdr() {
    return Radiance.encode(this);
  }

  private byte[] encode(String format, int type, float quality) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, pixel(x, y).argb());
      }
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
