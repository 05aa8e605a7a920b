package dev.vitrine.page.view;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.text.Figures;
import java.util.List;
import java.util.Map;

/** Plays, pauses and scrubs the model's clips. */
public final class Timeline implements LinkedState {
  /** Where a link's paused animation stands, in seconds. */
  private static final String TIME = "time";

  private static final String SPEED = "speed";

  private final ViewerElement viewer;
  private final Element play = Element.byId("play");
  private final Element clips = Element.byId("clips");
  private final Element scrubber = Element.byId("scrubber");
  private final Element speed = Element.byId("speed");
  private boolean following;

  /**
   * Until a clip is played or scrubbed the model is at rest, which need not be the clip's start.
   */
  private boolean posed;

  public Timeline(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    viewer.on("load", event -> fill());
    viewer.on("loadstart", event -> posed = false);
    for (String type : List.of("play", "pause", "finished")) {
      viewer.on(type, event -> show());
    }
    viewer.onAttributeChange(event -> show());
    play.on(
        "click",
        event -> {
          if (viewer.isPaused()) {
            viewer.play();
          } else {
            viewer.pause();
          }
        });
    clips.on(
        "change",
        event -> {
          viewer.setAttribute("animation-name", clips.getValue());
          viewer.play();
        });
    scrubber.on(
        "input",
        event -> {
          double seconds = Figures.parse(scrubber.getValue(), 0) * viewer.getDuration();
          viewer.pause();
          seek(seconds);
          show();
        });
    speed.on("change", event -> viewer.setTimeScale(Figures.parse(speed.getValue(), 1)));
  }

  @Override
  public List<String> parameters() {
    return List.of(TIME, SPEED);
  }

  @Override
  public void record(Map<String, String> view) {
    view.remove("autoplay");
    if (!viewer.isPaused()) {
      view.put("autoplay", "");
    } else if (posed || viewer.getCurrentTime() > 0) {
      view.put(TIME, Figures.rounded(viewer.getCurrentTime(), 4));
    }
    if (viewer.getTimeScale() != 1) {
      view.put(SPEED, Figures.rounded(viewer.getTimeScale(), 4));
    }
  }

  @Override
  public void restore(Map<String, String> view) {
    if (view.containsKey(TIME)) {
      if (!view.containsKey("autoplay")) {
        viewer.pause();
      }
      seek(Figures.parse(view.get(TIME), 0));
    }
    String factor = Figures.rounded(Figures.parse(view.get(SPEED), 1), 4);
    viewer.setTimeScale(Figures.parse(factor, 1));
    speed.setValue(factor);
    if (speed.getValue().isEmpty()) {
      speed.addOption(factor + "×", factor);
      speed.setValue(factor);
    }
    show();
  }

  private void fill() {
    List<String> names = Lists.ofStrings(viewer.getAvailableAnimations());
    Element.byId("timeline").show(!names.isEmpty());
    clips.clear();
    for (String name : names) {
      clips.addOption(name, name);
    }
    String wanted = viewer.getAttribute("animation-name");
    if (wanted != null && names.contains(wanted)) {
      clips.setValue(wanted);
    }
    clips.show(names.size() > 1);
  }

  private void seek(double seconds) {
    viewer.setCurrentTime(seconds);
    posed = true;
  }

  private void show() {
    boolean playing = !viewer.isPaused();
    posed |= playing;
    double duration = viewer.getDuration();
    String clock =
        Figures.fixed(viewer.getCurrentTime(), 1) + " / " + Figures.fixed(duration, 1) + " s";
    play.toggleAttribute("data-playing", playing);
    play.setAttribute("aria-label", playing ? "Pause" : "Play");
    scrubber.setValue(Double.toString(duration > 0 ? viewer.getCurrentTime() / duration : 0));
    scrubber.setAttribute("aria-valuetext", clock);
    Element.byId("clock").setText(clock);
    if (playing && !following) {
      following = true;
      Browser.onNextFrame(
          event -> {
            following = false;
            show();
          });
    }
  }
}
