package dev.vitrine.viewer;

import dev.vitrine.async.Task;
import dev.vitrine.camera.Controls;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.camera.OrbitSettings;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One viewer, as its host sees it: a model, a camera and settings, drawn only when one of them has
 * changed.
 */
public final class Viewer {
  /** After a stall, animation carries on from where it was instead of leaping. */
  private static final double LONGEST_STEP_SECONDS = 0.5;

  private static final double FIRST_STEP_SECONDS = 1.0 / 60;

  private final Host host;
  private final Loader loader;
  private final LoadSteps loadSteps;
  private final FrameScheduler frames;
  private final CameraFramer framer;
  private final EffectCache effectCache;
  private final Lighting lighting;
  private final DeferredSettings deferredSettings;
  private final PathTracing pathTracing;
  private final RenderSettings renderSettings = new RenderSettings();
  private final Playback playback = new Playback();
  private final Turntable turntable = new Turntable();
  private final OrbitCamera camera = new OrbitCamera();
  private final Controls controls = new Controls(camera);
  private final ActiveCamera activeCamera = new ActiveCamera(camera);
  private final Immersion immersion = new Immersion(this, renderSettings);
  private final List<Task<Task.Done>> waitingToSettle = new ArrayList<>();
  private boolean reducedMotion;
  private boolean onScreen = true;
  private boolean splatsSorted;

  /** Whether the view or the pose changes with each frame, so that no order of splats is final. */
  private boolean everMoving;

  private boolean cameraChanged;
  private boolean movedByUser;
  private double lastFrame = Double.NaN;

  public Viewer(Services services, Host host) {
    this.host = host;
    this.lighting = new Lighting(services, host, renderSettings, this::invalidate);
    this.deferredSettings = new DeferredSettings(services.parts(), host, this::repaint);
    this.frames =
        new FrameScheduler(host, services.scheduler(), activeCamera.viewpoint(), this::drawFailed);
    this.framer = new CameraFramer(camera, renderSettings, services.scheduler(), this::invalidate);
    this.effectCache = new EffectCache(this, host, services.effects());
    this.pathTracing = new PathTracing(this, host, services.parts());
    this.loadSteps = new LoadSteps(this, host);
    this.loader = new Loader(services, host, renderSettings, loadSteps);
  }

  public Loader loader() {
    return loader;
  }

  public OrbitCamera camera() {
    return camera;
  }

  public Controls controls() {
    return controls;
  }

  public EffectCache effectCache() {
    return effectCache;
  }

  public ActiveCamera activeCamera() {
    return activeCamera;
  }

  public RenderSettings renderSettings() {
    return renderSettings;
  }

  public DeferredSettings deferredSettings() {
    return deferredSettings;
  }

  public PathTracing pathTracing() {
    return pathTracing;
  }

  public FrameScheduler frames() {
    return frames;
  }

  public Lighting lighting() {
    return lighting;
  }

  public CameraFramer framer() {
    return framer;
  }

  public Immersion immersion() {
    return immersion;
  }

  public Turntable turntable() {
    return turntable;
  }

  public Playback playback() {
    return playback;
  }

  /** Grows whenever another model, or none, is shown. */
  public int modelsShown() {
    return loadSteps.modelsShown();
  }

  public @Nullable LoadedModel loadedModel() {
    return loader.shown();
  }

  /** Changes the model on show, if there is one. */
  public void withModel(Consumer<LoadedModel> change) {
    LoadedModel loaded = loadedModel();
    if (loaded != null) {
      change.accept(loaded);
      invalidate();
    }
  }

  /** Applies to this model and to later ones. */
  public void setVariant(@Nullable String name) {
    loadSteps.setVariant(name);
  }

  public void setOrbitSetting(OrbitSettings.Attribute attribute, @Nullable String value) {
    camera.set(attribute, value);
    movedByUser = false;
    cameraChanged = loadedModel() != null;
  }

  /** Under reduced motion the camera does not ease. */
  public void setReducedMotion(boolean value) {
    reducedMotion = value;
  }

  public void setWithCredentials(boolean value) {
    loader.setWithCredentials(value);
    lighting.setWithCredentials(value);
  }

  public void resize(double cssWidth, double cssHeight, double pixelRatio) {
    frames.resize(cssWidth, cssHeight, pixelRatio);
    controls.setHeight(cssHeight);
    if (cssWidth > 0 && cssHeight > 0) {
      camera.setAspect(cssWidth / cssHeight);
      activeCamera.setAspect(cssWidth / cssHeight);
    }
    invalidate();
  }

  /** Off screen, a viewer neither animates nor draws, and holds no frame buffers. */
  public void setOnScreen(boolean visible) {
    onScreen = visible;
    host.requestFrame();
  }

  /** To be called after the controls have used some input. */
  public void handled() {
    movedByUser = true;
    turntable.interrupt();
    host.requestFrame();
  }

  public void jumpCameraToGoal() {
    cameraChanged |= camera.isMoving();
    camera.jump();
    invalidate();
  }

  /**
   * Ends once loading and camera motion are over and the final picture shows it. A turntable or a
   * clip does not hold it up.
   */
  public Task<Task.Done> whenSettled() {
    Task<Task.Done> settled = new Task<>();
    waitingToSettle.add(settled);
    host.requestFrame();
    return settled;
  }

  public void invalidate() {
    frames.invalidate();
    host.requestFrame();
  }

  /** Frees all that the viewer holds, as when its element is removed. */
  public void suspend() {
    pathTracing.release();
    loader.suspend();
    lighting.release();
    effectCache.release();
  }

