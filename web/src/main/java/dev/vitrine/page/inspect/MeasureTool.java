package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Event;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.Hit;
import dev.vitrine.page.element.ScreenPoint;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.PictureClicks;
import dev.vitrine.page.space.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the points of a measurement from clicks, and draws it over the picture. */
public final class MeasureTool {
  private static final double SNAP_PIXELS = 14;

  private final ViewerElement viewer;
  private final Element overlay = Element.byId("measurement");
  private final Element result = Element.byId("measure-result");
  private final List<Element> buttons = Element.body().findAll("[data-measures]");
  private @Nullable Measurement measurement;
  private String tool = "";

  public MeasureTool(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect(PictureClicks clicks) {
    for (Element button : buttons) {
      button.on(
          "click",
          event -> take(tool.equals(button.data("measures")) ? "" : button.data("measures")));
    }
    clicks.on("click", this::addPoint);
    viewer.on("loadstart", event -> take(""));
    viewer.onBasisChange(() -> take(tool));
    viewer.on("render", event -> draw());
  }

  public boolean isActive() {
    return measurement != null;
  }

  private void take(String newTool) {
    tool = newTool;
    measurement =
        tool.isEmpty()
            ? null
            : new Measurement(
                tool.equals("angle") ? Measurement.Kind.ANGLE : Measurement.Kind.DISTANCE);
    for (Element button : buttons) {
      button.setAttribute("aria-pressed", Boolean.toString(tool.equals(button.data("measures"))));
    }
    if (measurement != null) {
      // The points stay where they were put, so the model has to as well.
      viewer.pause();
    }
    result.setText(measurement == null ? "" : measurement.text());
    overlay.show(measurement != null);
    draw();
  }

  private void addPoint(Event click) {
    Hit hit = measurement == null ? null : viewer.pick(click.getClientX(), click.getClientY());
    if (measurement == null || hit == null) {
      return;
    }
    ScreenPoint corner = viewer.projectPoint(hit.getVertex());
    ScreenPoint spot = viewer.projectPoint(hit.getPosition());
    boolean near =
        Math.hypot(corner.getX() - spot.getX(), corner.getY() - spot.getY()) <= SNAP_PIXELS;
    measurement.add(
        (near && Element.byId("snap").isChecked() ? hit.getVertex() : hit.getPosition())
            .toVector());
    result.setText(measurement.text());
    draw();
  }

  private void draw() {
    if (measurement == null) {
      return;
    }
    StringBuilder line = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    boolean inFront = true;
    for (Vector point : measurement.points()) {
      ScreenPoint spot = project(point);
      String place = spot.getX() + " " + spot.getY();
      inFront &= spot.getDepth() > 0;
      line.append(line.length() == 0 ? 'M' : 'L').append(place);
      dots.append('M').append(place).append("h0");
    }
    overlay.find(".arms").setAttribute("d", inFront ? line.toString() : "");
    overlay.find(".dots").setAttribute("d", inFront ? dots.toString() : "");
    Element label = overlay.find("span");
    label.show(inFront && measurement.isComplete());
    if (measurement.isComplete()) {
      ScreenPoint spot = project(measurement.labelPoint());
      label.setText(measurement.text());
      label.setStyle("left", spot.getX() + "px");
      label.setStyle("top", spot.getY() + "px");
    }
  }

  private ScreenPoint project(Vector point) {
    return viewer.projectPoint(
        Options.create().with("x", point.x()).with("y", point.y()).with("z", point.z()));
  }
}
