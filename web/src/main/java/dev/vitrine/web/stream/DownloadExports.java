package dev.vitrine.web.stream;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.stream.Answer;
import dev.vitrine.stream.GlbDownload;
import dev.vitrine.stream.GlbHeader;
import dev.vitrine.stream.RemoteFile;
import dev.vitrine.stream.Span;
import dev.vitrine.web.json.BrowserJson;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Uint8Array;

/** The Java in progressive.js: one {@link GlbDownload}. */
public final class DownloadExports {
  private final GlbDownload download;

  /** A JavaScript function of no arguments. */
  @JSFunctor
  public interface Action extends JSObject {
    void run();
  }

  /** Hears a response's status and headers. */
  @JSFunctor
  public interface OnAnswer extends JSObject {
    void accept(Headers headers);
  }

  /** Hears a piece of its body. */
  @JSFunctor
  public interface OnChunk extends JSObject {
    void accept(Uint8Array chunk);
  }

  /** Hears how it ended. */
  @JSFunctor
  public interface OnEnd extends JSObject {
    void accept(boolean cleanly);
  }

  /** The status of a response, and each header or an empty text. */
  public interface Headers extends JSObject {
    @JSProperty
    int getStatus();

    String get(String name);
  }

  /** See remote-file.js. */
  public interface Remote extends JSObject {
    Action readFirst(OnChunk onChunk, OnEnd onEnd);

    Action request(String range, boolean cached, OnAnswer onAnswer, OnChunk onChunk, OnEnd onEnd);

    void write(int offset, Uint8Array chunk);

    boolean holds(int offset, Uint8Array chunk);

    Uint8Array read(int start, int end);
  }

  /** A {@link GlbDownload.Listener} as a script has it. */
  public interface News extends JSObject {
    void progressed(int bytes);

    void shape();

    void whole(int length);

    void failed(String code, String what);
  }

  private DownloadExports(GlbDownload download) {
    this.download = download;
  }

  /** The length that a GLB claims; zero for a file that is to be downloaded as any other. */
  @JSExport
  public static int claimedLength(Uint8Array start) {
    GlbHeader header = GlbHeader.read(new BrowserBytes(start));
    return header == null ? 0 : header.length();
  }

  @JSExport
  public static DownloadExports startDownload(
      Uint8Array start, Headers first, Remote remote, News news) {
    GlbHeader header = Objects.requireNonNull(GlbHeader.read(new BrowserBytes(start)));
    return new DownloadExports(
        new GlbDownload(
            header,
            answerOf(first),
            new ScriptFile(remote),
            BrowserJson::parse,
            new ScriptListener(news)));
  }

  @JSExport
  public void whenThere(int start, int end, Action action) {
    download.whenThere(new Span(start, end), action::run);
  }

  @JSExport
  public void cancel() {
    download.cancel();
  }

  private static Answer answerOf(Headers headers) {
    return new Answer(
        headers.getStatus(),
        headers.get("content-length"),
        headers.get("content-range"),
        headers.get("etag"),
        headers.get("last-modified"));
  }

  private static final class ScriptFile implements RemoteFile {
    private final Remote remote;

    ScriptFile(Remote remote) {
      this.remote = remote;
    }

    @Override
    public Runnable readFirst(Receiver receiver) {
      Action abort =
          remote.readFirst(chunk -> receiver.receive(new BrowserBytes(chunk)), receiver::end);
      return abort::run;
    }

    @Override
    public Runnable request(@Nullable Span span, boolean cached, Receiver receiver) {
      Action abort =
          remote.request(
              span == null ? "" : "bytes=" + span.start() + "-" + (span.end() - 1),
              cached,
              headers -> receiver.answer(answerOf(headers)),
              chunk -> receiver.receive(new BrowserBytes(chunk)),
              receiver::end);
      return abort::run;
    }

    @Override
    public void write(int offset, Bytes chunk) {
      remote.write(offset, BrowserBytes.view(chunk));
    }

    @Override
    public boolean holds(int offset, Bytes chunk) {
      return remote.holds(offset, BrowserBytes.view(chunk));
    }

    @Override
    public Bytes read(Span span) {
      return new BrowserBytes(remote.read(span.start(), span.end()));
    }

    @Override
    public double now() {
      return Performance.now();
    }

    @Override
    public void after(int milliseconds, Runnable work) {
      Window.setTimeout(work::run, milliseconds);
    }
  }

  private static final class ScriptListener implements GlbDownload.Listener {
    private final News news;

    ScriptListener(News news) {
      this.news = news;
    }

    @Override
    public void progressed(int bytes) {
      news.progressed(bytes);
    }

    @Override
    public void shape() {
      news.shape();
    }

    @Override
    public void whole(int length) {
      news.whole(length);
    }

    @Override
    public void failed(ProblemCode code, String what) {
      news.failed(code.id(), what);
    }
  }
}
