package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.text.Figures;
import java.util.List;

/** Moves the section plane along an axis of the model's box. */
public final class SectionControls {
  private static final String ATTRIBUTE = "section-plane";

  private final ViewerElement viewer;
  private final Element axis = Element.byId("section-axis");
  private final Element position = Element.byId("section-position");
  private final Element flip = Element.byId("section-flip");

  public SectionControls(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    for (Element control : List.of(axis, position, flip)) {
      control.on("input", event -> write());
    }
    viewer.on("load", event -> read());
    Browser.capture("hashchange", event -> read());
  }

  private void write() {
    Element.byId("section-details").show(!axis.getValue().isEmpty());
    if (axis.getValue().isEmpty()) {
      viewer.removeAttribute(ATTRIBUTE);
    } else {
      Section section =
          new Section(
              Integer.parseInt(axis.getValue()),
              Figures.parse(position.getValue(), 0),
              flip.isChecked());
      viewer.setAttribute(
          ATTRIBUTE,
          section.attribute(
              viewer.getBoundingBoxCenter().toVector(), viewer.getDimensions().toVector()));
    }
  }

  private void read() {
    String written = viewer.getAttribute(ATTRIBUTE);
    Section section =
        written == null
            ? null
            : Section.of(
                written,
                viewer.getBoundingBoxCenter().toVector(),
                viewer.getDimensions().toVector());
    Element.byId("section-details").show(section != null);
    axis.setValue(section == null ? "" : Integer.toString(section.axis()));
    position.setValue(Double.toString(section == null ? 0.5 : section.share()));
    flip.setChecked(section != null && section.flipped());
  }
}
