package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.Look;
import dev.vitrine.vfs.LocalFile;
import dev.vitrine.vfs.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The viewer's state machine: empty, loading, ready or failed. The last source wins. Whatever was
 * on show stays there until its successor is wholly on the GPU, and stays for good if that fails.
 */
public final class Loader {
  /** Where a viewer stands with its last source. */
  public enum State {
    EMPTY,
    LOADING,
    READY,
    FAILED
  }

  /** The steps of a load that are the viewer's business. */
  interface Stagehand {
    /** A load has begun, and whatever needs no model can be done meanwhile. */
    void expectModel();

    /** Ends when the exhibit could be drawn. */
    Task<Task.Done> prepare(Exhibit exhibit, Cancellation cancellation);

    /** The exhibit has taken the place of the last one, or null has. */
    void replaced(@Nullable Exhibit exhibit);
  }

  private final Services services;
  private final Host host;
  private final Look look;
  private final Stagehand stagehand;
  private State state = State.EMPTY;
  private @Nullable Load load;
  private @Nullable Exhibit arriving;
  private @Nullable Exhibit shown;
  private @Nullable Load shownLoad;
  private boolean withCredentials;

  Loader(Services services, Host host, Look look, Stagehand stagehand) {
    this.services = services;
    this.host = host;
    this.look = look;
    this.stagehand = stagehand;
  }

  public State state() {
    return state;
  }

  public List<String> availableModels() {
    return load == null ? List.of() : load.models();
  }

  public void openUrl(String url) {
    start(Source.link(url));
  }

  public void openFiles(List<LocalFile> files) {
    start(Source.local(files));
  }

  /** A file that is no part of the model, such as a new texture. */
  public Task<Bytes> download(String url) {
    Transfer transfer =
        new Transfer(
            (code, message) -> {}, fraction -> {}, new Cancellation(), withCredentials, true);
    return Task.attempt(() -> services.files().download(url, transfer));
  }

  public void selectModel(String path) {
    if (load != null) {
      start(load.source().choosing(path));
    }
  }

  public void allowRemoteFiles() {
    if (load != null) {
      start(load.source().allowingRemote());
    }
  }

  /** Opens the last source again, after {@link #suspend}. */
  public void resume() {
    if (load != null && state == State.EMPTY) {
      start(load.source());
    }
  }

  /** Lets go of the model, but remembers where it came from. */
  public void suspend() {
    abandon();
    state = State.EMPTY;
    replace(null);
  }

  public void close() {
    suspend();
    load = null;
  }

  void setWithCredentials(boolean value) {
    withCredentials = value;
  }

  @Nullable Exhibit shown() {
    return shown;
  }

  /** The model on show, and the one on its way. */
  void forEachExhibit(Consumer<Exhibit> action) {
    for (Exhibit exhibit : Arrays.<@Nullable Exhibit>asList(shown, arriving)) {
      if (exhibit != null) {
        action.accept(exhibit);
      }
    }
  }

  /** Whether all that the load still lacks is its first frame. */
  boolean awaitsFirstFrame() {
    return state == State.LOADING && load != null && shown != null && load.equals(shownLoad);
  }

  void finish() {
    state = State.READY;
    host.progressed(1);
    host.loaded();
  }

  void fail(Failure failure) {
    abandon();
    state = State.FAILED;
    host.progressed(1);
    host.failed(failure.problem());
    host.requestFrame();
  }

  private void start(Source source) {
    abandon();
    Load earlier = load;
    Load current = new Load(source, withCredentials, services, host);
    load = current;
    state = State.LOADING;
    host.loadStarted(source.name(), source.url() == null);
    host.progressed(0);
    stagehand.expectModel();
    Cancellation cancellation = current.cancellation();
    current
        .run(earlier, look)
        .then(
            exhibit -> {
              arriving = exhibit;
              return stagehand.prepare(exhibit, cancellation).map(done -> exhibit);
            })
        .listen(
            exhibit -> {
              if (!cancellation.isCancelled()) {
                arriving = null;
                shownLoad = current;
                replace(exhibit);
              }
            },
            failure -> {
              if (!cancellation.isCancelled()) {
                fail(failure);
              }
            });
  }

  private void abandon() {
    // A finished load has nothing under way, and an export may still read its files.
    if (load != null && state != State.READY) {
      load.cancellation().cancel();
    }
    if (arriving != null) {
      arriving.moveOut();
      arriving = null;
    }
  }

  private void replace(@Nullable Exhibit next) {
    if (shown != null) {
      shown.moveOut();
    }
    shown = next;
    stagehand.replaced(next);
  }
}
