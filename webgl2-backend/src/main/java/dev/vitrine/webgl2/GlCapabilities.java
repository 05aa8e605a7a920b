package dev.vitrine.webgl2;

import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int32Array;

/** Asks a context what it can do. */
final class GlCapabilities {
  private static final double GIGABYTE = 1 << 30;

  /** Safari on a phone ends a tab at about a gigabyte, and does not tell the device's memory. */
  private static final double HANDHELD_GIGABYTES = 3;

  private static final double DESKTOP_GIGABYTES = 8;
  private static final double HANDHELD_SHARE_FOR_TEXTURES = 1.0 / 8;
  private static final double DESKTOP_SHARE_FOR_TEXTURES = 1.0 / 4;

  private GlCapabilities() {}

  static Capabilities of(Gl gl) {
    return new Capabilities(
        gl.getParameter(Gl.MAX_TEXTURE_SIZE),
        gl.getParameter(Gl.MAX_TEXTURE_IMAGE_UNITS),
        textureBudget(),
        CompressedFormats.supportedBy(gl),
        renderableFormats(gl));
  }

  private static double textureBudget() {
    return isHandheld()
        ? gigabytesOr(HANDHELD_GIGABYTES) * GIGABYTE * HANDHELD_SHARE_FOR_TEXTURES
        : gigabytesOr(DESKTOP_GIGABYTES) * GIGABYTE * DESKTOP_SHARE_FOR_TEXTURES;
  }

  private static Map<PixelFormat, List<Integer>> renderableFormats(Gl gl) {
    Map<PixelFormat, List<Integer>> formats = new HashMap<>();
    formats.put(PixelFormat.RGBA8, sampleCounts(gl, PixelFormat.RGBA8));
    formats.put(PixelFormat.RGBA32UI, List.of());
    formats.put(PixelFormat.DEPTH24, List.of());
    boolean floats = gl.getExtension("EXT_color_buffer_float") != null;
    if (floats || gl.getExtension("EXT_color_buffer_half_float") != null) {
      formats.put(PixelFormat.RGBA16F, sampleCounts(gl, PixelFormat.RGBA16F));
    }
    if (floats) {
      formats.put(PixelFormat.RGBA32F, List.of());
    }
    return formats;
  }

  /** A float format need have none, and a context that is lost gives no answer. */
  private static List<Integer> sampleCounts(Gl gl, PixelFormat format) {
    Int32Array offered =
        gl.getInternalformatParameter(Gl.RENDERBUFFER, GlCodes.of(format, false), Gl.SAMPLES);
    List<Integer> counts = new ArrayList<>();
    for (int i = 0; offered != null && i < offered.getLength(); i++) {
      counts.add(offered.get(i));
    }
    return counts;
  }

  @JSBody(script = "return matchMedia('(pointer: coarse)').matches;")
  private static native boolean isHandheld();

  @JSBody(params = "unknown", script = "return navigator.deviceMemory || unknown;")
  private static native double gigabytesOr(double unknown);
}
