package dev.vitrine.webgl2;

import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Topology;
import org.jspecify.annotations.Nullable;

/** WebGL's numbers for the engine's choices. */
final class GlCodes {
  private GlCodes() {}

  static int of(Topology topology) {
    return switch (topology) {
      case POINTS -> 0;
      case LINES -> 1;
      case LINE_LOOP -> 2;
      case LINE_STRIP -> 3;
      case TRIANGLES -> 4;
      case TRIANGLE_STRIP -> 5;
      case TRIANGLE_FAN -> 6;
    };
  }

  static int of(ComponentType type) {
    return switch (type) {
      case BYTE -> 0x1400;
      case UNSIGNED_BYTE -> 0x1401;
      case SHORT -> 0x1402;
      case UNSIGNED_SHORT -> 0x1403;
      case UNSIGNED_INT -> 0x1405;
      case FLOAT -> 0x1406;
    };
  }

  static int of(PixelFormat format, boolean srgb) {
    return switch (format) {
      case RGBA8 -> srgb ? 0x8C43 : 0x8058;
      case RGBA16F -> 0x881A;
      case RGBA32F -> 0x8814;
      case RGBA32UI -> 0x8D70;
      case RGB9_E5 -> 0x8C3D;
      case DEPTH24 -> 0x81A6;
      case ASTC_4X4 -> srgb ? 0x93D0 : 0x93B0;
      case BC7 -> srgb ? 0x8E8D : 0x8E8C;
      case BC3 -> srgb ? 0x8C4F : 0x83F3;
      case BC1 -> srgb ? 0x8C4C : 0x83F0;
      case ETC2_RGBA -> srgb ? 0x9279 : 0x9278;
      case ETC2_RGB -> srgb ? 0x9275 : 0x9274;
    };
  }

  static int of(Sampler.Filter filter, Sampler.@Nullable Filter mipmap) {
    int linear = filter == Sampler.Filter.LINEAR ? 1 : 0;
    if (mipmap == null) {
      return Gl.NEAREST + linear;
    }
    int nearestMipmapNearest = 0x2700;
    return nearestMipmapNearest + linear + (mipmap == Sampler.Filter.LINEAR ? 2 : 0);
  }

  static int of(Sampler.Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> 0x2901;
      case CLAMP -> 0x812F;
      case MIRROR -> 0x8370;
    };
  }

  static int of(RenderState.Comparison comparison) {
    int never = 0x0200;
    return never + comparison.ordinal();
  }

  static int of(RenderState.Factor factor) {
    int sourceColor = 0x0300;
    return switch (factor) {
      case ZERO -> 0;
      case ONE -> 1;
      default -> sourceColor + factor.ordinal() - RenderState.Factor.SOURCE_COLOR.ordinal();
    };
  }

  static int of(RenderState.Operation operation) {
    return switch (operation) {
      case ADD -> 0x8006;
      case SUBTRACT -> 0x800A;
      case REVERSE_SUBTRACT -> 0x800B;
      case MIN -> 0x8007;
      case MAX -> 0x8008;
    };
  }

  static int of(RenderState.StencilOperation operation) {
    return switch (operation) {
      case KEEP -> 0x1E00;
      case ZERO -> 0;
      case REPLACE -> 0x1E01;
      case INCREMENT_SATURATING -> 0x1E02;
      case DECREMENT_SATURATING -> 0x1E03;
      case INVERT -> 0x150A;
      case INCREMENT -> 0x8507;
      case DECREMENT -> 0x8508;
    };
  }
}
