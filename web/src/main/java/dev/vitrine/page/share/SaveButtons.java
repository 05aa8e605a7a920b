package dev.vitrine.page.share;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.LoadStatus;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.Toast;
import dev.vitrine.page.text.Figures;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;

/** Saves the picture as a PNG, and the model as one GLB or a USDZ. */
public final class SaveButtons {
  private final ViewerElement viewer;
  private final LoadStatus status;
  private final Element width = Element.byId("picture-width");
  private final Element height = Element.byId("picture-height");

  public SaveButtons(ViewerElement viewer, LoadStatus status) {
    this.viewer = viewer;
    this.status = status;
  }

  public void connect(Panels panels) {
    panels.fillWith(
        "share-panel",
        () -> {
          width.setValue(Figures.fixed(viewer.getClientWidth(), 0));
          height.setValue(Figures.fixed(viewer.getClientHeight(), 0));
        });
    Element.byId("picture-form")
        .on(
            "submit",
            event -> {
              event.preventDefault();
              Options size =
                  Options.create()
                      .with("width", Figures.parse(width.getValue(), 1))
                      .with("height", Figures.parse(height.getValue(), 1));
              save(viewer.toBlob(size), ".png");
            });
    Element.byId("save-model").on("click", event -> save(viewer.exportScene(), ".glb"));
    Element.byId("save-usdz").on("click", event -> save(viewer.toUSDZ(), ".usdz"));
  }

  private void save(JSPromise<Blob> content, String extension) {
    String name = status.name();
    Browser.when(
        content,
        blob -> Downloads.save(blob, name, extension),
        reason -> Toast.show("Not saved. " + reason));
  }
}
