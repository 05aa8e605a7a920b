package dev.vitrine.trace.film;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.Binding;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.trace.scene.Shot;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The tracing of one region of one shot, in batches of rows that keep to the GPU's {@link Pace}.
 * How the work was cut up leaves no mark on the pixels.
 */
public final class Exposure implements Resource {
  /** The GPU has the second to go on with while the page hears of the first. */
  private static final int MOST_BATCHES_UNDER_WAY = 2;

  /** A small picture would otherwise cost the page's thread more than the GPU. */
  private static final int MOST_DRAWS_IN_BATCH = 32;

  /** GPUs shade pixels in small squares. */
  private static final int ROW_GRAIN = 4;

  private static final String NO_ROOM =
      "The GPU has no room for it. Close other tabs, or make the picture smaller.";

  private final Tracer tracer;
  private final Shot shot;
  private final Film film;
  private final Binding trace;
  private final int revision;
  private final Pace pace = new Pace();
  private int goal;
  private int sentSamples;
  private int sentRows;
  private int samples;
  private int rows;
  private int underWay;
  private boolean ready;
  private boolean disposed;
  private @Nullable Failure failure;
  private BooleanSupplier mayGoOn = () -> false;
  private Runnable onProgress = () -> {};

  Exposure(Tracer tracer, Shot shot, Film film, Binding trace, int goal) {
    this.tracer = tracer;
    this.shot = shot;
    this.film = film;
    this.trace = trace;
    this.goal = goal;
    this.revision = tracer.revision();
    Task.all(List.of(trace.program().linked(), tracer.developer().linked(film)))
        .then(linked -> rehearse())
        .listen(done -> begin(), this::fail);
  }

  /**
   * Works on, from fence to fence, until it is done or may not go on. Calling this again resumes
   * it. The listener also hears of a failure, which {@link #isDone} then throws.
   */
  public void run(BooleanSupplier condition, Runnable listener) {
    mayGoOn = condition;
    onProgress = listener;
    try {
      while (ready && underWay < MOST_BATCHES_UNDER_WAY && hasWork() && mayGoOn.getAsBoolean()) {
        sendBatch();
      }
    } catch (RuntimeException e) {
      fail(Failure.from(e));
    }
  }

  /** Works on to its last sample, whether or not anybody is looking. */
  public Task<Exposure> runToEnd() {
    Task<Exposure> ended = new Task<>();
    Runnable check =
        () -> {
          if (failure != null) {
            ended.fail(failure);
          } else if (isDone()) {
            ended.complete(this);
          }
        };
    run(() -> true, check);
    check.run();
    return ended;
  }

  public Shot shot() {
    return shot;
  }

  public Film film() {
    return film;
  }

  /** How many every pixel has. */
  public int samples() {
    return samples;
  }

  public double progress() {
    return (samples + (double) rows / film.height()) / goal;
  }

  public boolean isDone() {
    if (failure != null) {
      throw failure;
    }
    return samples == goal;
  }

  /** Whether the tracer's scene and surroundings are still those that it began with. */
  public boolean isCurrent() {
    return revision == tracer.revision();
  }

  /** Moves the goal, and says so, unless it has been passed. */
  public boolean aimFor(int count) {
    boolean ahead = count >= sentSamples + (sentRows > 0 ? 1 : 0);
    goal = ahead ? count : goal;
    return ahead;
  }

  @Override
  public void dispose() {
    if (!disposed) {
      disposed = true;
      tracer.takeBack(film);
    }
  }

  /**
   * Asking about the film waits for all that the GPU has been given, so that is let finish first.
   */
  private Task<Task.Done> rehearse() {
    return tracer
        .lit()
        .then(lit -> tracer.device().finished())
        .then(
            idle -> {
              if (disposed || !isCurrent()) {
                return Task.done();
              }
              if (film.isRefused()) {
                throw unavailable(NO_ROOM);
              }
              if (!tracer.ready().isEnded()) {
                film.rehearse(trace);
                tracer.device().finished();
              }
              return tracer.ready();
            });
  }

  private void begin() {
    ready = true;
    goOn();
  }

  private void goOn() {
    if (!disposed) {
      run(mayGoOn, onProgress);
      onProgress.run();
    }
  }

  private boolean hasWork() {
    return !disposed && failure == null && sentSamples < goal;
  }

  private void sendBatch() {
    if (!isCurrent()) {
      throw unavailable("The scene changed while it was being traced.");
    }
    tracer.aim(shot);
    int wanted = (int) Math.ceil(pace.pixels() / film.width() / ROW_GRAIN) * ROW_GRAIN;
    int drawn = 0;
    for (int draw = 0; draw < MOST_DRAWS_IN_BATCH && drawn < wanted && hasWork(); draw++) {
      drawn += sendRows(wanted - drawn);
    }
    double pixels = (double) drawn * film.width();
    double sentAt = tracer.now();
    int samplesThen = sentSamples;
    int rowsThen = sentRows;
    underWay++;
    tracer
        .device()
        .finished()
        .listen(done -> arrive(samplesThen, rowsThen, pixels, sentAt), this::fail);
  }

  /** A sample starts part of the way up, where the model is, so that the pace is learnt on that. */
  private int sendRows(int most) {
    int height = film.height();
    int first = (sentRows + height / 3 / ROW_GRAIN * ROW_GRAIN) % height;
    int count = Math.min(Math.min(most, film.mostRows()), height - Math.max(first, sentRows));
    film.add(trace, sentSamples, first, count);
    sentRows += count;
    if (sentRows == height) {
      sentRows = 0;
      sentSamples++;
    }
    return count;
  }

  private void arrive(int samplesThen, int rowsThen, double pixels, double sentAt) {
    underWay--;
    if (disposed) {
      return;
    }
    if (samples == 0 && rows == 0 && tracer.device().hasRunOutOfMemory()) {
      fail(unavailable(NO_ROOM));
    }
    if (samplesThen > samples) {
      pace.sampleEnded();
    }
    pace.note(pixels, tracer.now() - sentAt);
    // Two fences that have both been passed may be heard of in either order.
    if (samplesThen > samples || (samplesThen == samples && rowsThen > rows)) {
      samples = samplesThen;
      rows = rowsThen;
    }
    goOn();
  }

  private void fail(Failure cause) {
    if (!disposed && failure == null) {
      failure = cause;
      onProgress.run();
    }
  }

  private static Failure unavailable(String reason) {
    return new Failure(ProblemCode.PATH_TRACING_UNAVAILABLE, reason);
  }
}
