package dev.vitrine.page.element;

import dev.vitrine.page.dom.Element;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSString;
import org.teavm.jso.file.File;

/** The public API of {@code <vitrine-viewer>}, which is all that the page knows of the engine. */
@JSClass(transparent = true)
public abstract class Viewer extends Element {
  @JSBody(script = "return this.constructor.observedAttributes;")
  public native JSArrayReader<JSString> attributeNames();

  @JSProperty
  public abstract boolean isLoaded();

  public abstract void openFiles(JSArrayReader<File> files);

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableModels();

  public abstract void selectModel(String path);

  public abstract void allowRemoteFiles();

  public abstract void jumpCameraToGoal();

  @JSProperty
  public abstract void setCurrentTime(double seconds);

  /** The detail of {@code loadstart}. */
  public interface Start extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    boolean isLocal();
  }

  /** The detail of {@code progress}. */
  public interface Progress extends JSObject {
    @JSProperty
    double getTotalProgress();
  }

  /** The detail of {@code error} and {@code warning}. */
  public interface Problem extends JSObject {
    @JSProperty
    String getCode();

    @JSProperty
    String getMessage();
  }
}
