package dev.vitrine.page.element;

import org.joml.Vector3d;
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

  default Vector3d toVector() {
    return new Vector3d(getX(), getY(), getZ());
  }
}
