package dev.vitrine.part;

import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.material.TestEffects;
import dev.vitrine.paint.PainterContext;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.device.RenderDevice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs services on the JVM as if in workers: messages arrive in later turns, and time is moved by
 * hand.
 */
public final class InProcessParts implements PartHost {
  public final Map<String, Service> services = new HashMap<>();

  public final Map<String, Function<PainterContext, Painter>> painters = new HashMap<>();

  /** The part of each worker that has been started, and of each that has not been closed. */
  public final List<String> started = new ArrayList<>();

  public final List<String> running = new ArrayList<>();

  /** How a request for shaders ends. Their text is on the class path all along. */
  public Task<Task.Done> shaders = Task.done();

  private final Scheduler scheduler;
  private final List<Runnable> timers = new ArrayList<>();

  public InProcessParts(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Lets more time pass than any timer waits. */
  public void idle() {
    List<Runnable> due = List.copyOf(timers);
    timers.clear();
    due.forEach(Runnable::run);
  }

  @Override
  public Port start(String part, Consumer<Message> inbox) {
    started.add(part);
    running.add(part);
    return new Line(part, inbox);
  }

  @Override
  public Task<Task.Done> loadShaders(String part) {
    return shaders;
  }

  @Override
  public Task<Painter> openPainter(String part, Device device, Runnable onChange) {
    Task<Painter> opened = new Task<>();
    scheduler.defer(
        () -> {
          if (painters.containsKey(part)) {
            RenderDevice gpu = new RenderDevice(device, TestEffects.builtIn());
            opened.complete(
                painters
                    .get(part)
                    .apply(new PainterContext(gpu, new Parts(this), scheduler, onChange)));
          } else {
            opened.fail(unavailable(part));
          }
        });
    return opened;
  }

  @Override
  public int processors() {
    return 3;
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    timers.add(action);
  }

  private static Failure unavailable(String part) {
    return new Failure(ProblemCode.ENGINE_UNAVAILABLE, part + " could not be loaded.");
  }

  private final class Line implements Port {
    private final String part;
    private final Server server;
    private boolean closed;

    Line(String part, Consumer<Message> inbox) {
      this.part = part;
      Service service = services.get(part);
      server = service == null ? null : new Server(service, message -> deliver(message, inbox));
      if (server == null) {
        deliver(Message.of(unavailable(part)), inbox);
      }
    }

    @Override
    public void post(Message message) {
      if (server != null) {
        deliver(message, server::receive);
      }
    }

    @Override
    public void close() {
      if (!closed) {
        running.remove(part);
      }
      closed = true;
    }

    private void deliver(Message message, Consumer<Message> to) {
      scheduler.defer(
          () -> {
            if (!closed) {
              to.accept(message);
            }
          });
    }
  }
}
