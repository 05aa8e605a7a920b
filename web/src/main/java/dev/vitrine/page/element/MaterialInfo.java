package dev.vitrine.page.element;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/** An entry of the element's {@code materials}. */
public interface MaterialInfo extends JSObject {
  @JSProperty
  int getIndex();

  @JSProperty
  String getName();

  @JSProperty
  JSArrayReader<JSNumber> getBaseColor();

  @JSProperty
  double getMetallic();

  @JSProperty
  double getRoughness();

  @JSProperty
  String getAlphaMode();

  @JSProperty
  boolean isDoubleSided();

  @JSProperty
  JSArrayReader<JSString> getFeatures();

  /** An index in the element's {@code textures}, or -1. */
  @JSBody(script = "return 'BaseColorMap' in this.maps ? this.maps.BaseColorMap : -1;")
  int baseColorMap();
}
