package dev.vitrine.web.part;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A painter as the engine reaches it: it answers a message, and is disposed by none. */
@JSFunctor
public interface PainterLine extends JSObject {
  @Nullable JSObject call(@Nullable JSObject request);
}
