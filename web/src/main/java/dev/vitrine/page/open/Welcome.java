package dev.vitrine.page.open;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.Link;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;

/**
 * The ways to open a model: the pickers, the URL field and the samples. The element takes drops by
 * itself.
 */
public final class Welcome {
  private final ViewerElement viewer;
  private final Navigation navigation;

  public Welcome(ViewerElement viewer, Navigation navigation) {
    this.viewer = viewer;
    this.navigation = navigation;
  }

  public void connect() {
    for (Element button : Element.body().findAll("[data-picks]")) {
      button.on("click", event -> Element.byId(button.data("picks")).click());
    }
    for (Element picker : Element.body().findAll("#file-picker, #folder-picker")) {
      picker.on(
          "change",
          event -> {
            if (picker.getFiles().getLength() > 0) {
              viewer.openFiles(picker.getFiles());
            }
            // Otherwise picking the same file again, after it was edited, would be no change.
            picker.setValue("");
          });
    }
    Element.byId("url-form")
        .on(
            "submit",
            event -> {
              event.preventDefault();
              navigation.open(Element.byId("url").getValue().trim());
            });
    Browser.<JSArray<Sample>>when(
        Browser.fetchJson("samples/index.json"),
        samples -> offer(Lists.of(samples)),
        reason -> Element.byId("samples").show(false));
  }

  private static void offer(List<Sample> samples) {
    Map<String, String> view = new LinkedHashMap<>();
    view.put("camera-orbit", "-25deg 72deg 115%");
    view.put("shadow-intensity", "0.8");
    if (!Browser.prefersReducedMotion()) {
      view.put("autoplay", "");
    }
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      Element card = Element.byId("sample-list").add("sample-template");
      card.find("a")
          .setAttribute("href", new Link("samples/" + sample.getFile(), view, false).fragment());
      Element thumbnail = card.find("img");
      thumbnail.on("error", event -> thumbnail.remove());
      thumbnail.setAttribute("src", "thumbnails/" + sample.getFile() + ".webp");
      card.find("strong").setText(sample.getName());
      card.find("span").setText(sample.getDescription());
    }
  }

  interface Sample extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    String getFile();

    @JSProperty
    String getDescription();
  }
}
