package dev.vitrine.page;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.Viewer;
import dev.vitrine.page.link.Link;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the viewer and the address in step. Each model is one entry of the browser's history. */
final class Navigation {
  /** A stranger's link may not send a person's cookies, nor leave the page unusable. */
  private static final List<String> NOT_FROM_LINKS =
      List.of("src", "with-credentials", "accept-drop", "loading", "reveal");

  private final Viewer viewer;
  private final Status status;
  private final Set<String> viewNames = new LinkedHashSet<>();
  private final Map<String, String> defaults = new HashMap<>();
  private String model = "";
  private boolean showsFiles;

  Navigation(Viewer viewer, Status status) {
    this.viewer = viewer;
    this.status = status;
    viewNames.addAll(Lists.ofStrings(viewer.attributeNames()));
    viewNames.removeAll(NOT_FROM_LINKS);
    for (String name : viewNames) {
      String value = viewer.getAttribute(name);
      if (value != null) {
        defaults.put(name, value);
      }
    }
  }

  void connect() {
    Browser.capture("popstate", event -> follow());
    viewer.on(
        "loadstart",
        event -> {
          if (((Viewer.Start) event.getDetail()).isLocal()) {
            enterFiles();
          }
        });
    Element.byId("home")
        .on(
            "click",
            event -> {
              event.preventDefault();
              open("");
            });
    follow();
  }

  /** Opens a model by its URL, or the empty page for none. */
  void open(String url) {
    Browser.pushAddress(
        Browser.pageAddress() + (url.isEmpty() ? "" : new Link(url, Map.of(), false).fragment()));
    follow();
  }

  private void follow() {
    Link link = Link.parse(Browser.query(), Browser.fragment(), viewNames);
    Element.body().toggleAttribute("data-kiosk", link.kiosk());
    setView(link.view());
    if (link.model().isEmpty()) {
      status.showEmpty();
    } else if (!link.model().equals(model)) {
      status.showLoading(Link.fileName(link.model()));
    }
    if (showsFiles || !model.isEmpty() || !link.model().isEmpty()) {
      viewer.setAttribute("src", link.model());
    }
    model = link.model();
    showsFiles = false;
  }

  private void enterFiles() {
    if (showsFiles) {
      return;
    }
    if (!model.isEmpty()) {
      setView(Map.of());
    }
    showsFiles = true;
    model = "";
    Browser.pushAddress(Browser.pageAddress());
  }

  private void setView(Map<String, String> view) {
    Map<String, String> wanted = new HashMap<>(defaults);
    String angle = view.get("field-of-view");
    if (angle != null) {
      // The page pins the angle between these two, so that the wheel moves the camera.
      wanted.put("min-field-of-view", angle);
      wanted.put("max-field-of-view", angle);
    }
    wanted.putAll(view);
    for (String name : viewNames) {
      String value = wanted.get(name);
      if (value == null) {
        viewer.removeAttribute(name);
      } else if (!value.equals(viewer.getAttribute(name))) {
        viewer.setAttribute(name, value);
      }
    }
  }
}
