package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/** One load: who hears of it, what it may do, and how far it has come. */
public final class Transfer {
  /** What is taken to remain of a file whose length is not known. */
  private static final long GUESSED_BYTES = 1 << 20;

  private static final double SMALLEST_STEP = 0.002;

  private final Warnings warnings;
  private final Progress progress;
  private final Cancellation cancellation;
  private final boolean withCredentials;
  private final boolean remoteAllowed;
  private boolean progressive;
  private Task<Task.Done> rest = Task.done();
  private Network.Arrivals arrivals = Task::of;
  private long claimed;
  private long received;
  private long outstanding;
  private boolean moreExpected;
  private boolean warnedOfNames;
  private double fraction;
  private double reported;

  /**
   * Starts a load that has asked for nothing yet.
   *
   * @param withCredentials whether cookies go to other origins
   * @param remoteAllowed whether a dropped model may fetch the addresses in it
   */
  public Transfer(
      Warnings warnings,
      Progress progress,
      Cancellation cancellation,
      boolean withCredentials,
      boolean remoteAllowed) {
    this.warnings = warnings;
    this.progress = progress;
    this.cancellation = cancellation;
    this.withCredentials = withCredentials;
    this.remoteAllowed = remoteAllowed;
  }

  public Warnings warnings() {
    return warnings;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public boolean withCredentials() {
    return withCredentials;
  }

  public boolean remoteAllowed() {
    return remoteAllowed;
  }

  /** Whether a linked model may be read while its images are still on their way. */
  public void setProgressive(boolean value) {
    progressive = value;
  }

  /** Ends when the model's own file is whole. */
  public Task<Task.Done> rest() {
    return rest;
  }

  boolean isProgressive() {
    return progressive;
  }

  Network.Arrivals arrivals() {
    return arrivals;
  }

  void leaveRest(Task<Task.Done> whole, Network.Arrivals ofViews) {
    rest = whole;
    arrivals = ofViews;
  }

  /** The bytes that have arrived so far, of all files together. */
  long received() {
    return received;
  }

  /** Counts memory that is about to be taken, and refuses past the limit. */
  void claim(String name, long bytes) {
    claimed += bytes;
    if (claimed > Limits.LOAD_BYTES) {
      throw new Failure(
          ProblemCode.FILE_TOO_LARGE,
          "With "
              + name
              + " the model's files are too large: the limit for all of them, unpacked, is "
              + Limits.megabytes(Limits.LOAD_BYTES)
              + ". Compress the meshes and textures, or split the model.");
    }
  }

  /** Reads a whole file as part of this load. */
  Task<Bytes> read(LocalFile file) {
    return Task.attempt(
        () -> {
          if (file.size() <= Limits.FILE_BYTES) {
            claim(file.path(), file.size());
          }
          warnOfGuessedName(file);
          Meter meter = startMeter();
          meter.expect(file.size());
          Task<Bytes> content = file.read(cancellation);
          content.listen(bytes -> meter.end(), failure -> meter.end());
          return content;
        });
  }

  /** Once is enough, since an archive writes all its names alike. */
  private void warnOfGuessedName(LocalFile file) {
    if (file.nameGuessed() && !warnedOfNames) {
      warnedOfNames = true;
      warnings.warn(
          ProblemCode.ENCODING_GUESSED,
          "The name of "
              + file.path()
              + " is not UTF-8, so its encoding is guessed. If a file is missing or wrong, pack the archive again with UTF-8 names.");
    }
  }

  /** Keeps progress short of the end while a model may still name further files. */
  void expectMore(boolean expected) {
    if (expected != moreExpected) {
      moreExpected = expected;
      outstanding += expected ? GUESSED_BYTES : -GUESSED_BYTES;
      advance(0);
    }
  }

  Meter startMeter() {
    Meter meter = new Meter();
    meter.expect(0);
    return meter;
  }

  /** Bytes take their share of what is left of the bar, so later files never set it back. */
  private void advance(long bytes) {
    fraction = outstanding == 0 ? 1 : fraction + (1 - fraction) * bytes / (bytes + outstanding);
    if (fraction - reported >= SMALLEST_STEP || (fraction == 1 && reported < 1)) {
      reported = fraction;
      if (!cancellation.isCancelled()) {
        progress.report(fraction);
      }
    }
  }

  /** The progress of one file. */
  final class Meter {
    private long expected;
    private long arrived;
    private long remaining;

    /** Zero stands for a length that is not known. */
    void expect(long bytes) {
      expected = bytes;
      estimate();
    }

    void add(int bytes) {
      arrived += bytes;
      received += bytes;
      estimate();
      advance(bytes);
    }

    long arrived() {
      return arrived;
    }

    void end() {
      long rest = Math.max(0, Math.min(remaining, expected - arrived));
      setRemaining(0);
      advance(rest);
    }

    private void estimate() {
      boolean known = expected > 0 && arrived <= expected;
      setRemaining(known ? expected - arrived : 2 * arrived + GUESSED_BYTES);
    }

    private void setRemaining(long bytes) {
      outstanding += bytes - remaining;
      remaining = bytes;
    }
  }
}
