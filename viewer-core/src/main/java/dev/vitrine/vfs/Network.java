package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.ProblemCode;
import org.jspecify.annotations.Nullable;

/** The platform's way to the web. */
public interface Network {
  /** The address that relative links start from. */
  String pageUrl();

  /** An absolute, normalised URL, or null if the two make none. */
  @Nullable String resolve(String base, String reference);

  /** Follows redirects. Once cancelled, the request tells its listener nothing more. */
  Task<Reply> get(
      String url, boolean withCredentials, Listener listener, Cancellation cancellation);

  /** Gives up a request that was started ahead of time and turns out not to be needed. */
  void abandon(String url);

  /** A timer, for noticing that nothing arrives. */
  void after(int milliseconds, Runnable work);

  /** Hears of a body before memory is taken for it, and may cancel the request then. */
  interface Listener {
    /** The length header, which is too small for a body that is compressed in transit. */
    void expect(long bytes);

    void receive(int bytes);

    /** Whether it would take a GLB that has its geometry and still lacks images. */
    boolean isProgressive();

    /** Offers such a file. The reply still comes, and {@code arrivals} says when a view is true. */
    void receiveShape(Received file, Arrivals arrivals);
  }

  /** Knows which bytes of a file that is still downloading are there. */
  @FunctionalInterface
  interface Arrivals {
    /** Ends when all of a view has arrived; at once for a view of some other file. */
    Task<Bytes> whenThere(Bytes view);
  }

  /** How a request ended. */
  sealed interface Reply {}

  /** A whole body, and its address after any redirects. */
  record Received(String url, Bytes body) implements Reply {}

  /** An HTTP status other than success. */
  record Refused(int status) implements Reply {}

  /** A download in ranges that went wrong, and the words that follow "The download of FILE". */
  record Broken(ProblemCode code, String what) implements Reply {}

  /** Why there is no answer to read. */
  enum Fault implements Reply {
    UNREACHABLE,
    /** The server answers, but does not let this origin read it. */
    CROSS_ORIGIN,
    INTERRUPTED
  }
}
