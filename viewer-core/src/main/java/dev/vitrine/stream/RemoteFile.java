package dev.vitrine.stream;

import dev.vitrine.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * What the platform does for a {@link GlbDownload}: requests for its file, memory for it, and a
 * clock.
 */
public interface RemoteFile {
  /** Hears of one request, from a later turn on, and nothing more once that is aborted. */
  interface Receiver {
    void answer(Answer answer);

    void receive(Bytes chunk);

    /** A request that reaches no server ends unanswered, and not cleanly. */
    void end(boolean cleanly);
  }

  /** Reads the response that was there at the start. Running the result aborts it. */
  Runnable readFirst(Receiver receiver);

  /**
   * The same for another request, of a span or with null of all.
   *
   * @param cached whether to go through the browser's cache, which lets one request at a time at a
   *     file
   */
  Runnable request(@Nullable Span span, boolean cached, Receiver receiver);

  /** Stores bytes, also past the length that the file claims. */
  void write(int offset, Bytes chunk);

  /** Whether these bytes are stored there. */
  boolean holds(int offset, Bytes chunk);

  Bytes read(Span span);

  /** Milliseconds on a steady clock. */
  double now();

  void after(int milliseconds, Runnable work);
}
