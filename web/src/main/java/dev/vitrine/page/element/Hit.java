package dev.vitrine.page.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code pick()} finds under a point of the window. */
public interface Hit extends JSObject {
  @JSProperty
  Point getPosition();

  /** The nearest corner of the triangle. */
  @JSProperty
  Point getVertex();

  @JSProperty
  int getNode();
}
