package dev.vitrine.page.shell;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.Link;
import java.util.List;

/**
 * Shows whether the page is empty, loading, ready or failed, and with which model. The style sheet
 * does the rest.
 */
public final class LoadStatus {
  private final ViewerElement viewer;
  private final Element models = Element.byId("models");
  private final String plainTitle = Browser.title();
  private String name = "model";
  private boolean local;

  /** The one of several models that the person chose, or empty while the likeliest is shown. */
  private String chosen = "";

  public LoadStatus(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    viewer.on("loadstart", event -> start((ViewerElement.Start) event.getDetail()));
    viewer.on(
        "progress",
        event -> showProgress(((ViewerElement.Progress) event.getDetail()).getTotalProgress()));
    viewer.on("shape", event -> Element.body().toggleAttribute("data-shape", true));
    viewer.on("load", event -> finish("ready"));
    viewer.on(
        "error",
        event -> {
          Element.byId("failure-message")
              .setText(((ViewerElement.Problem) event.getDetail()).getMessage());
          finish("failed");
        });
    models.on(
        "change",
        event -> {
          chosen = models.getValue();
          viewer.selectModel(chosen);
        });
  }

  /** The model's file name. */
  public String name() {
    return name;
  }

  public void showEmpty() {
    enter("empty");
    Browser.setTitle(plainTitle);
  }

  public void showLoading(String newName) {
    rename(newName);
    showProgress(0);
    enter("loading");
  }

  private void start(ViewerElement.Start start) {
    local = start.isLocal();
    if (!start.getName().equals(chosen)) {
      chosen = "";
      models.show(false);
    }
    showLoading(local ? lastName(start.getName()) : Link.fileName(start.getName()));
  }

  private void finish(String state) {
    List<String> paths = Lists.ofStrings(viewer.getAvailableModels());
    models.clear();
    for (String path : paths) {
      models.addOption(path, path);
    }
    if (paths.contains(chosen)) {
      models.setValue(chosen);
    }
    if (local && !paths.isEmpty()) {
      rename(lastName(models.getValue()));
    }
    models.show(paths.size() > 1);
    enter(state);
  }

  private void rename(String newName) {
    name = newName;
    for (Element label : Element.body().findAll("[data-model-name]")) {
      label.setText(name);
    }
    Browser.setTitle(name + " · Vitrine");
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static void showProgress(double fraction) {
    Element.byId("progress").setValue(Double.toString(fraction));
  }

  private static void enter(String state) {
    Element.body().setAttribute("data-state", state);
    Element.body().toggleAttribute("data-shape", false);
  }
}
