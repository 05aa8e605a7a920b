package dev.vitrine.viewer;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.camera.Controls;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.camera.OrbitSettings;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.Look;
import dev.vitrine.render.Renderer;
import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * One viewer, as its host sees it: a model, a camera and a look, drawn only when one of them has
 * changed.
 */
public final class Viewer {
  /** After a stall, animation carries on from where it was instead of leaping. */
  private static final double LONGEST_STEP_SECONDS = 0.5;

  private static final double FIRST_STEP_SECONDS = 1.0 / 60;

  final Look look = new Look();
  final Presentation presentation = new Presentation();
  final Turntable turntable = new Turntable();
  final Lighting lighting;
  boolean reducedMotion;

  private final Host host;
  private final Loader loader;
  private final Painter painter;
  private final Framer framer;
  private final Wardrobe wardrobe;
  private final OrbitCamera camera = new OrbitCamera();
  private final Controls controls = new Controls(camera);
  private final Sight sight = new Sight(camera);
  private final List<Task<Task.Done>> waitingToSettle = new ArrayList<>();
  private int modelsShown;
  private boolean onScreen = true;
  private boolean cameraChanged;
  private boolean movedByUser;
  private double lastFrame = Double.NaN;

  public Viewer(Services services, Host host) {
    this.host = host;
    this.lighting = new Lighting(services, host, look, this::invalidate);
    this.painter = new Painter(host, services.scheduler(), sight.viewpoint);
    this.framer = new Framer(camera, look, presentation, services.scheduler(), this::invalidate);
    this.wardrobe = new Wardrobe(this, host, services.effects());
    this.loader = new Loader(services, host, look, new Staging());
  }

