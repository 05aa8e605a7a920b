package dev.vitrine.part;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The worker's end of the exchange that {@link Worker} describes. */
public final class Server {
  private final Service service;
  private final Consumer<Message> outbox;
  private final Map<Integer, Task<Bytes>> asked = new HashMap<>();
  private int nextAsk;

  public Server(Service service, Consumer<Message> outbox) {
    this.service = service;
    this.outbox = outbox;
  }

  public void receive(Message message) {
    if (message.has("job")) {
      answer(message.number("id"), message.child("job"));
      return;
    }
    Task<Bytes> file = requireNonNull(asked.remove(message.number("ask")));
    if (message.isFailure()) {
      file.fail(message.failure());
    } else {
      file.complete(message.bytes("file"));
    }
  }

  private void answer(int id, Message job) {
    Task.attempt(() -> service.answer(job, uri -> ask(id, uri)))
        .map(result -> send(id, new Message().with("result", result)))
        .listen(sent -> {}, failure -> send(id, Message.of(failure)));
  }

  private Task<Bytes> ask(int id, String uri) {
    Task<Bytes> file = new Task<>();
    asked.put(nextAsk, file);
    send(id, new Message().with("ask", nextAsk++).with("uri", uri));
    return file;
  }

  private Task.Done send(int id, Message message) {
    outbox.accept(message.with("id", id));
    return Task.Done.DONE;
  }
}
