package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

/** One worker and the jobs that it has been sent. It ends when it fails or has long been idle. */
final class DecoderWorker {
  private static final int IDLE_MILLISECONDS = 5000;

  /** Before the first job, whose data may still be downloading. */
  private static final int FIRST_IDLE_MILLISECONDS = 30_000;

  private final Failure unavailable;
  private final @Nullable JSObject worker;
  private final Map<Integer, Job> jobs = new HashMap<>();
  private long load;
  private int nextId;
  private int idleTimer;
  private boolean ended;

  private record Job(Task<Message> reply, int cost, Cancellation cancellation) {}

  @JSFunctor
  private interface Listener extends JSObject {
    void hear(JSObject data);
  }

  DecoderWorker(DecoderFiles files, String script, Failure unavailable) {
    this.unavailable = unavailable;
    this.worker = start(files.urlOf(script), data -> receive(new Message(data)), event -> end());
    this.ended = worker == null;
    if (worker != null) {
      post(worker, files.greeting());
      idleTimer = Window.setTimeout(this::end, FIRST_IDLE_MILLISECONDS);
    }
  }

  boolean isEnded() {
    return ended;
  }

  /** The cost of the jobs that it has yet to answer. */
  long load() {
    return load;
  }

  Task<Message> send(Message job, int cost, Cancellation cancellation) {
    if (worker == null || ended) {
      return Task.failed(unavailable);
    }
    Window.clearTimeout(idleTimer);
    Task<Message> reply = new Task<>();
    jobs.put(nextId, new Job(reply, cost, cancellation));
    load += cost;
    post(worker, new Message().with("id", nextId++).with("job", job).object());
    return reply;
  }

  /** Ends the worker if it is busy and nobody waits for anything that it is doing. */
  void endIfAbandoned() {
    for (Job job : jobs.values()) {
      if (!job.cancellation().isCancelled()) {
        return;
      }
    }
    if (!jobs.isEmpty()) {
      end();
    }
  }

  private void receive(Message message) {
    if (message.has("unavailable")) {
      end();
      return;
    }
    Job job = jobs.remove(message.number("id"));
    if (job == null) {
      return;
    }
    load -= job.cost();
    if (jobs.isEmpty()) {
      idleTimer = Window.setTimeout(this::end, IDLE_MILLISECONDS);
    }
    if (job.cancellation().isCancelled()) {
      return;
    }
    if (message.has("fault")) {
      job.reply().fail(new Failure(ProblemCode.DAMAGED_COMPRESSION, message.text("fault")));
    } else {
      job.reply().complete(message.part("result"));
    }
  }

  private void end() {
    ended = true;
    Window.clearTimeout(idleTimer);
    if (worker != null) {
      terminate(worker);
    }
    List<Job> unanswered = new ArrayList<>(jobs.values());
    jobs.clear();
    for (Job job : unanswered) {
      if (!job.cancellation().isCancelled()) {
        job.reply().fail(unavailable);
      }
    }
  }

  /** A worker's script must be of the page's origin, so one from elsewhere is reached by a blob. */
  @JSBody(
      params = {"url", "onData", "onError"},
      script =
          "try { var own = new URL(url).origin === self.origin;"
              + " var stub = 'importScripts(' + JSON.stringify(url) + ')';"
              + " var entry = own ? url : URL.createObjectURL(new Blob([stub], {type: 'text/javascript'}));"
              + " var w = new Worker(entry); if (!own) URL.revokeObjectURL(entry);"
              + " w.onmessage = function(e) { onData(e.data); };"
              + " w.onerror = w.onmessageerror = function(e) { e.preventDefault(); onError(e); };"
              + " return w; } catch (e) { return null; }")
  private static native @Nullable JSObject start(String url, Listener onData, Listener onError);

  /** Hands over the memory of every typed array in the message. */
  @JSBody(
      params = {"worker", "message"},
      script =
          "var parts = [message], buffers = [];"
              + " while (parts.length) { var p = parts.pop(); if (ArrayBuffer.isView(p)) buffers.push(p.buffer);"
              + " else if (typeof p === 'object') parts = parts.concat(Object.values(p)); }"
              + " worker.postMessage(message, buffers);")
  private static native void post(JSObject worker, JSObject message);

  @JSBody(params = "worker", script = "worker.terminate();")
  private static native void terminate(JSObject worker);
}
