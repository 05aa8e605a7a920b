package dev.vitrine.page.open;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.Link;
import dev.vitrine.page.link.LinkParameters;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.shell.LoadStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the viewer and the address in step. Each model is one entry of the browser's history. */
public final class Navigation {
  private final ViewerElement viewer;
  private final LoadStatus status;
  private final FixedFieldOfView lens;
  private final Set<String> viewNames = new LinkedHashSet<>();
  private final Map<String, String> defaults;
  private final List<LinkedState> ofPage = new ArrayList<>();
  private final List<LinkedState> ofModel = new ArrayList<>();
  private Map<String, String> linkedView = Map.of();
  private String model = "";
  private boolean showsFiles;
  private boolean restoredOnShape;

  public Navigation(ViewerElement viewer, LoadStatus status) {
    this.viewer = viewer;
    this.status = status;
    this.lens = new FixedFieldOfView(viewer);
    viewNames.addAll(Lists.ofStrings(viewer.attributeNames()));
    viewNames.add(LinkParameters.BACKGROUND);
    viewNames.removeAll(LinkParameters.REFUSED);
    defaults = attributes();
  }

  /** Puts into links a part of the view that outlasts a model. */
  public void keep(LinkedState part) {
    ofPage.add(part);
  }

  /** Puts into links a part of the view that waits for its model, and starts afresh with a drop. */
  public void keepWithModel(LinkedState part) {
    ofModel.add(part);
  }

  public void connect() {
    viewer.on(
        "shape",
        event -> {
          restore(ofModel);
          restoredOnShape = true;
        });
    viewer.on(
        "load",
        event -> {
          // Doing it again would take back what has turned or played since.
          if (!restoredOnShape) {
            restore(ofModel);
          }
        });
    Browser.capture("popstate", event -> follow());
    viewer.on(
        "loadstart",
        event -> {
          restoredOnShape = false;
          if (((ViewerElement.Start) event.getDetail()).isLocal()) {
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
    lens.connect();
    follow();
  }

  /** Opens a model by its URL, or the empty page for none. */
  public void open(String url) {
    Browser.pushAddress(
        Browser.pageAddress() + (url.isEmpty() ? "" : new Link(url, Map.of(), false).fragment()));
    follow();
  }

  /** The model's URL, or empty for a dropped one. */
  public String model() {
    return model;
  }

  /** The parameters in which the view differs from that of a bare link. */
  public Map<String, String> view() {
    Map<String, String> view = attributes();
    view.entrySet().removeIf(entry -> entry.getValue().equals(defaults.get(entry.getKey())));
    lens.omitFrom(view);
    parts().forEach(part -> part.record(view));
    return view;
  }

  /** The parameters of a link that are no attributes of the element. */
  public List<String> pageParameters() {
    List<String> names = new ArrayList<>(List.of(LinkParameters.BACKGROUND));
    parts().forEach(part -> names.addAll(part.parameters()));
    return names;
  }

  private List<LinkedState> parts() {
    List<LinkedState> parts = new ArrayList<>(ofModel);
    parts.addAll(ofPage);
    return parts;
  }

  private void restore(List<LinkedState> parts) {
    parts.forEach(part -> part.restore(linkedView));
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String name : viewNames) {
      String value = viewer.getAttribute(name);
      if (value != null) {
        attributes.put(name, value);
      }
    }
    return attributes;
  }

  private void follow() {
    Set<String> names = new LinkedHashSet<>(viewNames);
    names.addAll(pageParameters());
    Link link = Link.parse(Browser.query(), Browser.fragment(), names);
    Element.body().toggleAttribute("data-kiosk", link.kiosk());
    if (link.model().isEmpty()) {
      status.showEmpty();
    } else if (!link.model().equals(model)) {
      status.showLoading(Link.fileName(link.model()));
    }
    setView(link.view());
    if (showsFiles || !model.isEmpty() || !link.model().isEmpty()) {
      viewer.setAttribute("src", link.model());
    }
    linkedView = link.view();
    restoredOnShape = false;
    restore(ofPage);
    if (viewer.isLoaded()) {
      restore(ofModel);
    }
    model = link.model();
    showsFiles = false;
  }

  private void enterFiles() {
    Map<String, String> kept = attributes();
    kept.keySet().retainAll(LinkParameters.LIGHTING);
    setView(kept);
    linkedView = Map.of();
    if (!showsFiles) {
      Browser.pushAddress(Browser.pageAddress());
    }
    showsFiles = true;
    model = "";
  }

  private void setView(Map<String, String> view) {
    Map<String, String> wanted = new HashMap<>(defaults);
    wanted.putAll(lens.limitsFor(view));
    wanted.putAll(view);
    wanted.remove(LinkParameters.OCCLUSION, LinkParameters.OFF);
    for (String name : viewNames) {
      String value = wanted.get(name);
      if (value == null) {
        viewer.removeAttribute(name);
      } else if (name.startsWith("camera-") || !value.equals(viewer.getAttribute(name))) {
        // The person may have moved the camera away from what its attributes say.
        viewer.setAttribute(name, value);
      }
    }
  }
}
