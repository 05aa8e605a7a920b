package dev.vitrine.viewer;

import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import dev.vitrine.material.UserEffect;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Renderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A viewer's user effects: the one that its models wear, the one being tried on, and the programs
 * of earlier ones, so that going back to a variant compiles nothing.
 */
public final class Wardrobe {
  private final Viewer viewer;
  private final Host host;
  private final Effects effects;
  private final Map<String, Effect> byText = new HashMap<>();
  private Task<List<Task.Done>> fitting = new Task<>();
  private double time;

  Wardrobe(Viewer viewer, Host host, Effects effects) {
    this.viewer = viewer;
    this.host = host;
    this.effects = effects;
  }

  /** The effect of a text in the form of the built-in ones, whose files it may include. */
  public Effect read(String name, String text) {
    Effect effect = byText.get(text);
    if (effect == null) {
      effect = effects.fromText(name, text);
      byText.put(text, effect);
    }
    return effect;
  }

  /** Frees the programs of a text that is neither worn nor being tried on. */
  public void discard(String text) {
    Effect effect = byText.remove(text);
    if (effect != null) {
      free(effect);
    }
  }

  /**
   * Links an effect's programs while the picture stays as it is, and fails with the driver's log.
   * One effect is tried at a time.
   */
  public Task<List<Task.Done>> tryOn(UserEffect effect) {
    fitting =
        host.graphics()
            .then(
                graphics -> {
                  List<Task<Task.Done>> links = graphics.check(effect);
                  Exhibit exhibit = viewer.exhibit();
                  Renderer renderer = exhibit == null ? null : exhibit.renderer();
                  if (renderer != null) {
                    links.add(renderer.rehearse(effect));
                  }
                  return Task.all(links);
                });
    return fitting;
  }

  /** Null gives the models their own materials back. */
  public void wear(@Nullable UserEffect effect) {
    time = 0;
    viewer.look.setEffect(effect);
    viewer.invalidate();
  }

  /** What was linking on a lost context never ends, so the next frame has to be the judge. */
  void contextLost() {
    fitting.complete(List.of());
  }

  void release() {
    for (Effect effect : byText.values()) {
      free(effect);
    }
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
    UserEffect shown = viewer.look.effect();
    time += seconds;
    return shown != null && shown.animated;
  }

  void describe(Framing model) {
    UserEffect worn = viewer.look.effect();
    if (worn != null) {
      worn.parameters.set("EffectTime", time);
      worn.parameters.set("EffectCenter", model.center());
      worn.parameters.set("EffectSize", model.size());
    }
  }

  private void free(Effect effect) {
    host.graphics().listen(graphics -> graphics.forget(effect), failure -> {});
  }
}
