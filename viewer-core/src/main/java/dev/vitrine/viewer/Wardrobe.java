package dev.vitrine.viewer;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import dev.vitrine.material.UserEffect;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Renderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A viewer's user effects: the one that its models wear, the one being tried on, and the programs
 * of the last few, so that going back to a variant compiles nothing.
 */
public final class Wardrobe {
  private static final int MOST_KEPT = 16;

  private final Viewer viewer;
  private final Host host;
  private final Effects effects;
  private final Map<String, Effect> byText = new HashMap<>();
  private Runnable fitting = () -> {};
  private @Nullable UserEffect worn;
  private double time;

  Wardrobe(Viewer viewer, Host host, Effects effects) {
    this.viewer = viewer;
    this.host = host;
    this.effects = effects;
  }

  /** The effect of a text in the form of the built-in ones, whose files it may include. */
  public Effect read(String name, String text) {
    return byText.computeIfAbsent(text, key -> effects.fromText(name, text));
  }

  /**
   * Links an effect's programs while the picture stays as it is, and fails with the driver's log.
   * One effect is tried at a time.
   */
  public Task<Task.Done> tryOn(UserEffect effect) {
    if (byText.size() > MOST_KEPT) {
      for (String text : new ArrayList<>(byText.keySet())) {
        Effect old = requireNonNull(byText.get(text));
        if (!effect.uses(old) && (worn == null || !worn.uses(old))) {
          byText.remove(text);
          free(old);
        }
      }
    }
    Task<Task.Done> fitted = new Task<>();
    fitting =
        () -> {
          if (!fitted.isEnded()) {
            host.graphics()
                .then(graphics -> graphics.check(effect))
                .then(checked -> rehearse(effect))
                .listen(fitted::complete, fitted::fail);
          }
        };
    fitting.run();
    return fitted;
  }

  /** Null gives the models their own materials back. */
  public void wear(@Nullable UserEffect effect) {
    time = 0;
    worn = effect;
    viewer.look.setEffect(effect);
    viewer.invalidate();
  }

  /** What was linking on a lost context never ends. */
  void contextLost() {
    fitting.run();
  }

  void release() {
    byText.values().forEach(this::free);
  }

  /** Gives up an effect that a frame could not draw. Says whether there was one to blame. */
  boolean takeOff(Failure failure) {
    boolean blamed = viewer.look.effect() != null;
    if (blamed) {
      wear(null);
      host.warned(
          new Problem(
              ProblemCode.SHADER_FAILED, "The effect is taken off. " + failure.getMessage()));
    }
    return blamed;
  }

  /** Says whether the effect moves with time. */
  boolean advance(double seconds) {
    time += seconds;
    return worn != null && worn.animated();
  }

  void describe(Framing model) {
    if (worn != null) {
      worn.parameters().set("EffectTime", time);
      worn.parameters().set("EffectCenter", model.center());
      worn.parameters().set("EffectSize", model.size());
    }
  }

  private Task<Task.Done> rehearse(UserEffect effect) {
    Exhibit exhibit = viewer.exhibit();
    Renderer renderer = exhibit == null ? null : exhibit.renderer();
    return renderer == null ? Task.done() : renderer.rehearse(effect);
  }

  private void free(Effect effect) {
    host.graphics().listen(graphics -> graphics.forget(effect), failure -> {});
  }
}
