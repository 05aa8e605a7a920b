package dev.vitrine.stream;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.json.JsonParser;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Downloads a GLB so that its shape is there as soon as can be, and says when it is.
 *
 * <p>It begins as any download does. If images stand in the way and the link is slow, one range is
 * asked for beside the first request, which is given up only once the host has served that range.
 * The rest of the shape follows in ranges side by side, and then what was skipped, in order. If any
 * of that goes wrong the whole file is asked for once more, and must agree with the bytes that are
 * there.
 */
public final class GlbDownload {
  /** The pace is first judged after this long, and again as often. */
  private static final int LOOK_MILLISECONDS = 60;

  /** Ranges must gain this much, so that a quick link or a cached file has one plain request. */
  private static final int WORTHWHILE_MILLISECONDS = 300;

  /**
   * Where no header tells one version of a file from the next, ranges overlap by this many bytes.
   */
  private static final int SEAM = 32;

  /** Hears how the download goes. It ends with {@link #whole} or {@link #failed}. */
  public interface Listener {
    void progressed(int bytes);

    /** The file can be imported, at the length that it claims, though images are still to come. */
    void shape();

    void whole(int length);

    /** Takes the words that follow "The download of FILE". */
    void failed(ProblemCode code, String what);
  }

  private enum Stage {
    ONE_REQUEST,
    RANGES,
    SECOND_TRY,
    ENDED
  }

  private record Waiter(Span span, Runnable action) {}

  private final GlbHeader header;
  private final Answer firstAnswer;
  private final RemoteFile file;
  private final JsonParser parser;
  private final Listener listener;
  private final Span all;
  private final double startTime;
  private final SpanSet arrived = new SpanSet();
  private final List<Request> running = new ArrayList<>();
  private final List<Waiter> waiters = new ArrayList<>();
  private final Request first = new Request(null);
  private Stage stage = Stage.ONE_REQUEST;
  private boolean headRead;
  private @Nullable GlbLayout layout;

  /** How many spans of the layout's shape are known to have arrived. */
  private int shapeSpans;

  private boolean shapeOffered;

  public GlbDownload(
      GlbHeader header, Answer firstAnswer, RemoteFile file, JsonParser parser, Listener listener) {
    this.header = header;
    this.firstAnswer = firstAnswer;
    this.file = file;
    this.parser = parser;
    this.listener = listener;
    this.all = new Span(0, header.length());
    this.startTime = file.now();
    running.add(first);
    first.abort = file.readFirst(first);
  }

  /** Runs the action as soon as all of a span is there, which may be now. */
  public void whenThere(Span span, Runnable action) {
    if (arrived.covers(span)) {
      action.run();
    } else {
      waiters.add(new Waiter(span, action));
    }
  }

  /** Gives up every request, and says nothing more. */
  public void cancel() {
    enter(Stage.ENDED);
  }

  private void enter(Stage next) {
    stage = next;
    new ArrayList<>(running).forEach(Request::stop);
  }

  private void start(@Nullable Span span, boolean cached) {
    Request request = new Request(span);
    running.add(request);
    request.abort = file.request(span, cached, request);
  }

  /** Says whether the chunk agrees with what has arrived before. */
  private boolean store(int offset, Bytes chunk) {
    Span span = new Span(offset, offset + chunk.length());
    for (Span twice : arrived.within(span)) {
      if (!file.holds(twice.start(), chunk.slice(twice.start() - offset, twice.length()))) {
        return false;
      }
    }
    file.write(offset, chunk);
    arrived.add(span);
    return true;
  }

  private void readHead() {
    Span head = new Span(0, header.binaryStart());
    if (!headRead && arrived.covers(head) && !arrived.covers(all)) {
      headRead = true;
      layout = GlbLayout.read(header, file.read(head), parser);
      // Ranges of a file that is compressed in transit may be ranges of the compressed bytes.
      if (layout != null && firstAnswer.hasLength(header.length())) {
        file.after(LOOK_MILLISECONDS, this::tryRangeIfSlow);
      }
    }
  }

  private void announceArrivals() {
    if (layout != null && !shapeOffered) {
      while (shapeSpans < layout.shape().size() && arrived.covers(layout.shape().get(shapeSpans))) {
        shapeSpans++;
      }
      if (shapeSpans == layout.shape().size() && !arrived.covers(new Span(0, layout.end()))) {
        shapeOffered = true;
        listener.shape();
      }
    }
    List<Waiter> waiting = new ArrayList<>(waiters);
    waiters.clear();
    waiting.forEach(waiter -> whenThere(waiter.span(), waiter.action()));
  }

