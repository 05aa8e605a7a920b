package dev.vitrine.web.io;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/**
 * Drains a stream into one browser buffer. The bytes never enter Java, and the thread is given back
 * now and then, since chunks that are ready follow one another within a single task.
 */
final class StreamCollector {
  private static final double SLICE_MILLISECONDS = 12;

  private final Task<Collected> result = new Task<>();
  private final List<Chunk> overflow = new ArrayList<>();
  private final Promises.Callback onRead = this::onRead;
  private final Promises.Callback onError = reason -> finish(false);
  private final JSObject reader;
  private final Uint8Array buffer;
  private final int limit;
  private final IntConsumer onChunk;
  private final Scheduler scheduler;
  private final Cancellation cancellation;
  private int length;
  private double deadline;

  /**
   * What arrived, up to the limit.
   *
   * @param whole whether the stream came to its end, without error and within the limit
   */
  record Collected(Bytes bytes, boolean whole) {}

  private record Chunk(Uint8Array array, int offset) {}

  private StreamCollector(
      JSObject stream,
      int expected,
      int limit,
      IntConsumer onChunk,
      Scheduler scheduler,
      Cancellation cancellation) {
    this.reader = readerOf(stream);
    this.buffer = allocate(expected);
    this.limit = limit;
    this.onChunk = onChunk;
    this.scheduler = scheduler;
    this.cancellation = cancellation;
  }

  /** A stream of the {@code expected} length is copied once; a longer one, twice. */
  static Task<Collected> collect(
      JSObject stream,
      int expected,
      int limit,
      IntConsumer onChunk,
      Scheduler scheduler,
      Cancellation cancellation) {
    return Task.attempt(
        () -> {
          StreamCollector collector =
              new StreamCollector(stream, expected, limit, onChunk, scheduler, cancellation);
          collector.startSlice();
          return collector.result;
        });
  }

  private void startSlice() {
    deadline = scheduler.now() + SLICE_MILLISECONDS;
    read(reader, onRead, onError);
  }

  private void onRead(JSObject step) {
    Uint8Array chunk = chunkOf(step);
    if (chunk == null) {
      finish(true);
      return;
    }
    int size = chunk.getLength();
    onChunk.accept(size);
    if (cancellation.isCancelled()) {
      cancel(reader);
      return;
    }
    int kept = Math.min(size, limit - length);
    if (overflow.isEmpty() && kept <= buffer.getLength() - length) {
      copy(chunk, kept, buffer, length);
    } else {
      overflow.add(new Chunk(chunk, length));
    }
    length += kept;
    if (kept < size) {
      cancel(reader);
      finish(false);
    } else if (scheduler.now() > deadline) {
      scheduler.defer(this::startSlice);
    } else {
      read(reader, onRead, onError);
    }
  }

  private void finish(boolean whole) {
    if (!cancellation.isCancelled()) {
      Task.attempt(this::joined)
          .map(bytes -> new Collected(bytes, whole))
          .listen(result::complete, result::fail);
    }
  }

  private Task<Bytes> joined() {
    if (overflow.isEmpty()) {
      return Task.of(new BrowserBytes(buffer).slice(0, length));
    }
    Uint8Array all = allocate(length);
    int buffered = overflow.get(0).offset();
    int step = 1 << 22;
    return scheduler
        .forEach(
            buffered / step + 1,
            cancellation,
            i -> copyRange(buffer, i * step, Math.min(step, buffered - i * step), all))
        .then(
            done ->
                scheduler.forEach(overflow.size(), cancellation, i -> append(overflow.get(i), all)))
        .map(done -> new BrowserBytes(all));
  }

  private void append(Chunk part, Uint8Array all) {
    copy(
        part.array(),
        Math.min(part.array().getLength(), length - part.offset()),
        all,
        part.offset());
  }

  private static Uint8Array allocate(int bytes) {
    Uint8Array array = tryToAllocate(bytes);
    if (array == null) {
      throw new Failure(
          ProblemCode.FILE_TOO_LARGE,
          "A file of "
              + bytes / 1_000_000
              + " MB is too large for the memory that this browser has left. Close other tabs, or use a smaller model.");
    }
    return array;
  }

  @JSBody(
      params = "bytes",
      script = "try { return new Uint8Array(bytes); } catch (e) { return null; }")
  private static native @Nullable Uint8Array tryToAllocate(int bytes);

  @JSBody(params = "stream", script = "return stream.getReader();")
  private static native JSObject readerOf(JSObject stream);

  @JSBody(
      params = {"reader", "onRead", "onError"},
      script = "reader.read().then(onRead, onError);")
  private static native void read(
      JSObject reader, Promises.Callback onRead, Promises.Callback onError);

  @JSBody(params = "step", script = "return step.done ? null : step.value;")
  private static native @Nullable Uint8Array chunkOf(JSObject step);

  @JSBody(params = "reader", script = "reader.cancel().then(null, function() {});")
  private static native void cancel(JSObject reader);

  @JSBody(
      params = {"source", "count", "dest", "offset"},
      script = "dest.set(source.subarray(0, count), offset);")
  private static native void copy(Uint8Array source, int count, Uint8Array dest, int offset);

  @JSBody(
      params = {"source", "offset", "count", "dest"},
      script = "dest.set(source.subarray(offset, offset + count), offset);")
  private static native void copyRange(Uint8Array source, int offset, int count, Uint8Array dest);
}
