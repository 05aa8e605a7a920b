package dev.vitrine.web.part;

import static java.util.Objects.requireNonNull;

import dev.vitrine.material.Effects;
import dev.vitrine.paint.PainterContext;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.web.io.BrowserScheduler;
import dev.vitrine.webgl2.Loans;
import dev.vitrine.webgl2.WebGl2Device;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What the entry class of a part that draws calls, from its exported {@code open(Host)}. */
public final class PainterPart {
  private final WebGl2Device device;
  private final Painter painter;

  /** What js/element/load-engine.js gives a painter. */
  public interface Host extends BrowserParts.Loader {
    @JSProperty
    JSObject getContext();

    @Nullable String shader(String name);

    void onChange();
  }

  private PainterPart(Host host, Function<PainterContext, Painter> maker) {
    this.device = WebGl2Device.sharing(host.getContext());
    Effects effects = new Effects(name -> requireNonNull(host.shader(name), name));
    Parts parts = new Parts(new BrowserParts(host));
    this.painter =
        maker.apply(
            new PainterContext(
                new RenderDevice(device, effects),
                parts,
                new BrowserScheduler(),
                () -> host.onChange()));
  }

  public static PainterLine open(Host host, Function<PainterContext, Painter> maker) {
    return new PainterPart(host, maker)::answer;
  }

  private @Nullable JSObject answer(@Nullable JSObject request) {
    if (request == null) {
      painter.dispose();
      return null;
    }
    try {
      return Messages.toScriptSharing(painter.call(Messages.fromScript(request, this::read)));
    } catch (RuntimeException e) {
      return Messages.toScriptSharing(Message.of(Failure.from(e)));
    }
  }

  private Object read(JSObject object) {
    return Loans.isLoan(object) ? device.borrow(object) : Messages.fromScript(object, this::read);
  }
}
