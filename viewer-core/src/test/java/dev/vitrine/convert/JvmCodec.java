package dev.vitrine.convert;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.bake.ImageCodec;
import dev.vitrine.convert.bake.Raster;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;

/** The JDK's image codecs. */
final class JvmCodec implements ImageCodec {
  static BufferedImage read(Bytes file) {
    try {
      return ImageIO.read(new ByteArrayInputStream(file.toArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Task<Raster> decode(String name, Bytes file, int width, int height) {
    BufferedImage image = read(file);
    ByteBuffer rgba = ByteBuffer.allocate(4 * width * height);
    for (int i = 0; i < width * height; i++) {
      rgba.putInt(
          Integer.rotateLeft(
              image.getRGB(
                  i % width * image.getWidth() / width, i / width * image.getHeight() / height),
              8));
    }
    return Task.of(new Raster(width, height, rgba.array()));
  }

  @Override
  public Task<Bytes> toPng(Raster raster) {
    BufferedImage image =
        new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_ARGB);
    ByteBuffer rgba = ByteBuffer.wrap(raster.rgba());
    for (int i = 0; i < raster.pixels(); i++) {
      image.setRGB(i % raster.width(), i / raster.width(), Integer.rotateRight(rgba.getInt(), 8));
    }
    return Task.of(Bytes.of(png(image)));
  }

  /** Takes rows of 0xAARRGGBB, from the top. */
  static byte[] png(int width, int... pixels) {
    BufferedImage image =
        new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, pixels.length / width, pixels, 0, width);
    return png(image);
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
