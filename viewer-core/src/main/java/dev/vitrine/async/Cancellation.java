package dev.vitrine.async;

import java.util.ArrayList;
import java.util.List;

/** Tells work that nobody waits for it any more. A cancelled task need never end. */
public final class Cancellation {
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean cancelled;

  public boolean isCancelled() {
    return cancelled;
  }

  public void onCancel(Runnable listener) {
    if (cancelled) {
      listener.run();
    } else {
      listeners.add(listener);
    }
  }

  public void cancel() {
    cancelled = true;
    listeners.forEach(Runnable::run);
    listeners.clear();
  }
}
