package dev.vitrine.page.shell;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import java.util.List;

/**
 * Ties each control with a {@code data-attribute} to that attribute of the viewer, both ways. A
 * control's {@code data-absent} is the value that stands for no attribute, and its {@code
 * data-unit} follows the number.
 */
public final class AttributeControls {
  private final ViewerElement viewer;
  private final List<Element> controls = Element.body().findAll("[data-attribute]");

  public AttributeControls(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    for (Element control : controls) {
      control.on("input", event -> write(control));
    }
    viewer.onAttributeChange(event -> controls.forEach(this::read));
    viewer.on("load", event -> controls.forEach(this::read));
    controls.forEach(this::read);
  }

  private void write(Element control) {
    String name = control.data("attribute");
    if (control.matches("[type=checkbox]")) {
      viewer.toggleAttribute(name, control.isChecked());
    } else if (control.getValue().equals(control.data("absent"))) {
      viewer.removeAttribute(name);
    } else {
      viewer.setAttribute(name, control.getValue() + control.data("unit"));
    }
  }

  private void read(Element control) {
    String written = viewer.getAttribute(control.data("attribute"));
    String value =
        written == null ? control.data("absent") : written.replace(control.data("unit"), "");
    if (control.matches("[type=checkbox]")) {
      control.setChecked(written != null);
    } else if (control.matches("[type=radio]")) {
      control.setChecked(control.getValue().equals(value));
    } else {
      control.setValue(value);
    }
    if (control.matches("[type=range]")) {
      control
          .getParent()
          .find("[data-readout]")
          .setText(value + control.data("unit").replace("deg", "°"));
    }
  }
}
