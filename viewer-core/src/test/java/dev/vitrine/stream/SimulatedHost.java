package dev.vitrine.stream;

import dev.vitrine.bytes.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A host behind a link that its requests share. Time passes in steps, and an answer takes a few.
 */
final class SimulatedHost implements RemoteFile {
  static final int STEP_MILLISECONDS = 10;
  private static final int LATENCY_STEPS = 4;

  /** The range of each request after the first; null for the whole file. */
  final List<Span> requests = new ArrayList<>();

  byte[] file;
  byte[] stored = new byte[0];
  String etag = "1";
  boolean servesRanges = true;
  UnaryOperator<Answer> seenAs = answer -> answer;
  int bytesPerStep = 1000;
  int sent;

  private final List<Response> responses = new ArrayList<>();
  private final List<Timer> timers = new ArrayList<>();
  private int steps;

  private record Timer(double due, Runnable work) {}

  private final class Response {
    final Receiver receiver;
    final byte[] body;
    final Answer answer;
    int wait;
    int position;

    Response(Span span, Receiver receiver, int wait) {
      boolean partial = span != null && servesRanges;
      this.receiver = receiver;
      this.wait = wait;
      this.body = partial ? Arrays.copyOfRange(file, span.start(), span.end()) : file;
      String range =
          partial ? "bytes " + span.start() + "-" + (span.end() - 1) + "/" + file.length : "";
      this.answer =
          seenAs.apply(new Answer(partial ? 206 : 200, "" + body.length, range, etag, ""));
    }

    void step(int share) {
      if (wait > 0) {
        if (--wait == 0) {
          receiver.answer(answer);
        }
      } else if (position == body.length) {
        responses.remove(this);
        receiver.end(true);
      } else {
        int count = Math.min(share, body.length - position);
        sent += count;
        position += count;
        receiver.receive(Bytes.of(body).slice(position - count, count));
      }
    }
  }

  SimulatedHost(byte[] file) {
    this.file = file;
  }

  Answer firstAnswer() {
    return new Response(null, null, 0).answer;
  }

  boolean isBusy() {
    return !responses.isEmpty();
  }

  void step() {
    steps++;
    for (Response response : List.copyOf(responses)) {
      if (responses.contains(response)) {
        response.step(bytesPerStep / responses.size());
      }
    }
    List<Timer> due = timers.stream().filter(timer -> timer.due() <= now()).toList();
    timers.removeAll(due);
    due.forEach(timer -> timer.work().run());
  }

  void breakConnections() {
    for (Response response : List.copyOf(responses)) {
      if (responses.remove(response)) {
        response.receiver.end(false);
      }
    }
  }

  @Override
  public Runnable readFirst(Receiver receiver) {
    return open(new Response(null, receiver, 0));
  }

  @Override
  public Runnable request(Span span, boolean cached, Receiver receiver) {
    requests.add(span);
    return open(new Response(span, receiver, LATENCY_STEPS));
  }

  private Runnable open(Response response) {
    responses.add(response);
    return () -> responses.remove(response);
  }

  @Override
  public void write(int offset, Bytes chunk) {
    if (stored.length < offset + chunk.length()) {
      stored = Arrays.copyOf(stored, offset + chunk.length());
    }
    chunk.copyTo(0, stored, offset, chunk.length());
  }

  @Override
  public boolean holds(int offset, Bytes chunk) {
    return Arrays.equals(
        chunk.toArray(), read(new Span(offset, offset + chunk.length())).toArray());
  }

  @Override
  public Bytes read(Span span) {
    return Bytes.of(stored).slice(span.start(), span.length());
  }

  @Override
  public double now() {
    return steps * STEP_MILLISECONDS;
  }

  @Override
  public void after(int milliseconds, Runnable work) {
    timers.add(new Timer(now() + milliseconds, work));
  }
}