  /** A clip that has no name is called after its number. */
  public static List<String> clipNames(Asset asset) {
    List<String> names = new ArrayList<>();
    asset
        .clips()
        .forEach(
            clip -> names.add(clip.name().isEmpty() ? "animation_" + names.size() : clip.name()));
    return names;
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

  public Wardrobe wardrobe() {
    return wardrobe;
  }

  public Sight sight() {
    return sight;
  }

  public @Nullable Vector4dc section() {
    return look.section();
  }

  /** Grows whenever another model, or none, takes the stage. */
  public int modelsShown() {
    return modelsShown;
  }

  public @Nullable Exhibit exhibit() {
    return loader.shown();
  }

  /** Changes the model on show, if there is one. */
  public void withExhibit(Consumer<Exhibit> change) {
    Exhibit exhibit = exhibit();
    if (exhibit != null) {
      change.accept(exhibit);
      invalidate();
    }
  }

  public void setTimeScale(double scale) {
    presentation.timeScale = scale;
    withExhibit(presentation::applyClip);
  }

  public void resize(double cssWidth, double cssHeight, double pixelRatio) {
    painter.resize(
        (int) Math.round(cssWidth * pixelRatio), (int) Math.round(cssHeight * pixelRatio));
    look.setPixelRatio(pixelRatio);
    controls.setHeight(cssHeight);
    if (cssWidth > 0 && cssHeight > 0) {
      camera.setAspect(cssWidth / cssHeight);
      sight.aspect = cssWidth / cssHeight;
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

  /** Measures the model as it stands now, and fits the camera to it. */
  public Task<Task.Done> updateFraming() {
    return framer.update();
  }

  /**
   * Ends once loading and camera motion are over and the picture shows it. A turntable or a clip
   * does not hold it up.
   */
  public Task<Task.Done> whenSettled() {
    Task<Task.Done> settled = new Task<>();
    waitingToSettle.add(settled);
    host.requestFrame();
    return settled;
  }

  public void invalidate() {
    painter.invalidate();
    host.requestFrame();
  }

  /** Frees all that the viewer holds, as when its element is removed. */
  public void suspend() {
    loader.suspend();
    lighting.release();
    wardrobe.release();
  }

  /** The context was lost. Everything is made again once the host has new graphics. */
  public void contextLost() {
    lighting.release();
    painter.abandonFrame();
    wardrobe.contextLost();
    loader.forEachExhibit(
        exhibit -> {
          exhibit.moveOut();
          exhibit.moveIn();
        });
    if (loader.state() != Loader.State.EMPTY) {
      lighting.update();
    }
    invalidate();
  }

  /**
   * Advances by the time since the last frame, and draws if that or anything else has changed the
   * picture.
   */
  public void frame(double milliseconds) {
    double seconds =
        Double.isNaN(lastFrame)
            ? FIRST_STEP_SECONDS
            : Math.min((milliseconds - lastFrame) / 1000, LONGEST_STEP_SECONDS);
    boolean continuing = advance(seconds);
    lastFrame = continuing ? milliseconds : Double.NaN;
    if (continuing) {
      host.requestFrame();
    }
    paint();
    if (cameraChanged) {
      cameraChanged = false;
      host.cameraChanged(movedByUser);
    }
    if (!waitingToSettle.isEmpty() && isSettled()) {
      List<Task<Task.Done>> settled = new ArrayList<>(waitingToSettle);
      waitingToSettle.clear();
      settled.forEach(task -> task.complete(Task.Done.DONE));
    }
  }

  /** Brings the picture on screen up to date at once, waiting for shaders if it must. */
  public void drawNow() {
    Renderer renderer = drawableRenderer();
    if (renderer != null) {
      aim();
      painter.paintNow(renderer);
    }
  }

  /** Draws without waiting for the next frame, unless nobody would see it. */
  public void drawIfSeen() {
    paint();
  }

  void setCameraAttribute(OrbitSettings.Attribute attribute, @Nullable String value) {
    camera.set(attribute, value);
    movedByUser = false;
    cameraChanged = exhibit() != null;
  }

  void setWithCredentials(boolean value) {
    loader.setWithCredentials(value);
    lighting.setWithCredentials(value);
  }

  void placeModel() {
    framer.place();
  }

  /** Says whether there is more motion to come. */
  private boolean advance(double seconds) {
    Exhibit exhibit = exhibit();
    if (camera.isMoving() && (exhibit == null || !onScreen || reducedMotion)) {
      jumpCameraToGoal();
    }
    if (exhibit == null || !onScreen || loader.awaitsFirstFrame()) {
      return false;
    }
    if (controls.isHeld()) {
      turntable.interrupt();
    }
    double turn = turntable.advance(seconds);
    boolean restless = wardrobe.advance(seconds);
    if (camera.isMoving() || turn != 0 || restless || exhibit.animator().isPlaying()) {
      painter.invalidate();
    }
    cameraChanged |= camera.isMoving();
    camera.advance(seconds);
    camera.spin(turn);
    exhibit.animator().advance(seconds);
    return camera.isMoving() || turntable.enabled || restless || exhibit.animator().isPlaying();
  }

  private void paint() {
    if (loader.state() == Loader.State.LOADING || exhibit() != null) {
      lighting.update();
    }
    Renderer renderer = drawableRenderer();
    if (renderer == null) {
      return;
    }
    try {
      aim();
      if (loader.awaitsFirstFrame()) {
        paintFirstFrame(renderer);
      } else if (onScreen || !waitingToSettle.isEmpty()) {
        painter.paint(renderer);
      } else {
        renderer.rest();
      }
    } catch (RuntimeException e) {
      if (!wardrobe.takeOff(Failure.from(e))) {
        loader.suspend();
        loader.fail(Failure.from(e));
      }
    }
  }

  private void paintFirstFrame(Renderer renderer) {
    if (lighting.update().isEnded() && !framer.isMeasuring()) {
      painter.paintPatiently(
          renderer,
          () -> {
            if (loader.awaitsFirstFrame()) {
              presentation.applyAutoplay(requireNonNull(exhibit()));
              loader.finish();
            }
          });
    }
  }

  private @Nullable Renderer drawableRenderer() {
    Exhibit exhibit = exhibit();
    return exhibit == null || !lighting.isLit() ? null : exhibit.renderer();
  }

  private void aim() {
    sight.aim();
    wardrobe.describe(camera.framing());
    look.setEnvironmentTurn(sight.environmentTurn());
  }

  private boolean isSettled() {
    boolean drawn =
        exhibit() == null
            || (lighting.update().isEnded() && drawableRenderer() != null && painter.isCurrent());
    return loader.state() != Loader.State.LOADING
        && !framer.isMeasuring()
        && !camera.isMoving()
        && drawn;
  }

  private final class Staging implements Loader.Stagehand {
    @Override
    public void expectModel() {
      lighting.update();
    }

    @Override
    public Task<Task.Done> prepare(Exhibit exhibit, Cancellation cancellation) {
      presentation.applyVariant(exhibit.model());
      Task<Task.Done> measured = framer.expect(exhibit.model(), cancellation);
      Task<Task.Done> uploaded = exhibit.moveIn();
      return Task.all(List.of(uploaded, measured, lighting.update())).map(all -> Task.Done.DONE);
    }

    @Override
    public void replaced(@Nullable Exhibit exhibit) {
      modelsShown++;
      Model model = exhibit == null ? null : exhibit.model();
      sight.watch(model);
      framer.adopt(model);
      painter.abandonFrame();
      turntable.interrupt();
      if (exhibit == null) {
        host.showNothing();
        host.requestFrame();
        return;
      }
      presentation.applyVariant(exhibit.model());
      presentation.applyClip(exhibit);
      movedByUser = false;
      jumpCameraToGoal();
      // A page in a background tab gets no animation frames, and its model should still load.
      paint();
    }
  }
}
