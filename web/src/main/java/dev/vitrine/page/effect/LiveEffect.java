package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Lists;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.EffectInfo;
import dev.vitrine.page.element.ViewerElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/** Keeps the viewer drawing with the latest source that compiles, and says how that went. */
public final class LiveEffect {
  private final ViewerElement viewer;
  private final SourceEditor editor;
  private final EffectControls controls =
      new EffectControls(this::setParameter, this::setDirective);
  private final Element status = Element.byId("effect-status");
  private @Nullable String source;
  private Settings settings = new Settings();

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
            source, attempt == Attempt.WITHOUT_SETTINGS ? Options.create() : options()),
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
    if (attempt == Attempt.WITHOUT_SETTINGS ? !settings.isEmpty() : lost) {
      compile(Attempt.LAST);
      return;
    }
    controls.show(effect, settings);
    editor.mark(effect.getWarnings(), "warning");
    if (effect.getWarnings().getLength() > 0) {
      say("warning", effect.getWarnings().get(0).getMessage());
    } else {
      say("", "Compiled. Edit the source, and the model follows.");
    }
  }

  private void fail(EffectInfo.Problem problem, Attempt attempt) {
    if (attempt == Attempt.FIRST && problem.getLine() == 0 && !settings.isEmpty()) {
      compile(Attempt.WITHOUT_SETTINGS);
    } else {
      editor.mark(JSArray.of(problem), "error");
      say("error", problem.getMessage());
    }
  }

  private void say(String severity, String text) {
    status.setAttribute("data-severity", severity);
    status.setText(text);
  }
}
