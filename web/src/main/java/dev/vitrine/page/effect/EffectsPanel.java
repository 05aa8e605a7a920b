package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkedState;
import dev.vitrine.page.link.ListParameter;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.Toast;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the effect: one of the gallery, the person's own, or with their consent a link's. */
public final class EffectsPanel implements LinkedState {
  public static final String NAME = "effect";
  public static final String SOURCE = "effect-source";
  private static final String SETTINGS = "effect-settings";
  private static final String PANEL = "effects-panel";
  private static final String NONE = "";
  private static final String OWN = "own";

  /** Where the browser keeps what the person last typed. */
  private static final String DRAFT = "vitrine-effect";

  private final SourceEditor editor = new SourceEditor();
  private final ViewerElement viewer;
  private final LiveEffect live;
  private final List<Element> buttons = Element.body().findAll("[data-effect]");
  private final Element consent = Element.byId("effect-consent");
  private String chosen = NONE;
  private String own = Browser.stored(DRAFT);
  private Runnable agreed = () -> {};
  private int choices;

  public EffectsPanel(ViewerElement viewer) {
    this.viewer = viewer;
    this.live = new LiveEffect(viewer, editor);
  }

  public void connect(Panels panels) {
    for (Element button : buttons) {
      button.on("click", event -> choose(button.data("effect"), new Settings()));
    }
    panels.onSwitch(this::draw);
    editor.onTyping(
        text -> {
          keepAsOwn(text);
          mark(OWN);
          live.edit(text);
        });
    new EffectDrops(
            viewer,
            live,
            Element.byId(PANEL),
            text -> {
              keepAsOwn(text);
              choose(OWN, new Settings());
              panels.show(PANEL);
            })
        .connect();
    Element.byId("effect-agree").on("click", event -> agreed.run());
    Element.byId("effect-decline").on("click", event -> consent.show(false));
  }

  @Override
  public List<String> parameters() {
    return List.of(NAME, SOURCE, SETTINGS);
  }

  @Override
  public void record(Map<String, String> view) {
    if (!chosen.equals(NONE)) {
      view.put(chosen.equals(OWN) ? SOURCE : NAME, chosen.equals(OWN) ? own : chosen);
      ListParameter.put(view, SETTINGS, live.settings().rows());
    }
  }

  @Override
  public void restore(Map<String, String> view) {
    Settings settings = Settings.of(ListParameter.parse(view.get(SETTINGS)));
    String source = view.getOrDefault(SOURCE, "");
    choose(source.isEmpty() ? inGallery(view.getOrDefault(NAME, NONE)) : NONE, settings);
    if (!source.isEmpty()) {
      // Not into the editor yet, where one keystroke would run it.
      consent.find("pre").setText(source);
      consent.show(true);
      agreed =
          () -> {
            own = source;
            choose(OWN, settings);
          };
    }
  }

  private void keepAsOwn(String source) {
    own = source;
    Browser.store(DRAFT, source);
  }

  private String inGallery(String name) {
    for (Element button : buttons) {
      if (button.data("effect").equals(name) && !name.equals(OWN)) {
        return name;
      }
    }
    Toast.show("The link names an effect that the gallery does not have.");
    return NONE;
  }

  private void choose(String name, Settings settings) {
    int choice = ++choices;
    consent.show(false);
    if (name.equals(NONE) || name.equals(OWN)) {
      start(name, name.equals(OWN) ? own : null, settings);
      return;
    }
    Browser.when(
        Browser.fetchText("effects/" + name + ".fx"),
        source -> {
          if (choice == choices) {
            start(name, source.stringValue(), settings);
          }
        },
        reason -> Toast.show("The effect could not be fetched. Check the connection."));
  }

  private void start(String name, @Nullable String source, Settings settings) {
    live.start(source, settings);
    mark(name);
  }

  private void mark(String name) {
    chosen = name;
    draw();
  }

  private void draw() {
    for (Element button : buttons) {
      button.setAttribute("aria-pressed", Boolean.toString(button.data("effect").equals(chosen)));
      button.show(!button.data("effect").equals(OWN) || !own.isEmpty() || chosen.equals(OWN));
    }
    Element.byId("effect-hint").show(chosen.equals(NONE));
    if (Element.byId(PANEL).isShown()) {
      editor.fetch();
    }
  }
}
