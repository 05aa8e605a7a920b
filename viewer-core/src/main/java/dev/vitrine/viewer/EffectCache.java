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
 * A viewer's user effects: the one in use, the one being linked, and the programs of earlier ones,
 * so that going back to a variant compiles nothing.
 */
public final class EffectCache {
  private final Viewer viewer;
  private final Host host;
  private final Effects effects;
  private final Map<String, Effect> byText = new HashMap<>();
  private Task<List<Task.Done>> linking = new Task<>();
  private double time;

  EffectCache(Viewer viewer, Host host, Effects effects) {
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

  /** Frees the programs of a text that is neither in use nor being linked. */
  public void discard(String text) {
    Effect effect = byText.remove(text);
    if (effect != null) {
      free(effect);
    }
  }

  /**
   * Links an effect's programs while the picture stays as it is, and fails with the driver's log.
   * One effect is linked at a time.
   */
  public Task<List<Task.Done>> link(UserEffect effect) {
    linking =
        host.graphics()
            .then(
                graphics -> {
                  List<Task<Task.Done>> links = graphics.check(effect);
                  LoadedModel loaded = viewer.loadedModel();
                  Renderer renderer = loaded == null ? null : loaded.renderer();
                  if (renderer != null) {
                    links.add(renderer.rehearse(effect));
                  }
                  return Task.all(links);
                });
    return linking;
  }

  /** Null gives the models their own materials back. */
  public void apply(@Nullable UserEffect effect) {
    time = 0;
    viewer.renderSettings().setEffect(effect);
    viewer.invalidate();
  }

  /** What was linking on a lost context never ends, so the next frame has to be the judge. */
  void contextLost() {
    linking.complete(List.of());
  }

  void release() {
    for (Effect effect : byText.values()) {
      free(effect);
    }
  }

  /** Gives up an effect that a frame could not draw. Says whether there was one to blame. */
  boolean removeAfter(Failure failure) {
    boolean blamed = viewer.renderSettings().effect() != null;
    if (blamed) {
      apply(null);
      host.warned(
          new Problem(
              ProblemCode.SHADER_FAILED, "The effect is taken off. " + failure.getMessage()));
    }
    return blamed;
  }

  /** Says whether the effect moves with time. */
  boolean advance(double seconds) {
    UserEffect shown = viewer.renderSettings().effect();
    time += seconds;
    return shown != null && shown.animated;
  }

  void describe(Framing model) {
    UserEffect applied = viewer.renderSettings().effect();
    if (applied != null) {
      applied.parameters.set("EffectTime", time);
      applied.parameters.set("EffectCenter", model.center());
      applied.parameters.set("EffectSize", model.size());
    }
  }

  private void free(Effect effect) {
    host.graphics().listen(graphics -> graphics.forget(effect), failure -> {});
  }
}
