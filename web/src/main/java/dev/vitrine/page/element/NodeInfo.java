package dev.vitrine.page.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSString;

/** An entry of the element's {@code nodes}. */
public interface NodeInfo extends JSObject {
  @JSProperty
  int getIndex();

  @JSProperty
  String getName();

  @JSProperty
  int getParent();

  @JSProperty
  String getKind();

  @JSProperty
  double getTriangles();

  @JSProperty
  JSArrayReader<JSString> getMorphTargets();
}
