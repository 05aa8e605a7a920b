package dev.vitrine.page.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;

/** An entry of the element's {@code textures}. */
public interface TextureInfo extends JSObject {
  @JSProperty
  int getIndex();

  @JSProperty
  String getName();

  @JSProperty
  String getMimeType();

  @JSProperty
  int getWidth();

  @JSProperty
  int getHeight();

  @JSProperty
  double getByteLength();

  JSPromise<Blob> preview();
}
