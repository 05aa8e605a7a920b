package dev.vitrine.page.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** CSS pixels from the element's top left corner. */
public interface ScreenPoint extends JSObject {
  @JSProperty
  double getX();

  @JSProperty
  double getY();

  /** Negative behind the camera. */
  @JSProperty
  double getDepth();
}
