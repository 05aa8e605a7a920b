package dev.vitrine.webgl2;

import dev.vitrine.gpu.PixelFormat;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;

/**
 * Which compressed textures a context can read. Switching an extension on is a round trip to the
 * driver, so that waits for the first texture that needs it.
 */
final class CompressedFormats {
  private CompressedFormats() {}

  static List<PixelFormat> supportedBy(Gl gl) {
    List<String> offered = List.of(extensionsOf(gl));
    List<PixelFormat> formats = new ArrayList<>();
    for (PixelFormat format : PixelFormat.values()) {
      if (format.isCompressed() && offered.containsAll(extensionsFor(format))) {
        formats.add(format);
      }
    }
    return formats;
  }

  static void enable(Gl gl, PixelFormat format) {
    for (String extension : extensionsFor(format)) {
      gl.getExtension(extension);
    }
  }

  private static List<String> extensionsFor(PixelFormat format) {
    return switch (format) {
      case ASTC_4X4 -> List.of("WEBGL_compressed_texture_astc");
      case BC7 -> List.of("EXT_texture_compression_bptc");
      case ETC2_RGBA, ETC2_RGB -> List.of("WEBGL_compressed_texture_etc");
      case BC3, BC1 ->
          List.of("WEBGL_compressed_texture_s3tc", "WEBGL_compressed_texture_s3tc_srgb");
      default -> List.of();
    };
  }

  @JSBody(params = "gl", script = "return gl.getSupportedExtensions() || [];")
  private static native String[] extensionsOf(Gl gl);
}
