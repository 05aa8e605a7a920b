package dev.vitrine.page.element;

import dev.vitrine.page.space.Vector;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A position or a size in metres. */
public interface Point extends JSObject {
  @JSProperty
  double getX();

  @JSProperty
  double getY();

  @JSProperty
  double getZ();

  default Vector toVector() {
    return new Vector(getX(), getY(), getZ());
  }
}
