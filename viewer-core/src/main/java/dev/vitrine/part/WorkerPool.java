package dev.vitrine.part;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The workers of one part: none until it is needed, and more only while there is a backlog. */
public final class WorkerPool {
  private static final int MAX_WORKERS = 4;

  /** About as many bytes as are decoded in the time that a worker takes to start. */
  private static final int BACKLOG_BYTES = 1 << 18;

  private final PartHost host;
  private final String part;
  private final List<Worker> workers = new ArrayList<>();
  private @Nullable Cancellation watched;

  WorkerPool(PartHost host, String part) {
    this.host = host;
    this.part = part;
  }

  /** Starts to fetch the part, ahead of its first job. */
  public void warmUp() {
    leastBusy();
  }

  /** Runs a job that holds all that it needs. */
  public Task<Message> run(Message job, int cost, Cancellation cancellation) {
    SideFiles none =
        uri -> {
          throw new IllegalStateException(part + " has no files to ask for");
        };
    return run(job, cost, none, cancellation);
  }

  /**
   * Takes the size of the job's data as its cost. A cancelled job is never answered, and a worker
   * that has no other is ended at once.
   */
  public Task<Message> run(Message job, int cost, SideFiles files, Cancellation cancellation) {
    if (cancellation.isCancelled()) {
      return new Task<>();
    }
    if (!cancellation.equals(watched)) {
      watched = cancellation;
      cancellation.onCancel(() -> workers.forEach(Worker::endIfAbandoned));
    }
    Worker worker = leastBusy();
    int most = Math.min(MAX_WORKERS, host.processors() - 1);
    if (worker.load() > BACKLOG_BYTES && workers.size() < most) {
      worker = add();
    }
    return worker.send(job, cost, files, cancellation);
  }

  /** Ends the workers that have no job, which frees what their last ones left in memory. */
  public void release() {
    workers.forEach(Worker::endIfIdle);
  }

  private Worker leastBusy() {
    workers.removeIf(Worker::isEnded);
    Worker best = workers.isEmpty() ? add() : workers.get(0);
    for (Worker worker : workers) {
      best = worker.load() < best.load() ? worker : best;
    }
    return best;
  }

  private Worker add() {
    Worker worker = new Worker(host, part);
    workers.add(worker);
    return worker;
  }
}
