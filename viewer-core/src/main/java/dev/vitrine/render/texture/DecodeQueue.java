package dev.vitrine.render.texture;

import dev.vitrine.async.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * Bounds the decoded pixels that wait for one device. Jobs run side by side as far as theirs fit
 * the limit, and a larger one runs alone.
 */
final class DecodeQueue {
  private final double limit;
  private final Deque<Job> waiting = new ArrayDeque<>();
  private double held;
  private int running;
  private boolean starting;

  private record Job(double bytes, Supplier<Task<Task.Done>> work, Task<Task.Done> outcome) {}

  DecodeQueue(double limit) {
    this.limit = limit;
  }

  /** The work must have freed its pixels when its task ends. */
  Task<Task.Done> run(double bytes, boolean urgent, Supplier<Task<Task.Done>> work) {
    Job job = new Job(bytes, work, new Task<>());
    if (urgent) {
      waiting.addFirst(job);
    } else {
      waiting.addLast(job);
    }
    startWhatFits();
    return job.outcome();
  }

  /** Takes room, if there is any, for pixels that may wait long. That never stalls the jobs. */
  boolean reserve(double bytes) {
    boolean fits = held + bytes <= limit;
    held += fits ? bytes : 0;
    return fits;
  }

  void release(double bytes) {
    held -= bytes;
    startWhatFits();
  }

  private void startWhatFits() {
    // Jobs that end at once would otherwise recurse as deep as the queue is long.
    if (starting) {
      return;
    }
    starting = true;
    while (!waiting.isEmpty() && (running == 0 || held + waiting.getFirst().bytes() <= limit)) {
      Job job = waiting.removeFirst();
      running++;
      held += job.bytes();
      Task<Task.Done> work = Task.attempt(job.work());
      work.listen(done -> end(job), failure -> end(job));
      work.listen(job.outcome()::complete, job.outcome()::fail);
    }
    starting = false;
  }

  private void end(Job job) {
    running--;
    release(job.bytes());
  }
}
