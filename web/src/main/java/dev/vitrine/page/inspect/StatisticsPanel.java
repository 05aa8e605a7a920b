package dev.vitrine.page.inspect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.element.MaterialInfo;
import dev.vitrine.page.element.Statistics;
import dev.vitrine.page.element.TextureInfo;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.space.Vector;
import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;

/** The model's figures, materials and textures. */
public final class StatisticsPanel {
  private static final String PANEL = "facts-panel";
  private static final int MOST_LISTED = 300;

  private final ViewerElement viewer;
  private final Element facts = Element.byId("facts");
  private final List<String> addresses = new ArrayList<>();

  /** By the index of the texture. Materials show them too. */
  private final Map<Integer, JSPromise<Blob>> previews = new HashMap<>();

  private List<TextureInfo> textures = List.of();

  public StatisticsPanel(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect(Panels panels) {
    panels.fillWith(
        PANEL,
        () -> {
          showFigures();
          textures = Lists.of(viewer.getTextures());
          list("materials", Lists.of(viewer.getMaterials()), this::addMaterial);
          list("textures", textures, this::addTexture);
        });
    // The figures count what shows, which the other panels change.
    Runnable refresh =
        () -> {
          if (panels.isOpen(PANEL) && viewer.isLoaded()) {
            showFigures();
          }
        };
    panels.onSwitch(refresh);
    Element.byId("flip").on("click", event -> flip());
    viewer.onBasisChange(
        () -> Browser.when(viewer.whenSettled(), settled -> refresh.run(), reason -> {}));
    viewer.on(
        "loadstart",
        event -> {
          addresses.forEach(Browser::forgetAddress);
          addresses.clear();
          previews.clear();
          textures = List.of();
        });
  }

  private void showFigures() {
    Statistics model = viewer.getStatistics();
    Vector size = model.getSize().toVector();
    int decimals = Figures.decimalsFor(size.length(), 3);
    facts.clear();
    if (model.getSplats() > 0) {
      add("Splats", Figures.count(model.getSplats()));
      add("Harmonics", "Degree " + model.getSplatDegree());
    }
    if (model.getSplats() == 0 || model.getVertices() > 0) {
      add("Triangles", Figures.count(model.getTriangles()));
      add("Vertices", Figures.count(model.getVertices()));
    }
    add("Draw calls", Figures.count(model.getDrawCalls()));
    add(
        "Size",
        Figures.rounded(size.x(), decimals)
            + " × "
            + Figures.rounded(size.y(), decimals)
            + " × "
            + Figures.rounded(size.z(), decimals)
            + " m");
    showBasis(model);
    Element.byId("points").show(model.getTriangles() == 0 && model.getVertices() > 0);
    add("GPU memory", Figures.bytes(model.getGpuBytes()));
    add("Generator", model.getGenerator());
    add("Copyright", model.getCopyright());
    for (String name : JSObjects.getOwnPropertyNames(model.getProperties())) {
      add(name, model.getProperties().get(name).stringValue());
    }
    add("Extensions", String.join("\n", Lists.ofStrings(model.getExtensions())));
  }

  private void flip() {
    String up = viewer.getStatistics().getUpAxis();
    viewer.setAttribute("up-axis", up.startsWith("-") ? up.substring(1) : "-" + up);
  }

  private void showBasis(Statistics model) {
    Element choices = Element.byId("basis");
    choices.show(!model.getUnit().isEmpty());
    if (!model.getUnit().isEmpty()) {
      add("Unit", choices.find("[value='" + model.getUnit() + "']").getText());
      add("Up axis", choices.find("[value='" + model.getUpAxis() + "']").getText());
    }
  }

  private void add(String name, String value) {
    if (!value.isEmpty()) {
      Element fact = facts.add("fact-template");
      fact.find("dt").setText(name);
      fact.find("dd").setText(value);
    }
  }

  private static <T> void list(String id, List<T> items, BiConsumer<Element, T> add) {
    Element group = Element.byId(id);
    Element list = group.find("ul");
    group.show(!items.isEmpty());
    group
        .find("h3 span")
        .setText(
            (items.size() > MOST_LISTED ? "first " + MOST_LISTED + " of " : "")
                + Figures.count(items.size()));
    list.clear();
    items.subList(0, Math.min(items.size(), MOST_LISTED)).forEach(item -> add.accept(list, item));
  }

  private void addMaterial(Element list, MaterialInfo material) {
    List<String> traits = new ArrayList<>();
    traits.add("metallic " + Figures.rounded(material.getMetallic(), 2));
    traits.add("roughness " + Figures.rounded(material.getRoughness(), 2));
    if (!material.getAlphaMode().equals("opaque")) {
      traits.add(material.getAlphaMode());
    }
    if (material.isDoubleSided()) {
      traits.add("double-sided");
    }
    traits.addAll(Lists.ofStrings(material.getFeatures()));
    Element item = addItem(list, material.getName(), "Material " + material.getIndex(), traits);
    StringBuilder colour = new StringBuilder("color(srgb-linear");
    for (int channel = 0; channel < 3; channel++) {
      colour
          .append(' ')
          .append(Figures.rounded(material.getBaseColor().get(channel).doubleValue(), 4));
    }
    item.find(".swatch").setStyle("background", colour + ")");
    if (material.baseColorMap() >= 0) {
      addPreview(item, textures.get(material.baseColorMap()));
    }
  }

  private void addTexture(Element list, TextureInfo texture) {
    String format = texture.getMimeType().replace("image/", "");
    List<String> traits =
        List.of(
            texture.getWidth() + " × " + texture.getHeight(),
            format,
            Figures.bytes(texture.getByteLength()));
    Element item = addItem(list, texture.getName(), "Texture " + texture.getIndex(), traits);
    addPreview(item, texture);
  }

  private void addPreview(Element item, TextureInfo texture) {
    if (texture.getWidth() > 0) {
      Browser.when(
          previews.computeIfAbsent(texture.getIndex(), index -> texture.preview()),
          picture -> {
            String address = Browser.addressOf(picture);
            addresses.add(address);
            item.find(".swatch").add("preview-template").setAttribute("src", address);
          },
          reason -> item.setAttribute("title", reason));
    }
  }

  private static Element addItem(
      Element list, String name, String fallbackName, List<String> traits) {
    Element item = list.add("item-template");
    item.find("strong").setText(name.isEmpty() ? fallbackName : name);
    item.find(".hint").setText(String.join(", ", traits));
    return item;
  }
}
