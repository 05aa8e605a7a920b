package dev.vitrine.part;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The engine's one way to what is fetched on first need. All viewers share it. */
public final class Parts {
  private final PartHost host;
  private final Map<String, WorkerPool> pools = new HashMap<>();
  private final Set<String> loadedShaders = new HashSet<>();

  public Parts(PartHost host) {
    this.host = host;
  }

  /** Nothing is fetched until the pool is given work. */
  public WorkerPool workers(String part) {
    return pools.computeIfAbsent(part, name -> new WorkerPool(host, name));
  }

  /** Starts a worker for the caller alone, who disposes it. */
  public DedicatedWorker dedicatedWorker(String part) {
    return new DedicatedWorker(host, part);
  }

  /** Ends when the part's files can be named like the built-in shaders. */
  public Task<Task.Done> loadShaders(String part) {
    return host.loadShaders(part)
        .map(
            done -> {
              loadedShaders.add(part);
              return done;
            });
  }

  /** The caller disposes the painter, and opens another after a lost context. */
  public Task<Painter> openPainter(String part, Device device, Runnable onChange) {
    return host.openPainter(part, device, onChange);
  }

  public boolean hasShaders(String part) {
    return loadedShaders.contains(part);
  }
}
