package dev.vitrine.page.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

@JSFunctor
public interface Listener extends JSObject {
  void handle(Event event);
}
