package dev.vitrine.web.element;

import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Playback;
import dev.vitrine.viewer.Viewer;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The clips of the model on show. Without a model it does nothing. */
public final class AnimationApi {
  private final Viewer viewer;

  AnimationApi(Viewer viewer) {
    this.viewer = viewer;
  }

  @JSExport
  public JSObject clips() {
    return Js.strings(read(loaded -> Playback.clipNames(loaded.model().asset()), List.of()));
  }

  @JSExport
  public void play(double repetitions, boolean pingPong) {
    viewer.withModel(loaded -> loaded.animator().play(repetitions, pingPong));
  }

  @JSExport
  public void pause() {
    viewer.withModel(loaded -> loaded.animator().pause());
  }

  @JSExport
  public void seek(double seconds) {
    viewer.withModel(loaded -> loaded.animator().seek(seconds));
  }

  @JSExport
  public void setTimeScale(double scale) {
    viewer.playback().setTimeScale(scale);
    viewer.invalidate();
  }

  @JSExport
  public boolean isPlaying() {
    return read(loaded -> loaded.animator().isPlaying(), false);
  }

  @JSExport
  public double time() {
    return read(loaded -> loaded.animator().time(), 0.0);
  }

  @JSExport
  public double duration() {
    return read(loaded -> loaded.animator().duration(), 0.0);
  }

  private <T> T read(Function<LoadedModel, T> question, T withoutModel) {
    LoadedModel loaded = viewer.loadedModel();
    return loaded == null ? withoutModel : question.apply(loaded);
  }
}
