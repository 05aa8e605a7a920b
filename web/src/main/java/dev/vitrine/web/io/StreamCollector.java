package dev.vitrine.web.io;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.Decompressor.Output;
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
  private static final int STEP_BYTES = 1 << 21;

  private final Task<Output> result = new Task<>();
  private final List<Chunk> overflow = new ArrayList<>();
  private final Promises.Callback onRead = this::onRead;
  private final Promises.Callback onError = reason -> onError();
  private final JSObject stream;
  private final int expected;
  private final int limit;
  private final IntConsumer onChunk;
  private final Scheduler scheduler;
  private final Cancellation cancellation;
  private Uint8Array buffer;
  private JSObject reader;

  /** Whether the stream writes into the buffer itself, which it holds during each read. */
  private boolean inPlace;

  private int length;
  private double deadline;

  private record Chunk(Uint8Array array, int offset) {}

  private StreamCollector(
      JSObject stream,
      int expected,
      int limit,
      IntConsumer onChunk,
      Scheduler scheduler,
      Cancellation cancellation) {
    this.stream = stream;
    this.expected = expected;
    this.limit = limit;
    this.onChunk = onChunk;
    this.scheduler = scheduler;
    this.cancellation = cancellation;
    this.buffer = allocate(expected);
    // Under a limit the caller wants what came before an error, and an error loses a lent buffer.
    JSObject borrower = expected > 0 && expected < limit ? borrowingReaderOf(stream) : null;
    this.inPlace = borrower != null;
    this.reader = borrower != null ? borrower : readerOf(stream);
  }

  /** Takes up to {@code limit} bytes. Any past the {@code expected} length cost a further copy. */
  static Task<Output> collect(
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
    readNext();
  }

  private void readNext() {
    if (inPlace && length == expected) {
      release(reader);
      reader = readerOf(stream);
      inPlace = false;
    }
    if (inPlace) {
      readInto(reader, buffer, length, Math.min(STEP_BYTES, expected - length), onRead, onError);
    } else {
      read(reader, onRead, onError);
    }
  }

  private void onRead(JSObject step) {
    if (inPlace) {
      buffer = returnedBuffer(step);
    }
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
    if (kept > expected - length) {
      overflow.add(new Chunk(chunk, length));
    } else if (!inPlace) {
      copy(chunk, 0, kept, buffer, length);
    }
    length += kept;
    if (kept < size) {
      cancel(reader);
      finish(false);
    } else if (scheduler.now() > deadline) {
      scheduler.defer(this::startSlice);
    } else {
      readNext();
    }
  }

  private void onError() {
    if (inPlace) {
      buffer = allocate(0);
      length = 0;
    }
    finish(false);
  }

  private void finish(boolean whole) {
    if (!cancellation.isCancelled()) {
      Task.attempt(this::joined)
          .map(bytes -> new Output(bytes, whole))
          .listen(result::complete, result::fail);
    }
  }

  private Task<Bytes> joined() {
    if (overflow.isEmpty()) {
      return Task.of(new BrowserBytes(buffer).slice(0, length));
    }
    Uint8Array all = allocate(length);
    int buffered = overflow.get(0).offset();
    IntConsumer copyStep =
        step -> {
          int at = step * STEP_BYTES;
          copy(buffer, at, Math.min(STEP_BYTES, buffered - at), all, at);
        };
    return scheduler
        .forEach(buffered / STEP_BYTES + 1, cancellation, copyStep)
        .then(
            done ->
                scheduler.forEach(overflow.size(), cancellation, i -> append(overflow.get(i), all)))
        .map(done -> new BrowserBytes(all));
  }

  private void append(Chunk chunk, Uint8Array all) {
    copy(
        chunk.array(),
        0,
        Math.min(chunk.array().getLength(), length - chunk.offset()),
        all,
        chunk.offset());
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
      params = "stream",
      script = "try { return stream.getReader({mode: 'byob'}); } catch (e) { return null; }")
  private static native @Nullable JSObject borrowingReaderOf(JSObject stream);

  @JSBody(
      params = {"reader", "buffer", "offset", "count", "onRead", "onError"},
      script = "reader.read(buffer.subarray(offset, offset + count)).then(onRead, onError);")
  private static native void readInto(
      JSObject reader,
      Uint8Array buffer,
      int offset,
      int count,
      Promises.Callback onRead,
      Promises.Callback onError);

  @JSBody(params = "step", script = "return new Uint8Array(step.value.buffer);")
  private static native Uint8Array returnedBuffer(JSObject step);

  @JSBody(params = "reader", script = "reader.releaseLock();")
  private static native void release(JSObject reader);

  @JSBody(
      params = {"source", "offset", "count", "dest", "destOffset"},
      script = "dest.set(source.subarray(offset, offset + count), destOffset);")
  private static native void copy(
      Uint8Array source, int offset, int count, Uint8Array dest, int destOffset);
}
