package dev.vitrine.async;

import java.util.function.IntConsumer;

/** Cuts long work into slices, so that the thread it shares with the page stays responsive. */
public interface Scheduler {
  /** Milliseconds on a steady clock. */
  double now();

  /** Runs the work in a later turn of the event loop. */
  void defer(Runnable work);

  /** Hands a value on in a later turn, so that the step before and the step after are two tasks. */
  default <T> Task<T> inOwnTurn(T value, Cancellation cancellation) {
    Task<T> later = new Task<>();
    defer(
        () -> {
          if (!cancellation.isCancelled()) {
            later.complete(value);
          }
        });
    return later;
  }

  /** Calls {@code step} for 0 to {@code count - 1}, giving the thread back between slices. */
  default Task<Task.Done> forEach(int count, Cancellation cancellation, IntConsumer step) {
    SlicedLoop loop = new SlicedLoop(this, count, cancellation, step);
    loop.run();
    return loop.ended();
  }
}
