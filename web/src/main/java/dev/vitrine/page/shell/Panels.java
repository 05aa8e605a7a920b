package dev.vitrine.page.shell;

import static java.util.Objects.requireNonNull;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Opens one panel at a time from the toolbar. */
public final class Panels {
  private final ViewerElement viewer;
  private final List<Element> buttons = Element.byId("toolbar").findAll("[aria-controls]");
  private final Map<String, Runnable> fillers = new HashMap<>();
  private final Set<String> filled = new HashSet<>();
  private final List<Runnable> switchListeners = new ArrayList<>();
  private String open = "";

  public Panels(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    for (Element button : buttons) {
      String id = panelOf(button);
      button.on("click", event -> show(open.equals(id) ? "" : id));
      Element.byId(id).find("header").add("close-template").on("click", event -> close());
    }
    Browser.capture(
        "keydown",
        event -> {
          if ("Escape".equals(event.getKey())) {
            close();
          }
        });
    viewer.on(
        "load",
        event -> {
          filled.clear();
          fill();
        });
  }

  /** Fills a panel once for each model, and only when somebody looks at it. */
  public void fillWith(String id, Runnable filler) {
    fillers.put(id, filler);
  }

  public void onSwitch(Runnable listener) {
    switchListeners.add(listener);
  }

  public boolean isOpen(String id) {
    return open.equals(id);
  }

  private void close() {
    for (Element button : buttons) {
      if (isOpen(panelOf(button))) {
        button.focus();
      }
    }
    show("");
  }

  /** Opens one panel, or none for an empty id. */
  public void show(String id) {
    open = id;
    for (Element button : buttons) {
      boolean shown = isOpen(panelOf(button));
      button.setAttribute("aria-expanded", Boolean.toString(shown));
      Element.byId(panelOf(button)).show(shown);
    }
    if (!id.isEmpty()) {
      Element.byId(id).focus();
      fill();
    }
    switchListeners.forEach(Runnable::run);
  }

  private void fill() {
    Runnable filler = fillers.get(open);
    if (filler != null && viewer.isLoaded() && filled.add(open)) {
      filler.run();
    }
  }

  private static String panelOf(Element button) {
    return requireNonNull(button.getAttribute("aria-controls"));
  }
}
