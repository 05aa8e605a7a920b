package dev.vitrine.page.share;

import static java.util.Objects.requireNonNull;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Listener;
import dev.vitrine.page.effect.EffectsPanel;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.inspect.MorphWeights;
import dev.vitrine.page.inspect.NodeVisibility;
import dev.vitrine.page.link.EmbedCode;
import dev.vitrine.page.link.Link;
import dev.vitrine.page.link.LinkParameters;
import dev.vitrine.page.link.OrbitPose;
import dev.vitrine.page.open.Navigation;
import dev.vitrine.page.shell.LoadStatus;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.Toast;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The link and the embed code, which follow the view while the panel is open. */
public final class SharePanel {
  private static final String PANEL = "share-panel";

  /** What only the page can bring back, so that it must be embedded whole. */
  private static final List<String> NEEDS_PAGE =
      List.of(
          NodeVisibility.HIDE,
          NodeVisibility.ISOLATE,
          MorphWeights.MORPH,
          EffectsPanel.NAME,
          EffectsPanel.SOURCE);

  private final ViewerElement viewer;
  private final Navigation navigation;
  private final LoadStatus status;
  private final PhoneCode phoneCode = new PhoneCode();

  public SharePanel(ViewerElement viewer, Navigation navigation, LoadStatus status) {
    this.viewer = viewer;
    this.navigation = navigation;
    this.status = status;
  }

  public void connect(Panels panels) {
    Listener refresh =
        event -> {
          if (panels.isOpen(PANEL)) {
            write();
          }
        };
    for (String type : List.of("load", "camera-change", "play", "pause")) {
      viewer.on(type, refresh);
    }
    viewer.onAttributeChange(refresh);
    Element.byId(PANEL).on("focusin", refresh);
    for (Element button : Element.body().findAll("[data-copies]")) {
      button.on("click", event -> copy(Element.byId(button.data("copies"))));
    }
  }

  private void copy(Element field) {
    write();
    field.select();
    Browser.when(
        Browser.copy(field.getValue()),
        done -> Toast.show("Copied"),
        reason ->
            Toast.show(
                "The browser did not allow copying. The text is selected: copy it by hand."));
  }

  private void write() {
    boolean hosted = !navigation.model().isEmpty();
    Element.byId("share-hosted").show(hosted);
    Element.byId("share-local").show(!hosted);
    Map<String, String> view = navigation.view();
    Element.byId("share-environment")
        .show(view.values().removeIf(value -> value.startsWith("blob:")));
    OrbitPose pose = viewer.pose();
    view.put("camera-orbit", pose.orbitAttribute());
    view.put("camera-target", pose.targetAttribute());
    String link = address(view, false);
    Element.byId("share-link").setValue(link);
    if (hosted) {
      phoneCode.show(link);
    }
    Element.byId("embed-code")
        .setValue(
            Collections.disjoint(view.keySet(), NEEDS_PAGE) ? embedCode(view) : frameCode(view));
  }

  private String address(Map<String, String> view, boolean kiosk) {
    return Browser.pageAddress() + new Link(navigation.model(), view, kiosk).fragment();
  }

  private String frameCode(Map<String, String> view) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("title", status.name());
    attributes.put("src", address(view, true));
    return EmbedCode.write(Element.fromTemplate("frame-template").getText(), "", attributes);
  }

  private String embedCode(Map<String, String> view) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("src", Browser.absolute(navigation.model()));
    attributes.put("alt", status.name());
    attributes.put("camera-controls", "");
    // Without the page's limits the element would hold a close view back.
    attributes.put("min-camera-orbit", requireNonNull(viewer.getAttribute("min-camera-orbit")));
    view.forEach(
        (name, value) ->
            attributes.put(
                name,
                LinkParameters.ADDRESSES.contains(name) && !value.equals("neutral")
                    ? Browser.absolute(value)
                    : value));
    attributes.remove(LinkParameters.OCCLUSION, LinkParameters.OFF);
    attributes.keySet().removeAll(navigation.pageParameters());
    return EmbedCode.write(
        Element.fromTemplate("embed-template").getText(),
        Browser.absolute("vitrine.js"),
        attributes);
  }
}
