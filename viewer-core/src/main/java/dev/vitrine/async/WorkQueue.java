package dev.vitrine.async;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Short pieces of work that run in order, in slices. A step may add further steps. */
public final class WorkQueue {
  private static final int ELEMENTS_PER_STEP = 1 << 15;
  private static final int ITEMS_PER_STEP = 16;

  private final Scheduler scheduler;
  private final Cancellation cancellation;
  private List<Runnable> waiting = new ArrayList<>();

  public WorkQueue(Scheduler scheduler, Cancellation cancellation) {
    this.scheduler = scheduler;
    this.cancellation = cancellation;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public void add(Runnable step) {
    waiting.add(step);
  }

  /** Adds steps that between them cover {@code count} elements. */
  public void addRanges(int count, Range step) {
    for (long next = 0; next < count; next += ELEMENTS_PER_STEP) {
      int first = (int) next;
      add(() -> step.run(first, Math.min(ELEMENTS_PER_STEP, count - first)));
    }
  }

  /** Adds steps that call {@code work} for 0 to {@code count - 1}, a few at a time. */
  public void addEach(int count, IntConsumer work) {
    for (int next = 0; next < count; next += ITEMS_PER_STEP) {
      int first = next;
      add(
          () -> {
            for (int i = first; i < Math.min(first + ITEMS_PER_STEP, count); i++) {
              work.accept(i);
            }
          });
    }
  }

  public Task<Task.Done> run() {
    List<Runnable> round = waiting;
    if (round.isEmpty()) {
      return Task.done();
    }
    waiting = new ArrayList<>();
    return scheduler
        .forEach(round.size(), cancellation, i -> round.get(i).run())
        .then(done -> run());
  }

  /** Work on some of a stream's elements. */
  public interface Range {
    void run(int first, int length);
  }
}
