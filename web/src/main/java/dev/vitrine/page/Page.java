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
    status.connect();
    new Welcome(viewer, navigation).connect();
    new Notices(viewer).connect();
    navigation.connect();
  }
}
