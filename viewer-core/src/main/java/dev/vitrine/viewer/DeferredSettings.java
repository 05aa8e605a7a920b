package dev.vitrine.viewer;

import dev.vitrine.part.Parts;
import dev.vitrine.problem.Problem;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Holds back the settings whose shaders are a part, until that has come. Frames go on without them
 * meanwhile, and for good if it cannot be had.
 */
public final class DeferredSettings {
  private final Parts parts;
  private final Host host;
  private final Runnable onWaitOver;
  private final Set<String> waiting = new HashSet<>();

  DeferredSettings(Parts parts, Host host, Runnable onWaitOver) {
    this.parts = parts;
    this.host = host;
    this.onWaitOver = onWaitOver;
  }

  /** Turns the setting of this name off at once, or on when the part is there. */
  public void set(String name, String part, boolean on, Consumer<Boolean> setter) {
    if (!on) {
      waiting.remove(name);
      setter.accept(false);
    } else if (parts.hasShaders(part)) {
      setter.accept(true);
    } else {
      waiting.add(name);
      parts
          .loadShaders(part)
          .listen(
              done -> endWait(name, () -> setter.accept(true)),
              failure -> {
                String message = name + " is left out. " + failure.getMessage();
                endWait(name, () -> host.warned(new Problem(failure.problem().code(), message)));
              });
    }
  }

  boolean areWaiting() {
    return !waiting.isEmpty();
  }

  private void endWait(String name, Runnable outcome) {
    if (waiting.remove(name)) {
      outcome.run();
      onWaitOver.run();
    }
  }
}
