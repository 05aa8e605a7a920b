package dev.vitrine.part;

import dev.vitrine.async.Task;
import java.util.HashMap;
import java.util.Map;

/** The engine's one way to what is fetched on first need. All viewers share it. */
public final class Parts {
  private final PartHost host;
  private final Map<String, WorkerPool> pools = new HashMap<>();

  public Parts(PartHost host) {
    this.host = host;
  }

  /** Nothing is fetched until the pool is given work. */
  public WorkerPool workers(String part) {
    return pools.computeIfAbsent(part, name -> new WorkerPool(host, name));
  }

  /** Ends when the part's files can be named like the built-in shaders. */
  public Task<Task.Done> loadShaders(String part) {
    return host.loadShaders(part);
  }
}
