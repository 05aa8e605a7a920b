package dev.vitrine.web.element;

import dev.vitrine.viewer.Loader;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.BrowserFiles;
import dev.vitrine.web.part.Messages;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What a viewer opens. */
public final class LoaderApi {
  private final Viewer viewer;

  LoaderApi(Viewer viewer) {
    this.viewer = viewer;
  }

  @JSExport
  public void openUrl(String url) {
    viewer.loader().openUrl(url);
  }

  @JSExport
  public void setLayout(JSObject layout) {
    viewer.loader().setLayout(Messages.fromScript(layout).children("models"));
  }

  @JSExport
  public void openFiles(JSObject entries) {
    viewer.loader().openFiles(BrowserFiles.fromEntries(entries));
  }

  @JSExport
  public void close() {
    viewer.loader().close();
  }

  @JSExport
  public void resume() {
    viewer.loader().resume();
  }

  @JSExport
  public void selectModel(String path) {
    viewer.loader().selectModel(path);
  }

  @JSExport
  public void allowRemoteFiles() {
    viewer.loader().allowRemoteFiles();
  }

  @JSExport
  public JSObject availableModels() {
    return Js.strings(viewer.loader().availableModels());
  }

  @JSExport
  public boolean isLoaded() {
    return viewer.loader().state() == Loader.State.READY;
  }
}
