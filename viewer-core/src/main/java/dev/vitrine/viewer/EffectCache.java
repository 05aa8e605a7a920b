package dev.vitrine.viewer;

import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import dev.vitrine.material.UserEffect;
import dev.vitrine.material.UserEffects;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Renderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A viewer's user effects: those in use, the one being linked, and the programs of earlier ones, so
 * that going back to a variant compiles nothing.
 */
public final class EffectCache {
  private final Viewer viewer;
  private final Host host;
  private final Effects effects;
  private final Map<String, Effect> byText = new HashMap<>();
  private Task<List<Task.Done>> linking = new Task<>();

  /** For each effect in use, its seconds on screen. */
  private final Map<String, Double> times = new HashMap<>();

  private UserEffects applied = UserEffects.NONE;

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

  public Task<Capabilities> capabilities() {
    return host.graphics().map(graphics -> graphics.device().capabilities());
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
                    links.add(renderer.rehearse(applied.with(effect)));
                  }
                  return Task.all(links);
                });
    return linking;
  }

  /** It takes the place of any effect of its name. */
  public void apply(UserEffect effect) {
    times.put(effect.name(), 0.0);
    use(applied.with(effect));
  }

  public void remove(String name) {
    times.remove(name);
    use(applied.without(effect -> effect.name().equals(name)));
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

  /**
   * Gives up the effect that a frame could not draw, or all if the failure names none. Says whether
   * there was one to blame.
   */
  boolean removeAfter(Failure failure) {
    UserEffects before = shown();
    if (before.isEmpty()) {
      return false;
    }
    UserEffects innocent = before.without(effect -> isNamedIn(failure.problem().message(), effect));
    use(innocent.all().size() < before.all().size() ? innocent : UserEffects.NONE);
    host.warned(
        new Problem(ProblemCode.SHADER_FAILED, "The effect is taken off. " + failure.getMessage()));
    return true;
  }

  /** Says whether an effect moves with time. */
  boolean advance(double seconds) {
    boolean animated = false;
    List<UserEffect> effects = shown().all();
    for (int i = 0; i < effects.size(); i++) {
      UserEffect effect = effects.get(i);
      times.merge(effect.name(), seconds, Double::sum);
      animated |= effect.animated();
    }
    return animated;
  }

  void describe(Framing model) {
    List<UserEffect> effects = shown().all();
    for (int i = 0; i < effects.size(); i++) {
      UserEffect effect = effects.get(i);
      effect.parameters().set("EffectTime", times.getOrDefault(effect.name(), 0.0));
      effect.parameters().set("EffectCenter", model.center());
      effect.parameters().set("EffectSize", model.size());
    }
  }

  private static boolean isNamedIn(String message, UserEffect effect) {
    for (UserEffect.Pass pass : effect.passes()) {
      if (message.contains(pass.name() + "/")) {
        return true;
      }
    }
    return false;
  }

  /** None, while a debug view is on. */
  private UserEffects shown() {
    return viewer.renderSettings().effects();
  }

  private void use(UserEffects next) {
    applied = next;
    viewer.renderSettings().setEffects(next);
    viewer.invalidate();
  }

  private void free(Effect effect) {
    host.graphics().listen(graphics -> graphics.forget(effect), failure -> {});
  }
}
