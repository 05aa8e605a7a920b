package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.vfs.LocalFile;
import dev.vitrine.vfs.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The viewer's state machine: empty, loading, ready or failed. The last source wins. Whatever was
 * on show stays there until its successor is wholly on the GPU, and stays for good if that fails. A
 * progressive load takes its place as soon as it has a shape, and is loading until that has its
 * textures.
 */
public final class Loader {
  /** Where a viewer stands with its last source. */
  public enum State {
    EMPTY,
    LOADING,
    READY,
    FAILED
  }

  private final Services services;
  private final Host host;
  private final RenderSettings renderSettings;
  private final LoadSteps steps;
  private State state = State.EMPTY;
  private @Nullable Load load;
  private @Nullable LoadedModel arriving;
  private @Nullable LoadedModel shown;
  private @Nullable Load shownLoad;
  private List<Message> layout = List.of();
  private boolean withCredentials;
  private boolean progressive;
  private boolean showsShape;

  Loader(Services services, Host host, RenderSettings renderSettings, LoadSteps steps) {
    this.services = services;
    this.host = host;
    this.renderSettings = renderSettings;
    this.steps = steps;
  }

  public State state() {
    return state;
  }

  public List<String> availableModels() {
    return load == null ? List.of() : load.models();
  }

  public void openUrl(String url) {
    start(Source.link(url, layout));
  }

  /**
   * Has each later link open together with other models. Each is a {@code url} and a {@code
   * placement}, and the first stands for the link. An empty list ends this.
   */
  public void setLayout(List<Message> models) {
    layout = models;
  }

  /** Whether later links show their shape while their images are still downloading. */
  public void setProgressive(boolean value) {
    progressive = value;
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

  @Nullable LoadedModel shown() {
    return shown;
  }

  /** The model on show, and the one on its way. */
  void forEachModel(Consumer<LoadedModel> action) {
    for (LoadedModel loaded : Arrays.<@Nullable LoadedModel>asList(shown, arriving)) {
      if (loaded != null) {
        action.accept(loaded);
      }
    }
  }

  /** Whether all that the load still lacks is a first frame: of its shape, or of the whole. */
  boolean awaitsFirstFrame() {
    return state == State.LOADING
        && load != null
        && shown != null
        && load.equals(shownLoad)
        && (!showsShape || shown.isComplete());
  }

  /** Whether the load has had a picture without all its textures. */
  boolean showsShape() {
    return showsShape;
  }

  /** The frame that was awaited is on screen. */
  void frameShown() {
    if (shown != null && !shown.isComplete()) {
      showsShape = true;
      host.shapeShown();
      return;
    }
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
    Load current = new Load(source, withCredentials, progressive, services, host);
    load = current;
    state = State.LOADING;
    showsShape = false;
    host.loadStarted(source.name(), source.url() == null);
    host.progressed(0);
    steps.expectModel();
    Cancellation cancellation = current.cancellation();
    Consumer<Failure> onFailure =
        failure -> {
          if (!cancellation.isCancelled()) {
            fail(failure);
          }
        };
    current.downloaded().listen(done -> {}, onFailure);
    current
        .run(earlier, renderSettings)
        .then(
            loaded -> {
              arriving = loaded;
              markShownAsLeaving(true);
              return steps.prepare(loaded, cancellation).map(done -> loaded);
            })
        .listen(
            loaded -> {
              if (!cancellation.isCancelled()) {
                arriving = null;
                shownLoad = current;
                replace(loaded);
              }
            },
            onFailure);
  }

  private void abandon() {
    // A finished load has nothing under way, and an export may still read its files.
    if (load != null && state != State.READY) {
      load.cancellation().cancel();
    }
    if (arriving != null) {
      markShownAsLeaving(false);
      arriving.releaseGpu();
      arriving = null;
    }
  }

  private void markShownAsLeaving(boolean leaving) {
    if (shown != null) {
      shown.setLeaving(leaving);
    }
  }

  private void replace(@Nullable LoadedModel next) {
    if (shown != null) {
      shown.releaseGpu();
    }
    shown = next;
    steps.replaced(next);
  }
}