  /** The furthest range goes first, since the first request cannot overtake it. */
  private void tryRangeIfSlow() {
    if (stage != Stage.ONE_REQUEST || layout == null) {
      return;
    }
    RangePlan plan = RangePlan.of(layout.shape(), first.position);
    if (isWorthwhile(plan)) {
      start(plan.ranges().get(plan.ranges().size() - 1), false);
    } else if (!plan.ranges().isEmpty()) {
      file.after(LOOK_MILLISECONDS, this::tryRangeIfSlow);
    }
  }

  private boolean isWorthwhile(RangePlan plan) {
    return plan.skipped() * (file.now() - startTime)
        > (double) WORTHWHILE_MILLISECONDS * first.position;
  }

  /** The host has begun to serve the range that was tried. Says whether that is still of use. */
  private boolean changeToRanges(Span tried) {
    List<Span> wanted = new ArrayList<>(layout == null ? List.of() : layout.shape());
    wanted.removeIf(span -> span.end() > tried.start());
    wanted.add(tried);
    RangePlan plan = RangePlan.of(wanted, first.position);
    if (!isWorthwhile(plan)) {
      return false;
    }
    stage = Stage.RANGES;
    first.end = Math.min(plan.readOnTo(), tried.start());
    if (first.position >= first.end) {
      first.stop();
    }
    for (Span range : plan.ranges()) {
      if (range.start() < tried.start()) {
        start(new Span(range.start(), Math.min(range.end(), tried.start())), false);
      }
    }
    return true;
  }

  /**
   * What was skipped comes one span at a time: images then arrive one by one, and can be cached.
   */
  private void requestNextGap() {
    List<Span> gaps = arrived.gapsIn(all);
    if (gaps.isEmpty()) {
      finish(all.end());
      return;
    }
    int seam = firstAnswer.hasValidator() ? 0 : SEAM;
    Span gap = gaps.get(0);
    start(new Span(Math.max(gap.start() - seam, 0), Math.min(gap.end() + seam, all.end())), true);
  }

  private void goneWrong(Request request, ProblemCode code, String what) {
    if (stage == Stage.RANGES) {
      enter(Stage.SECOND_TRY);
      start(null, false);
    } else if (request.span == null) {
      enter(Stage.ENDED);
      listener.failed(code, what);
    } else {
      request.stop();
    }
  }

  private void changed(Request request) {
    goneWrong(
        request,
        ProblemCode.NETWORK_FAILED,
        "failed: the file changed on its server meanwhile. Try again.");
  }

  private void broke(Request request) {
    goneWrong(
        request, ProblemCode.NETWORK_FAILED, "was cut short: the connection broke. Try again.");
  }

  /** A file that ends too soon is the importer's to judge, unless that has taken it for whole. */
  private void reachedEndOfFile(Request request) {
    if (stage == Stage.SECOND_TRY && request.position != all.end()) {
      changed(request);
    } else if (shapeOffered && layout != null && request.position < layout.end()) {
      goneWrong(
          request,
          ProblemCode.CUT_SHORT,
          "is cut short: the file has "
              + request.position
              + " bytes and needs at least "
              + layout.end()
              + ". Upload it again.");
    } else {
      finish(request.position);
    }
  }

  private void finish(int length) {
    enter(Stage.ENDED);
    listener.whole(length);
  }

  /** One request, for a span or with null for the whole file. */
  private final class Request implements RemoteFile.Receiver {
    private final @Nullable Span span;
    private Runnable abort = () -> {};
    private int position;
    private int end;

    Request(@Nullable Span span) {
      this.span = span;
      this.position = span == null ? 0 : span.start();
      this.end = span == null ? Integer.MAX_VALUE : span.end();
    }

    @Override
    public void answer(Answer answer) {
      if (span == null) {
        if (answer.status() != Answer.WHOLE) {
          goneWrong(
              this,
              ProblemCode.HTTP_ERROR,
              "failed part of the way: the server answered with HTTP "
                  + answer.status()
                  + ". Try again.");
        }
      } else if (!answer.continues(firstAnswer, span)) {
        changed(this);
      } else if (stage == Stage.ONE_REQUEST && !changeToRanges(span)) {
        stop();
      }
    }

    @Override
    public void receive(Bytes chunk) {
      if ((span != null && chunk.length() > end - position) || !store(position, chunk)) {
        changed(this);
        return;
      }
      position += chunk.length();
      readHead();
      listener.progressed(chunk.length());
      if (stage != Stage.ENDED) {
        announceArrivals();
      }
      // A range is left to end by itself, which keeps its connection open for the next.
      if (stage == Stage.RANGES && span == null && position >= end) {
        end(true);
      }
    }

    @Override
    public void end(boolean cleanly) {
      if (stage == Stage.RANGES && position >= end) {
        stop();
        if (running.isEmpty()) {
          requestNextGap();
        }
      } else if (cleanly && span == null && stage != Stage.RANGES) {
        reachedEndOfFile(this);
      } else {
        broke(this);
      }
    }

    void stop() {
      running.remove(this);
      abort.run();
    }
  }
}
