package dev.vitrine.web.part;

import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The engine's end of a {@link PainterLine}. */
public final class ScriptPainter implements Painter {
  private final JSObject line;

  ScriptPainter(JSObject line) {
    this.line = line;
  }

  /** For a script that talks to a painter itself. */
  public static JSObject lineOf(Painter painter) {
    return ((ScriptPainter) painter).line;
  }

  @Override
  public Message call(Message request) {
    return Messages.fromScript(send(line, Messages.toScriptSharing(request))).orThrow();
  }

  @Override
  public void dispose() {
    send(line, null);
  }

  @JSBody(
      params = {"line", "request"},
      script = "return line(request);")
  private static native JSObject send(JSObject line, @Nullable JSObject request);
}
