package dev.vitrine.page.view;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import java.util.List;

/** A button for each of the model's material variants. */
public final class VariantButtons {
  private static final String ATTRIBUTE = "variant-name";

  private final ViewerElement viewer;
  private final Element list = Element.byId("variants");

  public VariantButtons(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    viewer.on("load", event -> fill());
    viewer.onAttributeChange(event -> mark());
  }

  private void fill() {
    List<String> names = Lists.ofStrings(viewer.getAvailableVariants());
    list.clear();
    list.show(!names.isEmpty());
    for (String name : names) {
      Element button = list.add("variant-template");
      button.setText(name);
      button.on("click", event -> toggle(name));
    }
    mark();
  }

  private void toggle(String name) {
    if (name.equals(viewer.getAttribute(ATTRIBUTE))) {
      viewer.removeAttribute(ATTRIBUTE);
    } else {
      viewer.setAttribute(ATTRIBUTE, name);
    }
  }

  private void mark() {
    for (Element button : list.findAll("button")) {
      button.setAttribute(
          "aria-pressed",
          Boolean.toString(button.getText().equals(viewer.getAttribute(ATTRIBUTE))));
    }
  }
}
