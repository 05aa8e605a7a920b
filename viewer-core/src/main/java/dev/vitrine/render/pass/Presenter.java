package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.ColorSpace;
import dev.vitrine.render.frame.FrameFormat;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.settings.ToneMapping;
import org.jspecify.annotations.Nullable;

/**
 * Takes a finished picture to its view's target. One that is ready to show and fits is copied. Any
 * other is drawn there, which tone maps, encodes, moves and scales it as need be.
 */
public final class Presenter implements Resource {
  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Directives directives;
  private @Nullable Binding binding;
  private @Nullable PassDescriptor pass;

  public Presenter(PassContext context, ColorSpace space, ToneMapping curve) {
    this.gpu = context.gpu();
    this.scope = gpu.newScope();
    this.directives = space.finishing(curve);
    if (space != ColorSpace.DISPLAY) {
      binding = context.bind("output", Effect.DEFAULT_PASS, directives, scope);
    }
  }

  public void present(FrameTargets picture, View view) {
    Device device = gpu.device();
    Rect area = shrunkToFit(view.viewport(), view.target());
    FrameFormat format = picture.format();
    boolean sameSize = area.width() == format.width() && area.height() == format.height();
    // A copy needs the same format on both sides, which only the screen is known to have.
    boolean copyable = !format.linear() && view.target().equals(device.screen());
    if (copyable && sameSize && area.x() == 0 && area.y() == 0) {
      device.resolve(picture.scene(), view.target());
      device.discard(picture.scene());
      return;
    }
    device.resolve(picture.scene(), picture.resolved().target());
    device.discard(picture.scene());
    if (binding == null) {
      binding = gpu.bindBuiltIn("output", Effect.DEFAULT_PASS, directives, scope);
    }
    if (pass == null || !pass.target().equals(view.target())) {
      pass = PassDescriptor.keeping(view.target());
    }
    scope.setTexture(
        "Picture", picture.resolved().texture(), sameSize ? Sampler.EXACT : Sampler.BILINEAR_CLAMP);
    device.beginPass(pass);
    device.setViewport(area);
    device.setScissor(area);
    gpu.drawScreen(binding, RenderLayer.FULL_SCREEN);
    device.endPass(PassDescriptor.Store.ALL);
  }

  @Override
  public void dispose() {
    scope.dispose();
  }

  /** A browser may give a large canvas fewer pixels than it was asked for, and stretch them. */
  private static Rect shrunkToFit(Rect area, Target target) {
    return area.x() + area.width() <= target.width() && area.y() + area.height() <= target.height()
        ? area
        : Rect.ofSize(target.width(), target.height());
  }
}
