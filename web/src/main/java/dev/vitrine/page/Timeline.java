package dev.vitrine.page;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.Viewer;
import dev.vitrine.page.text.Figures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays, pauses and scrubs the model's clips. */
final class Timeline {
  /** Where a link's paused animation stands, in seconds. */
  private static final String TIME = "time";

  private final Viewer viewer;
  private final Element play = Element.byId("play");
  private final Element clips = Element.byId("clips");
  private final Element scrubber = Element.byId("scrubber");
  private final Element speed = Element.byId("speed");
  private boolean following;
  private @Nullable String linkedTime;

  Timeline(Viewer viewer) {
    this.viewer = viewer;
  }

  void connect() {
    viewer.on("load", event -> fill());
    for (String type : List.of("play", "pause", "finished")) {
      viewer.on(type, event -> show());
    }
    viewer.onAttributeChange(
        event -> {
          if (viewer.isLoaded() && !Objects.equals(linkedTime, viewer.getAttribute(TIME))) {
            seekAsLinked();
          }
          show();
        });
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
          viewer.setCurrentTime(seconds);
          show();
        });
    speed.on("change", event -> viewer.setTimeScale(Figures.parse(speed.getValue(), 1)));
  }

  /** Notes in a link's view whether the clip plays, or else where it stands. */
  void record(Map<String, String> view) {
    view.remove("autoplay");
    view.remove(TIME);
    if (!viewer.isPaused()) {
      view.put("autoplay", "");
    } else if (viewer.getCurrentTime() > 0) {
      view.put(TIME, Figures.rounded(viewer.getCurrentTime(), 4));
    }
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
    seekAsLinked();
    show();
  }

  private void seekAsLinked() {
    linkedTime = viewer.getAttribute(TIME);
    if (linkedTime != null) {
      viewer.setCurrentTime(Figures.parse(linkedTime, 0));
    }
  }

  private void show() {
    boolean playing = !viewer.isPaused();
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
