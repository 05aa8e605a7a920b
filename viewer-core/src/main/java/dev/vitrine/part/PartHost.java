package dev.vitrine.part;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import java.util.function.Consumer;

/** What the platform does for parts. A part is known by its name in web/parts.txt. */
public interface PartHost {
  /** The line to one worker. */
  interface Port {
    void post(Message message);

    /** Ends the worker, whatever it is doing. */
    void close();
  }

  /**
   * Fetches a part and starts it in a new worker, which may be posted to at once. If it cannot be
   * had, the inbox gets, in a later turn, a failure that belongs to no job.
   */
  Port start(String part, Consumer<Message> inbox);

  /** Fetches a part of shader text, whose files then stand among the built-in ones. */
  Task<Task.Done> loadShaders(String part);

  /** Fetches a part that draws, and makes one of its painters on a device. */
  Task<Painter> openPainter(String part, Device device, Runnable onChange);

  int processors();

  void after(int milliseconds, Runnable action);
}
