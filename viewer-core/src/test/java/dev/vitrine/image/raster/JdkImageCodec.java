package dev.vitrine.image.raster;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;

/** ImageIO, which reads PNG, JPEG, GIF and BMP, and leaves each at its own size. */
public final class JdkImageCodec implements ImageCodec {
  /** Null if ImageIO does not know the format. */
  public static BufferedImage read(byte[] file) {
    try {
      return ImageIO.read(new ByteArrayInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Task<Raster> decode(EncodedImage image, ImageSize wanted) {
    BufferedImage decoded = read(Bytes.join(image.parts()).toArray());
    if (decoded == null) {
      return Task.failed(image.undecodable());
    }
    int width = decoded.getWidth();
    ByteBuffer rgba = ByteBuffer.allocate(width * decoded.getHeight() * 4);
    for (int argb : decoded.getRGB(0, 0, width, decoded.getHeight(), null, 0, width)) {
      rgba.putInt(Integer.rotateLeft(argb, 8));
    }
    return Task.of(new Raster(image.size(), rgba.array()));
  }

  @Override
  public Task<Bytes> deflate(Bytes data) {
    try (var zlib = new DeflaterInputStream(new ByteArrayInputStream(data.toArray()))) {
      return Task.of(Bytes.of(zlib.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
