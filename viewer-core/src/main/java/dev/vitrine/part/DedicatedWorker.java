package dev.vitrine.part;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Resource;
import dev.vitrine.problem.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A worker that keeps what its jobs leave in it. Unlike a pool's it has one owner, takes its jobs
 * in order, and lives until it is disposed.
 */
public final class DedicatedWorker implements Resource {
  private final PartHost.Port port;
  private final Map<Integer, Task<Message>> replies = new HashMap<>();
  private int nextId;
  private @Nullable Failure failure;

  DedicatedWorker(PartHost host, String part) {
    this.port = host.start(part, this::receive);
  }

  /** The job must hold all that it needs. */
  public Task<Message> run(Message job) {
    if (failure != null) {
      return Task.failed(failure);
    }
    Task<Message> reply = new Task<>();
    replies.put(nextId, reply);
    port.post(new Message().with("id", nextId++).with("job", job));
    return reply;
  }

  /** Jobs that are under way are never answered. */
  @Override
  public void dispose() {
    replies.clear();
    port.close();
  }

  private void receive(Message message) {
    if (!message.has("id")) {
      failure = message.failure();
      List<Task<Message>> unanswered = new ArrayList<>(replies.values());
      dispose();
      unanswered.forEach(reply -> reply.fail(message.failure()));
      return;
    }
    Task<Message> reply = replies.remove(message.number("id"));
    if (reply != null && message.isFailure()) {
      reply.fail(message.failure());
    } else if (reply != null) {
      reply.complete(message.child("result"));
    }
  }
}
