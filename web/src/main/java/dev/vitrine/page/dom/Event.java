package dev.vitrine.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.file.File;

/** The members of the browser's events that the page reads. Each kind of event has some of them. */
@JSClass(transparent = true)
public abstract class Event implements JSObject {
  @JSProperty
  public abstract Element getTarget();

  @JSProperty
  public abstract JSObject getDetail();

  /** Empty for the key events that a browser's autofill sends, which have no key. */
  @JSBody(script = "return this.key || '';")
  public native String getKey();

  @JSProperty
  public abstract double getClientX();

  @JSProperty
  public abstract double getClientY();

  public abstract void preventDefault();

  public abstract void stopPropagation();

  @JSProperty
  public abstract JSObject getData();

  @JSBody(script = "return !!this.dataTransfer && this.dataTransfer.types.includes('Files');")
  public native boolean carriesFiles();

  @JSBody(script = "return this.dataTransfer ? this.dataTransfer.files : [];")
  public native JSArrayReader<File> droppedFiles();
}
