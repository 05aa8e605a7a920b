package dev.vitrine.convert.write;

import dev.vitrine.bytes.Bytes;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * An image, and how it lies on a surface.
 *
 * @param uri of the file, which the importer finds, or of the one that {@code baked} was made from
 * @param baked a PNG that takes the file's place
 */
public record Texture(String uri, @Nullable Bytes baked, Layout layout) {
  private static final String HEX = "0123456789ABCDEF";

  public Texture(String uri, Layout layout) {
    this(uri, null, layout);
  }

  /** What lies beyond an image's edge. */
  public enum Wrap {
    REPEAT(10497),
    MIRROR(33648),
    CLAMP(33071);

    final int gltf;

    Wrap(int gltf) {
      this.gltf = gltf;
    }
  }

  /** Coordinates, which start at the bottom left, are scaled and then offset. */
  public record Layout(
      Wrap wrapU,
      Wrap wrapV,
      boolean nearest,
      float scaleU,
      float scaleV,
      float offsetU,
      float offsetV) {
    public static final Layout PLAIN = new Layout(Wrap.REPEAT, Wrap.REPEAT, false, 1, 1, 0, 0);

    boolean isTransformed() {
      return scaleU != 1 || scaleV != 1 || offsetU != 0 || offsetV != 0;
    }
  }

  /** A path as a person or a Windows program wrote it, as a URI. A web address stays as it is. */
  public static String uriOf(String path) {
    if (path.startsWith("http://") || path.startsWith("https://") || path.startsWith("data:")) {
      return path;
    }
    StringBuilder uri = new StringBuilder();
    for (byte b : path.replace('\\', '/').getBytes(StandardCharsets.UTF_8)) {
      if (b > ' ' && "\"#%<>?[]^`{|}".indexOf(b) < 0) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    // Two slashes would name a web host, where the file means a Windows share.
    return (uri.indexOf("//") == 0 ? "file:" : "") + uri;
  }
}
