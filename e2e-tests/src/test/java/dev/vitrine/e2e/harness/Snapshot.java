package dev.vitrine.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.samples.Rgba;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A picture from the browser. Places are fractions of its size, from the top left, and colours are
 * sRGB-encoded as they are stored. A failed expectation leaves the picture in target/pictures.
 */
public final class Snapshot {
  private static final int USUAL_TOLERANCE = 3;

  private final BufferedImage image;

  private Snapshot(BufferedImage image) {
    this.image = image;
  }

  public static Snapshot decode(byte[] encoded) {
    try {
      return new Snapshot(ImageIO.read(new ByteArrayInputStream(encoded)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The part at the top left. */
  Snapshot corner(int width, int height) {
    return new Snapshot(image.getSubimage(0, 0, width, height));
  }

  public int width() {
    return image.getWidth();
  }

  public int height() {
    return image.getHeight();
  }

  public Rgba pixel(int x, int y) {
    int argb = image.getRGB(x, y);
    return Rgba.hex(argb).withAlpha((argb >>> 24) / 255.0);
  }

  public Rgba at(double u, double v) {
    return pixel((int) (u * width()), (int) (v * height()));
  }

  public Snapshot expect(double u, double v, Rgba expected) {
    return expect(u, v, expected, USUAL_TOLERANCE);
  }

  /** Fails unless each channel is within some levels out of 255. */
  public Snapshot expect(double u, double v, Rgba expected, int levels) {
    Rgba actual = at(u, v);
    if (distance(actual, expected) > levels) {
      throw new AssertionError(
          "At (%.3f, %.3f) of %s: expected ARGB %08X within %d levels, but found %08X"
              .formatted(
                  u,
                  v,
                  save("failed-" + Integer.toHexString(hashCode())),
                  expected.argb(),
                  levels,
                  actual.argb()));
    }
    return this;
  }

  /** The smallest rectangle of pixels that holds all that is more than half opaque. */
  public Rectangle covered() {
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        if (pixel(x, y).alpha() > 0.5) {
          bounds.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return bounds;
  }

  public Stream<Rgba> pixels() {
    return IntStream.range(0, width() * height()).mapToObj(i -> pixel(i % width(), i / width()));
  }

  /** The mean, over the pixels, of the largest difference in a channel, in levels out of 255. */
  public double difference(Snapshot other) {
    assertThat(List.of(other.width(), other.height()))
        .as("size")
        .isEqualTo(List.of(width(), height()));
    Iterator<Rgba> theirs = other.pixels().iterator();
    return pixels().mapToInt(mine -> distance(mine, theirs.next())).average().orElseThrow();
  }

  public Path save(String name) {
    try {
      Path file =
          Files.createDirectories(Site.PROJECT.resolve("e2e-tests/target/pictures"))
              .resolve(name + ".png");
      ImageIO.write(image, "png", file.toFile());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where either colour is wholly transparent, only alpha counts. */
  private static int distance(Rgba a, Rgba b) {
    int largest = 0;
    for (int shift = a.alpha() == 0 || b.alpha() == 0 ? 24 : 0; shift < 32; shift += 8) {
      largest = Math.max(largest, Math.abs((a.argb() >> shift & 255) - (b.argb() >> shift & 255)));
    }
    return largest;
  }
}
