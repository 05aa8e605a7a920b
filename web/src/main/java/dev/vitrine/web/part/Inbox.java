package dev.vitrine.web.part;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A function that takes the messages of one direction. */
@JSFunctor
public interface Inbox extends JSObject {
  void receive(JSObject message);
}
