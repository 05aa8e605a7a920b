package dev.vitrine.web.part;

import dev.vitrine.part.Server;
import dev.vitrine.part.Service;

/** What the entry class of a Java part in a worker calls. js/parts/serve-java.js is its caller. */
public final class WorkerPart {
  private WorkerPart() {}

  /** Takes the engine's inbox, and gives the part's. */
  public static Inbox serve(Service service, Inbox engine) {
    Server server = new Server(service, message -> engine.receive(Messages.toScript(message)));
    return message -> server.receive(Messages.fromScript(message));
  }
}
