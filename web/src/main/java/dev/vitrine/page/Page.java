package dev.vitrine.page;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.Viewer;

/** The entry point of page.js: gives each part of index.html its behaviour. */
public final class Page {
  private Page() {}

  public static void main(String[] arguments) {
    Viewer viewer = (Viewer) Element.byId("viewer");
    Status status = new Status(viewer);
    Navigation navigation = new Navigation(viewer, status);
    Panels panels = new Panels(viewer);
    Timeline timeline = new Timeline(viewer);
    status.connect();
    navigation.connect();
    panels.connect();
    timeline.connect();
    new Welcome(viewer, navigation).connect();
    new Notices(viewer).connect();
    new Variants(viewer).connect();
    new ViewPanel(viewer).connect();
    new LightPanel(viewer).connect();
    new SharePanel(viewer, navigation, timeline, status).connect(panels);
    new TurntableVideo(viewer, status).connect();
    new AttributeControls(viewer).connect();
  }
}
