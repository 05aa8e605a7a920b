package dev.vitrine.page.photo;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.Toast;
import dev.vitrine.page.text.Figures;

/** Tells how far the picture on show has been traced, or why it cannot be. */
public final class TracingStatus {
  private static final String SAMPLES = "path-tracing-samples";

  private final ViewerElement viewer;
  private final Panels panels;
  private final Element progress = Element.byId("tracing-progress");
  private final Element quality = Element.byId("photo-quality");
  private final Element warning = Element.byId("tracing-warning");

  public TracingStatus(ViewerElement viewer, Panels panels) {
    this.viewer = viewer;
    this.panels = panels;
  }

  public void connect() {
    viewer.on("warning", event -> warn((ViewerElement.Problem) event.getDetail()));
    viewer.on("loadstart", event -> warning.show(false));
    for (String type : new String[] {"refine", "load", "play", "pause"}) {
      viewer.on(type, event -> write());
    }
    viewer.onAttributeChange(
        event -> {
          offerLinkedQuality();
          write();
        });
    offerLinkedQuality();
    write();
  }

  private void warn(ViewerElement.Problem problem) {
    if (problem.getCode().equals(ViewerElement.Problem.CANNOT_TRACE)) {
      warning.setText(problem.getMessage());
      warning.show(true);
      write();
      if (!panels.isOpen("photo-panel")) {
        Toast.show(problem.getMessage());
      }
    }
  }

  private void write() {
    boolean on = viewer.hasAttribute("path-tracing");
    double samples = on ? viewer.getPathTracedSamples() : 0;
    double usual = Figures.parse(quality.data("absent"), 1);
    double total = Math.max(Math.floor(Figures.parse(viewer.getAttribute(SAMPLES), usual)), 1);
    if (!on || samples > 0) {
      warning.show(false);
    }
    progress.setValue(Double.toString(samples > 0 ? samples / total : 0));
    progress.show(on && !warning.isShown());
    Element state = Element.byId("tracing-state");
    state.show(!warning.isShown());
    state.setText(
        on
            ? describe(samples, total)
            : "Adds the light that surfaces block and bounce, whenever the view rests.");
  }

  private String describe(double samples, double total) {
    if (samples >= total) {
      return "Finished, with " + Figures.count(samples, "sample") + ".";
    } else if (samples > 0) {
      return Figures.count(samples) + " of " + Figures.count(total, "sample");
    }
    boolean restless = !viewer.isPaused() || viewer.hasAttribute("auto-rotate");
    return restless
        ? "Starts when the animation and the rotation are stopped."
        : "Starts when the view rests…";
  }

  /** A link may ask for a count that the list lacks. */
  private void offerLinkedQuality() {
    String written = viewer.getAttribute(SAMPLES);
    Element linked = Element.byId("linked-quality");
    if (written != null
        && quality.findAll("option").stream()
            .noneMatch(option -> option.getValue().equals(written))) {
      linked.setValue(written);
      linked.setText(Figures.count(Figures.parse(written, 0), "sample"));
      linked.show(true);
    }
  }
}
