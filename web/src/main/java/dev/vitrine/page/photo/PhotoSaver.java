package dev.vitrine.page.photo;

import dev.vitrine.page.dom.Aborter;
import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.share.Downloads;
import dev.vitrine.page.shell.LoadStatus;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.Toast;
import dev.vitrine.page.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Saves the view as a traced PNG, which can take minutes: it shows progress and can be cancelled.
 */
public final class PhotoSaver {
  private static final double FIRST_LONGER_SIDE = 2048;

  private final ViewerElement viewer;
  private final LoadStatus status;
  private final Element width = Element.byId("photo-width");
  private final Element height = Element.byId("photo-height");
  private final Element save = Element.byId("photo-save");
  private final Element cancel = Element.byId("photo-cancel");
  private final Element progress = Element.byId("photo-progress");
  private final Element share = Element.byId("photo-share");
  private @Nullable Aborter job;

  public PhotoSaver(ViewerElement viewer, LoadStatus status) {
    this.viewer = viewer;
    this.status = status;
  }

  public void connect(Panels panels) {
    panels.fillWith("photo-panel", this::offerSize);
    Element.byId("photo-form")
        .on(
            "submit",
            event -> {
              event.preventDefault();
              start();
            });
    cancel.on("click", event -> stop());
    viewer.on("loadstart", event -> stop());
  }

  private void offerSize() {
    double scale = FIRST_LONGER_SIDE / Math.max(viewer.getClientWidth(), viewer.getClientHeight());
    width.setValue(Figures.fixed(scale * viewer.getClientWidth(), 0));
    height.setValue(Figures.fixed(scale * viewer.getClientHeight(), 0));
  }

  private void start() {
    Aborter started = Aborter.create();
    job = started;
    progress.removeAttribute("value");
    share.setText("");
    Element.byId("photo-job").show(true);
    cancel.focus();
    save.toggleAttribute("disabled", true);
    String name = status.name();
    Options options =
        Options.create()
            .with("width", Figures.parse(width.getValue(), 1))
            .with("height", Figures.parse(height.getValue(), 1))
            .with("signal", started.getSignal())
            .withCallback("onProgress", this::showProgress);
    Browser.when(
        viewer.toPhoto(options),
        png -> {
          stop();
          Downloads.save(png, name, ".png");
        },
        reason -> {
          if (!started.isAborted()) {
            stop();
            Toast.show("Not saved. " + reason);
          }
        });
  }

  private void showProgress(double done) {
    progress.setValue(Double.toString(done));
    share.setText((int) (100 * done) + "%");
  }

  private void stop() {
    if (job == null) {
      return;
    }
    job.abort();
    job = null;
    save.toggleAttribute("disabled", false);
    if (cancel.matches(":focus")) {
      save.focus();
    }
    Element.byId("photo-job").show(false);
  }
}
