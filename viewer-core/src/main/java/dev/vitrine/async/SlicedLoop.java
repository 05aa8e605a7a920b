package dev.vitrine.async;

import dev.vitrine.problem.Failure;
import java.util.function.IntConsumer;

final class SlicedLoop implements Runnable {
  private static final double SLICE_MILLISECONDS = 12;

  private final Task<Task.Done> ended = new Task<>();
  private final Scheduler scheduler;
  private final int count;
  private final Cancellation cancellation;
  private final IntConsumer step;
  private int next;

  SlicedLoop(Scheduler scheduler, int count, Cancellation cancellation, IntConsumer step) {
    this.scheduler = scheduler;
    this.count = count;
    this.cancellation = cancellation;
    this.step = step;
  }

  Task<Task.Done> ended() {
    return ended;
  }

  @Override
  public void run() {
    double deadline = scheduler.now() + SLICE_MILLISECONDS;
    try {
      while (next < count && !cancellation.isCancelled()) {
        step.accept(next++);
        if (next < count && scheduler.now() > deadline) {
          scheduler.defer(this);
          return;
        }
      }
    } catch (RuntimeException e) {
      ended.fail(Failure.from(e));
    }
    if (!cancellation.isCancelled()) {
      ended.complete(Task.Done.DONE);
    }
  }
}
