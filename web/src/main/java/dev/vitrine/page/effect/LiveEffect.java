package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.EffectInfo;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Toast;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.file.File;

/** Keeps the viewer drawing with the latest source that compiles, and says how that went. */
public final class LiveEffect {
  private final ViewerElement viewer;
  private final SourceEditor editor;
  private final EffectControls controls =
      new EffectControls(this::setParameter, this::setDirective, this::setImages);
  private final EffectFiles files = new EffectFiles();
  private final Element status = Element.byId("effect-status");
  private @Nullable String source;
  private Settings settings = new Settings();

  /** The textures whose images have not been through a compilation yet. */
  private final List<String> untried = new ArrayList<>();

  private List<File> unplaced = List.of();

  /**
   * Settings that the source has lost make a compilation fail, and only one without them tells
   * which.
   */
  private enum Attempt {
    FIRST,
    WITHOUT_SETTINGS,
    LAST
  }

  public LiveEffect(ViewerElement viewer, SourceEditor editor) {
    this.viewer = viewer;
    this.editor = editor;
  }

  public Settings settings() {
    return settings;
  }

  /** Changes over to another effect, or with null to the model's own materials. */
  public void start(@Nullable String newSource, Settings newSettings) {
    boolean wasInUse = source != null;
    source = newSource;
    settings = newSettings;
    files.startAfresh();
    untried.clear();
    controls.clear();
    editor.show(newSource);
    say("", "");
    if (newSource != null) {
      compile(Attempt.FIRST);
    } else if (wasInUse) {
      viewer.setEffect(null, Options.create());
    }
  }

  public void edit(String newSource) {
    source = newSource;
    compile(Attempt.FIRST);
  }

  boolean takesImages() {
    return files.hasTextures();
  }

  void placeImages(List<File> images) {
    untried.addAll(files.placeImages(images));
    compile(Attempt.FIRST);
  }

  void placeImagesOnceCompiled(List<File> images) {
    unplaced = images;
  }

  void setImages(String texture, List<File> images) {
    files.setImages(texture, images);
    untried.add(texture);
    compile(Attempt.FIRST);
  }

  void addLibrary(String name, String text) {
    files.addLibrary(name, text);
    if (source != null) {
      compile(Attempt.FIRST);
    }
  }

  private void setParameter(String name, double[] numbers) {
    settings.parameters.put(name, numbers);
    Browser.when(
        viewer.setEffectParameter(name, Lists.toArray(numbers)),
        done -> {},
        reason -> say("warning", reason));
  }

  private void setDirective(String name, String choice) {
    settings.directives.put(name, choice);
    compile(Attempt.FIRST);
  }

  private void compile(Attempt attempt) {
    say("busy", "Compiling…");
    Browser.whenEither(
        viewer.setEffect(
            source,
            files.addTo(attempt == Attempt.WITHOUT_SETTINGS ? Options.create() : options())),
        effect -> {
          if (effect != null) {
            succeed(effect, attempt);
          }
        },
        reason -> fail((EffectInfo.Problem) reason, attempt));
  }

  private Options options() {
    Options parameters = Options.create();
    Options directives = Options.create();
    settings.parameters.forEach((name, numbers) -> parameters.with(name, Lists.toArray(numbers)));
    settings.directives.forEach((name, choice) -> directives.with(name, choice));
    return Options.create().with("parameters", parameters).with("directives", directives);
  }

  private void succeed(EffectInfo effect, Attempt attempt) {
    Map<String, double[]> defaults = new HashMap<>();
    Map<String, List<String>> choices = new HashMap<>();
    for (EffectInfo.Parameter parameter : Lists.of(effect.getParameters())) {
      defaults.put(parameter.getName(), Lists.ofNumbers(parameter.getDefault()));
    }
    for (EffectInfo.Directive directive : Lists.of(effect.getDirectives())) {
      choices.put(directive.getName(), Lists.ofStrings(directive.getChoices()));
    }
    boolean lost = settings.suit(defaults, choices);
    untried.clear();
    if (attempt == Attempt.WITHOUT_SETTINGS && !settings.isEmpty()) {
      compile(Attempt.LAST);
      return;
    }
    if (files.suit(Lists.of(effect.getTextures()))
        || (lost && attempt != Attempt.WITHOUT_SETTINGS)) {
      compile(Attempt.LAST);
      return;
    }
    List<File> waiting = unplaced;
    unplaced = List.of();
    if (!waiting.isEmpty() && takesImages()) {
      placeImages(waiting);
      return;
    }
    controls.show(effect, settings);
    controls.showImages(files);
    editor.mark(effect.getWarnings(), "warning");
    if (effect.getWarnings().getLength() > 0) {
      say("warning", effect.getWarnings().get(0).getMessage());
    } else {
      say("", "Compiled. Edit the source, and the model follows.");
    }
  }

  private void fail(EffectInfo.Problem problem, Attempt attempt) {
    if (problem.getCode().startsWith("image-") && !untried.isEmpty()) {
      // Or the image would spoil every later compilation.
      untried.forEach(texture -> files.setImages(texture, List.of()));
      untried.clear();
      Toast.show(problem.getMessage());
      compile(Attempt.FIRST);
    } else if (attempt == Attempt.FIRST && problem.getLine() == 0 && !settings.isEmpty()) {
      compile(Attempt.WITHOUT_SETTINGS);
    } else {
      editor.mark(JSArray.of(problem), "error");
      say(
          "error",
          problem
              .getMessage()
              .replace(
                  "Give its source in the option libraries.",
                  "Drop its file, under that name, on the page."));
    }
  }

  private void say(String severity, String text) {
    status.setAttribute("data-severity", severity);
    status.setText(text);
  }
}
