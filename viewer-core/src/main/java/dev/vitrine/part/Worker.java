package dev.vitrine.part;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One worker and the jobs that it has been sent. It ends when it fails, is abandoned or has long
 * been idle.
 *
 * <p>It is sent {@code {id, job}}, and answers {@code {id, result}} or {@code {id, code, fault}}.
 * Before that it may send {@code {id, ask, uri}}, and gets {@code {ask, file}} or {@code {ask,
 * code, fault}}.
 */
final class Worker {
  private static final int IDLE_MILLISECONDS = 5000;

  /** Before the first job, whose data may still be downloading. */
  private static final int FIRST_IDLE_MILLISECONDS = 30_000;

  private final PartHost host;
  private final PartHost.Port port;
  private final Map<Integer, Job> jobs = new HashMap<>();
  private long load;
  private int nextId;
  private boolean ended;

  private record Job(Task<Message> reply, int cost, SideFiles files, Cancellation cancellation) {}

  Worker(PartHost host, String part) {
    this.host = host;
    this.port = host.start(part, this::receive);
    endIfIdleFor(FIRST_IDLE_MILLISECONDS);
  }

  boolean isEnded() {
    return ended;
  }

  /** The cost of the jobs that it has yet to answer. */
  long load() {
    return load;
  }

  Task<Message> send(Message job, int cost, SideFiles files, Cancellation cancellation) {
    Task<Message> reply = new Task<>();
    jobs.put(nextId, new Job(reply, cost, files, cancellation));
    load += cost;
    port.post(new Message().with("id", nextId++).with("job", job));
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

  void endIfIdle() {
    if (jobs.isEmpty()) {
      end();
    }
  }

  private void receive(Message message) {
    if (!message.has("id")) {
      List<Job> unanswered = new ArrayList<>(jobs.values());
      end();
      unanswered.forEach(job -> settle(job, message));
      return;
    }
    Job job = jobs.get(message.number("id"));
    if (job == null) {
      return;
    }
    if (message.has("ask")) {
      supply(job, message.number("ask"), message.text("uri"));
      return;
    }
    jobs.remove(message.number("id"));
    load -= job.cost();
    if (jobs.isEmpty()) {
      endIfIdleFor(IDLE_MILLISECONDS);
    }
    endIfAbandoned();
    settle(job, message);
  }

  private void supply(Job job, int ask, String uri) {
    if (!job.cancellation().isCancelled()) {
      Task.attempt(() -> job.files().read(uri))
          .listen(
              file -> port.post(new Message().with("ask", ask).with("file", file)),
              failure -> port.post(Message.of(failure).with("ask", ask)));
    }
  }

  private static void settle(Job job, Message answer) {
    if (job.cancellation().isCancelled()) {
      return;
    }
    if (answer.isFailure()) {
      job.reply().fail(answer.failure());
    } else {
      job.reply().complete(answer.child("result"));
    }
  }

  private void endIfIdleFor(int milliseconds) {
    int sent = nextId;
    host.after(
        milliseconds,
        () -> {
          if (nextId == sent) {
            end();
          }
        });
  }

  private void end() {
    ended = true;
    jobs.clear();
    port.close();
  }
}
