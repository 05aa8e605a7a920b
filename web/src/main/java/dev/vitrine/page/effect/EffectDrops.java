package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Event;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Toast;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.teavm.jso.file.File;

/**
 * Takes the dropped files that are meant for an effect, before the element can take them for a
 * model.
 */
final class EffectDrops {
  private final ViewerElement viewer;
  private final LiveEffect live;
  private final Element panel;
  private final Consumer<String> startOwn;

  EffectDrops(ViewerElement viewer, LiveEffect live, Element panel, Consumer<String> startOwn) {
    this.viewer = viewer;
    this.live = live;
    this.panel = panel;
    this.startOwn = startOwn;
  }

  void connect() {
    panel.on(
        "dragover",
        event -> {
          if (event.carriesFiles()) {
            event.preventDefault();
          }
        });
    Browser.capture("drop", this::take);
  }

  /**
   * Images are an effect's only beside its source or while its panel is open, since a model may be
   * missing some too.
   */
  private void take(Event event) {
    List<File> dropped = Lists.of(event.droppedFiles());
    List<File> images = new ArrayList<>(dropped);
    images.removeIf(file -> !FileNames.isImage(file.getName()));
    List<File> sources = new ArrayList<>(dropped);
    sources.removeIf(file -> !FileNames.isSource(file.getName()));
    boolean wanted =
        !dropped.isEmpty()
            && images.size() + sources.size() == dropped.size()
            && (!sources.isEmpty() || (panel.isShown() && live.takesImages()));
    if (!wanted && (dropped.isEmpty() || event.getTarget().closest("#effects-panel") == null)) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    viewer.signal("dragleave");
    if (!wanted) {
      Toast.show(
          "This panel takes an effect, a library, or an image for a texture of the effect in use.");
      return;
    }
    Element row = event.getTarget().closest("[data-texture]");
    if (!sources.isEmpty()) {
      live.placeImagesOnceCompiled(images);
      sources.forEach(this::read);
    } else if (row != null) {
      live.setImages(row.data("texture"), images);
    } else {
      live.placeImages(images);
    }
  }

  private void read(File file) {
    Browser.when(
        Browser.textOf(file),
        text -> {
          String source = text.stringValue();
          if (source.toLowerCase(Locale.ROOT).replace('-', '_').contains("[begin_pass")) {
            startOwn.accept(source);
          } else {
            live.addLibrary(file.getName(), source);
            Toast.show("Effects can now include " + file.getName() + ".");
          }
        },
        reason -> Toast.show(file.getName() + " could not be read."));
  }
}
