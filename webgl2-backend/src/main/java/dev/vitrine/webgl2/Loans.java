package dev.vitrine.webgl2;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * Textures and targets on their way from the engine's device to a painter's. The two share a
 * context, but no Java object.
 */
public final class Loans {
  private Loans() {}

  /** A target has no levels. */
  private interface Loan extends JSObject {
    @JSProperty
    JSObject getLent();

    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();

    @JSProperty
    int getLayers();

    @JSProperty
    int getLevels();

    @JSProperty
    int getShape();

    @JSProperty
    int getFormat();

    @JSProperty
    boolean isSrgb();
  }

  public static JSObject lend(Resource resource) {
    if (resource instanceof GlTexture texture) {
      Texture.Descriptor of = texture.descriptor();
      return loan(
          texture.handle(),
          of.width(),
          of.height(),
          of.layers(),
          of.levels(),
          of.shape().ordinal(),
          of.format().ordinal(),
          of.srgb());
    }
    Framebuffer target = (Framebuffer) resource;
    return loan(target.handle(), target.width(), target.height(), 0, 0, 0, 0, false);
  }

  @JSBody(params = "object", script = "return 'lent' in object;")
  public static native boolean isLoan(JSObject object);

  static Resource borrow(Gl gl, StateCache state, JSObject object) {
    Loan loan = (Loan) object;
    if (loan.getLevels() == 0) {
      return WebGl2Device.foreignTarget(loan.getLent(), loan.getWidth(), loan.getHeight());
    }
    Texture.Descriptor descriptor =
        new Texture.Descriptor(
            Texture.Shape.values()[loan.getShape()],
            PixelFormat.values()[loan.getFormat()],
            loan.isSrgb(),
            loan.getWidth(),
            loan.getHeight(),
            loan.getLayers(),
            loan.getLevels());
    return new BorrowedTexture(gl, state, descriptor, loan.getLent());
  }

  @JSBody(
      params = {"lent", "width", "height", "layers", "levels", "shape", "format", "srgb"},
      script =
          "return { lent: lent, width: width, height: height, layers: layers, levels: levels, shape: shape, format: format, srgb: srgb };")
  private static native JSObject loan(
      @Nullable JSObject lent,
      int width,
      int height,
      int layers,
      int levels,
      int shape,
      int format,
      boolean srgb);
}
