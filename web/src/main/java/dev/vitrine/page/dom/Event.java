package dev.vitrine.page.dom;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** The members of the browser's events that the page reads. Each kind of event has some of them. */
public interface Event extends JSObject {
  @JSProperty
  Element getTarget();

  @JSProperty
  JSObject getDetail();

  @JSProperty
  String getKey();

  @JSProperty
  double getClientX();

  @JSProperty
  double getClientY();

  void preventDefault();

  void stopPropagation();
}
