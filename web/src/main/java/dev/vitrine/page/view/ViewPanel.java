package dev.vitrine.page.view;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.Hit;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.inspect.MeasureTool;
import dev.vitrine.page.inspect.NodeTree;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.shell.PictureClicks;
import dev.vitrine.page.text.Figures;
import java.util.List;
import java.util.Map;

/**
 * The standard views, the model's own scenes and cameras, focusing by double-click, and full
 * screen.
 */
public final class ViewPanel implements LinkedState {
  /** How far auto-rotation has turned the model, in degrees. */
  private static final String TURN = "turn";

  private final ViewerElement viewer;

  public ViewPanel(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect(PictureClicks clicks, MeasureTool measuring) {
    for (Element button : Element.body().findAll("[data-orbit]")) {
      button.on(
          "click",
          event -> {
            viewer.removeAttribute("camera-name");
            viewer.removeAttribute("auto-rotate");
            viewer.resetTurntableRotation(0);
            viewer.setAttribute("camera-target", "auto auto auto");
            viewer.setAttribute("camera-orbit", button.data("orbit"));
          });
    }
    clicks.on(
        "dblclick",
        event -> {
          if (!measuring.isActive()) {
            Hit hit = viewer.pick(event.getClientX(), event.getClientY());
            viewer.focusNode(hit == null ? NodeTree.NONE : hit.getNode());
          }
        });
    viewer.on(
        "load",
        event -> {
          offer("cameras", "Free", Lists.ofStrings(viewer.getAvailableCameras()), 1);
          offer("scenes", "Default", Lists.ofStrings(viewer.getAvailableScenes()), 2);
        });
    Element fullScreen = Element.byId("full-screen");
    fullScreen.show(Browser.offersFullScreen());
    fullScreen.on("click", event -> Browser.toggleFullScreen());
  }

  @Override
  public List<String> parameters() {
    return List.of(TURN);
  }

  @Override
  public void record(Map<String, String> view) {
    if (viewer.getTurntableRotation() != 0) {
      view.put(TURN, Figures.rounded(Math.toDegrees(viewer.getTurntableRotation()), 2));
    }
  }

  @Override
  public void restore(Map<String, String> view) {
    viewer.resetTurntableRotation(Math.toRadians(Figures.parse(view.get(TURN), 0)));
  }

  private static void offer(String id, String absent, List<String> names, int fewest) {
    Element select = Element.byId(id);
    select.clear();
    select.addOption(absent, "");
    names.forEach(name -> select.addOption(name, name));
    select.getParent().show(names.size() >= fewest);
  }
}
