package dev.vitrine.page;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.Viewer;
import java.util.List;

/** The entry point of page.js: gives each part of index.html its behaviour. */
public final class Page {
  /** The first model gets the connection to itself for this long. */
  private static final int OFFLINE_COPY_DELAY_MILLISECONDS = 3000;

  private Page() {}

  public static void main(String[] arguments) {
    Viewer viewer = (Viewer) Element.byId("viewer");
    Status status = new Status(viewer);
    Navigation navigation = new Navigation(viewer, status);
    Panels panels = new Panels(viewer);
    Clicks clicks = new Clicks(viewer);
    Timeline timeline = new Timeline(viewer);
    Measuring measuring = new Measuring(viewer);
    Hiding hiding = new Hiding(viewer);
    MorphWeights weights = new MorphWeights(viewer);
    ViewPanel views = new ViewPanel(viewer);
    EffectsPanel effects = new EffectsPanel(viewer);
    status.connect();
    weights.connect();
    clicks.connect();
    timeline.connect();
    measuring.connect(clicks);
    new Welcome(viewer, navigation).connect();
    new Notices(viewer).connect();
    new Variants(viewer).connect();
    new ScenePanel(viewer, hiding, weights).connect(panels, clicks);
    new FactsPanel(viewer).connect(panels);
    new ValidationPanel(viewer).connect(panels);
    views.connect(clicks, measuring);
    effects.connect(panels);
    new LightPanel(viewer).connect();
    new SectionControls(viewer).connect();
    new SharePanel(viewer, navigation, status).connect(panels);
    new Saving(viewer, status).connect(panels);
    new TurntableVideo(viewer, status).connect();
    // Weights come after the clip, which would write over them.
    List.of(timeline, weights, hiding, views).forEach(navigation::keepWithModel);
    navigation.keep(effects);
    navigation.connect();
    // Last, so that they find each model as its link has left it, and the lists that are filled for
    // it.
    panels.connect();
    new AttributeControls(viewer).connect();
    Browser.installServiceWorker("service-worker.js", OFFLINE_COPY_DELAY_MILLISECONDS);
    if (viewer.isLoaded()) {
      // A model was dropped and drawn while this script was still on its way.
      viewer.signal("load");
    }
  }
}
