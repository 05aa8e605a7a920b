package dev.vitrine.async;

import java.util.ArrayDeque;

/**
 * A scheduler for tests: time stands still until it is moved, and deferred work waits to be run.
 */
public final class ManualScheduler implements Scheduler {
  private final ArrayDeque<Runnable> deferred = new ArrayDeque<>();
  private double now;

  @Override
  public double now() {
    return now;
  }

  @Override
  public void defer(Runnable work) {
    deferred.add(work);
  }

  public void advance(double milliseconds) {
    now += milliseconds;
  }

  public void runDeferred() {
    while (!deferred.isEmpty()) {
      deferred.remove().run();
    }
  }
}
