package dev.vitrine.web.element;

import dev.vitrine.animation.Playhead;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Playback;
import dev.vitrine.viewer.Viewer;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;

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

  /** A time of NaN leaves the clip where it is, and so do repetitions of NaN its way of looping. */
  @JSExport
  public void append(int clip, double repetitions, boolean pingPong, double time) {
    viewer.withModel(
        loaded -> {
          Playhead head = loaded.animator().append(clip);
          if (repetitions > 0) {
            head.repeat(repetitions, pingPong, false);
          }
          if (time >= 0) {
            head.seek(Math.min(time, head.duration()));
          }
        });
  }

  /** This and the next two append the clip if need be. */
  @JSExport
  public void fade(int clip, double from, double to, double seconds) {
    viewer.withModel(loaded -> loaded.animator().append(clip).fade(from, to, seconds));
  }

  @JSExport
  public void warp(int clip, double from, double to, double seconds) {
    viewer.withModel(loaded -> loaded.animator().append(clip).speed().move(from, to, seconds));
  }

  @JSExport
  public void detach(int clip, double seconds) {
    viewer.withModel(loaded -> loaded.animator().append(clip).leave(seconds));
  }

  @JSExport
  public JSObject playheads() {
    JSArray<JSObject> list = new JSArray<>();
    for (Playhead head : read(loaded -> loaded.animator().playheads(), List.<Playhead>of())) {
      JSObject facts = Js.with(Js.with(Js.object(), "clip", head.index()), "time", head.time());
      Js.with(facts, "duration", head.duration());
      list.push(Js.with(facts, "running", head.isRunning()));
    }
    return list;
  }

  private <T> T read(Function<LoadedModel, T> question, T withoutModel) {
    LoadedModel loaded = viewer.loadedModel();
    return loaded == null ? withoutModel : question.apply(loaded);
  }
}
