package dev.vitrine.page.view;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Toast;
import java.util.List;
import org.teavm.jso.file.File;

/**
 * What the lighting needs beyond {@link AttributeControls}: a person's own environment, and the
 * environment as backdrop.
 */
public final class LightPanel {
  private static final String ENVIRONMENT = "environment-image";
  private static final String SKYBOX = "skybox-image";

  private final ViewerElement viewer;
  private final Element own = Element.byId("own-environment");
  private final Element skybox = Element.byId("skybox");
  private String ownAddress = "";

  public LightPanel(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    // On the way down, or the element would take the file for a model.
    Browser.capture(
        "drop",
        event -> {
          List<File> files = Lists.of(event.droppedFiles());
          if (files.size() == 1 && isRadiance(files.get(0))) {
            event.preventDefault();
            event.stopPropagation();
            viewer.signal("dragleave");
            use(files.get(0));
          }
        });
    viewer.on(
        "load", event -> Element.byId("splat-light").show(viewer.getStatistics().getSplats() > 0));
    Element picker = Element.byId("environment-picker");
    picker.on(
        "change",
        event -> {
          Lists.of(picker.getFiles()).forEach(this::use);
          picker.setValue("");
        });
    for (Element choice : Element.body().findAll("[name=environment]")) {
      choice.on("change", event -> updateSkybox());
    }
    skybox.on("change", event -> updateSkybox());
    viewer.onAttributeChange(event -> skybox.setChecked(viewer.hasAttribute(SKYBOX)));
    skybox.setChecked(viewer.hasAttribute(SKYBOX));
  }

  private static boolean isRadiance(File file) {
    String name = file.getName();
    return name.endsWith(".hdr") || name.endsWith(".HDR");
  }

  private void use(File file) {
    Browser.forgetAddress(ownAddress);
    ownAddress = Browser.addressOf(file);
    own.find("input").setValue(ownAddress);
    own.find("span").setText(file.getName());
    own.show(true);
    viewer.setAttribute(ENVIRONMENT, ownAddress);
    updateSkybox();
    Toast.show("Lighting with " + file.getName());
  }

  private void updateSkybox() {
    if (skybox.isChecked()) {
      String environment = viewer.getAttribute(ENVIRONMENT);
      viewer.setAttribute(SKYBOX, environment == null ? "neutral" : environment);
    } else {
      viewer.removeAttribute(SKYBOX);
    }
  }
}