  /** The context was lost. Everything is made again once the host has new graphics. */
  public void contextLost() {
    pathTracing.release();
    lighting.release();
    frames.abandonFrame();
    effectCache.contextLost();
    loader.forEachModel(
        loaded -> {
          loaded.releaseGpu();
          loaded.upload();
        });
    if (loader.state() != Loader.State.EMPTY) {
      lighting.update();
    }
    invalidate();
  }

  /** Nothing more can be drawn. The next source tries again. */
  public void graphicsFailed(Failure failure) {
    pathTracing.release();
    lighting.release();
    if (loadedModel() != null) {
      loader.suspend();
      loader.fail(failure);
    }
  }

  /**
   * Advances by the time since the last frame, and draws if that or anything else has changed the
   * picture. During an AR or VR session the device has the clock, and this does nothing.
   */
  public void frame(double milliseconds) {
    if (!immersion.isActive()) {
      step(milliseconds);
    }
  }

  void step(double milliseconds) {
    double seconds =
        Double.isNaN(lastFrame)
            ? FIRST_STEP_SECONDS
            : Math.min((milliseconds - lastFrame) / 1000, LONGEST_STEP_SECONDS);
    boolean continuing = advance(seconds);
    lastFrame = continuing ? milliseconds : Double.NaN;
    if (continuing) {
      host.requestFrame();
    }
    frames.tick(milliseconds);
    paint();
    boolean refined = pathTracing.step(restingRenderer()) || continuing;
    if (cameraChanged) {
      cameraChanged = false;
      host.cameraChanged(movedByUser);
    }
    if (!waitingToSettle.isEmpty() && refined && isSettled()) {
      List<Task<Task.Done>> settled = new ArrayList<>(waitingToSettle);
      waitingToSettle.clear();
      settled.forEach(task -> task.complete(Task.Done.DONE));
    }
  }

  /** Brings the picture on screen up to date at once, waiting for shaders if it must. */
  public void drawNow() {
    Renderer renderer = drawableRenderer();
    if (renderer != null) {
      aim(renderer);
      frames.drawNow(renderer);
    }
  }

  /** Draws without waiting for the next frame, unless nobody would see it. */
  public void drawIfSeen() {
    paint();
  }

  /** Puts the camera where its settings say, as for a new model. */
  void resetCamera() {
    movedByUser = false;
    jumpCameraToGoal();
  }

  /** Says whether there is more motion to come. */
  private boolean advance(double seconds) {
    LoadedModel loaded = loadedModel();
    if (camera.isMoving() && (loaded == null || !onScreen || reducedMotion)) {
      jumpCameraToGoal();
    }
    if (loaded == null || !(onScreen || immersion.isActive()) || loader.awaitsFirstFrame()) {
      return false;
    }
    if (controls.isHeld()) {
      turntable.interrupt();
    }
    double turn = turntable.advance(seconds);
    everMoving = turn != 0 || loaded.animator().isPlaying();
    boolean restless = effectCache.advance(seconds);
    if (camera.isMoving() || turn != 0 || restless || loaded.animator().isPlaying()) {
      frames.invalidate();
    }
    cameraChanged |= camera.isMoving();
    camera.advance(seconds);
    camera.spin(turn);
    loaded.animator().advance(seconds);
    return camera.isMoving() || turntable.isEnabled() || restless || loaded.animator().isPlaying();
  }

  /** A page in a background tab gets no animation frames, and its model should still load. */
  void repaint() {
    invalidate();
    if (loader.awaitsFirstFrame()) {
      paint();
    }
  }

  private void paint() {
    if (loader.state() == Loader.State.LOADING || loadedModel() != null) {
      lighting.update();
    }
    Renderer renderer = drawableRenderer();
    if (renderer == null) {
      return;
    }
    try {
      aim(renderer);
      if (loader.awaitsFirstFrame()) {
        loadSteps.paintFirstFrame(renderer);
      } else if (immersion.isActive()) {
        immersion.draw(renderer);
      } else if (onScreen || !waitingToSettle.isEmpty()) {
        frames.drawIfNeeded(renderer, !waitingToSettle.isEmpty() && !camera.isMoving());
      } else {
        frames.rest(renderer);
      }
      if (!loader.awaitsFirstFrame()) {
        framer.follow(renderer.bounds());
      }
    } catch (RuntimeException e) {
      drawFailed(Failure.from(e));
    }
  }

  private void drawFailed(Failure failure) {
    if (!effectCache.removeAfter(failure)) {
      graphicsFailed(failure);
    }
  }

  private @Nullable Renderer drawableRenderer() {
    LoadedModel loaded = loadedModel();
    return loaded == null || !lighting.isLit() ? null : loaded.renderer();
  }

  /** The renderer, if its picture is final and someone is looking. */
  private @Nullable Renderer restingRenderer() {
    LoadedModel loaded = loadedModel();
    boolean watched = (onScreen || !waitingToSettle.isEmpty()) && !immersion.isActive();
    return loaded != null && watched && !loaded.animator().isPlaying() && isSettled()
        ? loaded.renderer()
        : null;
  }

  /** Whether they are in order for the camera as it was last aimed, or there are none. */
  boolean areSplatsSorted() {
    return splatsSorted;
  }

  private void aim(Renderer renderer) {
    Viewpoint eye = activeCamera.aim();
    SplatStore splats = renderer.splats();
    splatsSorted = splats == null || splats.sortFor(eye);
    effectCache.describe(camera.framing());
    renderSettings.setEnvironmentTurn(activeCamera.environmentTurn());
  }

  private boolean isSettled() {
    boolean drawn =
        loadedModel() == null
            || (lighting.update().isEnded()
                && drawableRenderer() != null
                && ((frames.isFinished() && (splatsSorted || everMoving)) || immersion.isActive()));
    return loader.state() != Loader.State.LOADING
        && !framer.isMeasuring()
        && !deferredSettings.areWaiting()
        && !camera.isMoving()
        && drawn;
  }
}
