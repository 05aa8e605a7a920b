package dev.vitrine.page;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.effect.EffectsPanel;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.inspect.MeasureTool;
import dev.vitrine.page.inspect.MorphWeights;
import dev.vitrine.page.inspect.NodeVisibility;
import dev.vitrine.page.inspect.ScenePanel;
import dev.vitrine.page.inspect.SectionControls;
import dev.vitrine.page.inspect.StatisticsPanel;
import dev.vitrine.page.inspect.ValidationPanel;
import dev.vitrine.page.open.Navigation;
import dev.vitrine.page.open.Welcome;
import dev.vitrine.page.photo.FocusPicker;
import dev.vitrine.page.photo.PhotoSaver;
import dev.vitrine.page.photo.TracingStatus;
import dev.vitrine.page.share.SaveButtons;
import dev.vitrine.page.share.SharePanel;
import dev.vitrine.page.share.TurntableVideo;
import dev.vitrine.page.shell.AttributeControls;
import dev.vitrine.page.shell.LoadStatus;
import dev.vitrine.page.shell.Notices;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.PictureClicks;
import dev.vitrine.page.view.LightPanel;
import dev.vitrine.page.view.OcclusionDefault;
import dev.vitrine.page.view.Timeline;
import dev.vitrine.page.view.VariantButtons;
import dev.vitrine.page.view.ViewPanel;
import java.util.List;

/** The entry point of page.js: gives each part of index.html its behaviour. */
public final class Page {
  /** The first model gets the connection to itself for this long. */
  private static final int OFFLINE_COPY_DELAY_MILLISECONDS = 3000;

  private Page() {}

  public static void main(String[] arguments) {
    ViewerElement viewer = (ViewerElement) Element.byId("viewer");
    LoadStatus status = new LoadStatus(viewer);
    Navigation navigation = new Navigation(viewer, status);
    Panels panels = new Panels(viewer);
    PictureClicks clicks = new PictureClicks(viewer);
    Timeline timeline = new Timeline(viewer);
    MeasureTool measuring = new MeasureTool(viewer);
    NodeVisibility hiding = new NodeVisibility(viewer);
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
    new VariantButtons(viewer).connect();
    new ScenePanel(viewer, hiding, weights).connect(panels, clicks);
    new StatisticsPanel(viewer).connect(panels);
    new ValidationPanel(viewer).connect(panels);
    views.connect(clicks, measuring);
    effects.connect(panels);
    new LightPanel(viewer).connect();
    new SectionControls(viewer).connect();
    new SharePanel(viewer, navigation, status).connect(panels);
    new SaveButtons(viewer, status).connect(panels);
    new TurntableVideo(viewer, status).connect();
    new TracingStatus(viewer, panels).connect();
    new FocusPicker(viewer).connect(panels, clicks);
    new PhotoSaver(viewer, status).connect(panels);
    // Weights come after the clip, which would write over them.
    List.of(timeline, weights, hiding, views, new OcclusionDefault(viewer))
        .forEach(navigation::keepWithModel);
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
