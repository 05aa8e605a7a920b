package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The workers of one decoder: none until it is needed, and more only while there is a backlog. */
final class WorkerPool {
  private static final int MAX_WORKERS = 4;

  /** About as many bytes as are decoded in the time that a worker takes to start. */
  private static final int BACKLOG_BYTES = 1 << 18;

  private final DecoderFiles files;
  private final String script;
  private final Failure unavailable;
  private final List<DecoderWorker> workers = new ArrayList<>();
  private @Nullable Cancellation watched;

  WorkerPool(DecoderFiles files, String script, String title) {
    this.files = files;
    this.script = script;
    this.unavailable =
        new Failure(
            ProblemCode.DECODER_UNAVAILABLE,
            "The "
                + title
                + " decoder could not be started from "
                + files.urlOf(script)
                + ". Check the connection, that the site has its"
                + " decoders folder, and that the page's Content-Security-Policy allows workers and WebAssembly.");
  }

  void warmUp() {
    leastBusy();
  }

  /** Takes the size of the job's data as its cost. */
  Task<Message> run(Message job, int cost, Cancellation cancellation) {
    if (cancellation.isCancelled()) {
      return new Task<>();
    }
    if (watched != cancellation) {
      watched = cancellation;
      cancellation.onCancel(() -> workers.forEach(DecoderWorker::endIfAbandoned));
    }
    DecoderWorker worker = leastBusy();
    if (worker.load() > BACKLOG_BYTES && workers.size() < Math.min(MAX_WORKERS, cores() - 1)) {
      worker = add();
    }
    return worker.send(job, cost, cancellation);
  }

  private DecoderWorker leastBusy() {
    workers.removeIf(DecoderWorker::isEnded);
    DecoderWorker best = workers.isEmpty() ? add() : workers.get(0);
    for (DecoderWorker worker : workers) {
      best = worker.load() < best.load() ? worker : best;
    }
    return best;
  }

  private DecoderWorker add() {
    DecoderWorker worker = new DecoderWorker(files, script, unavailable);
    workers.add(worker);
    return worker;
  }

  @JSBody(script = "return navigator.hardwareConcurrency || 2;")
  private static native int cores();
}
