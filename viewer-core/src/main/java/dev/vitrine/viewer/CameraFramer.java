package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.camera.FramingMeasurer;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.inspect.BakedShadows;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Places and measures the model, and fits the camera and the ground to it. */
public final class CameraFramer {
  /** The box of a model that only sways or turns grows by up to this factor. */
  private static final double SLACK = 1.25;

  private final OrbitCamera camera;
  private final RenderSettings renderSettings;
  private final Scheduler scheduler;
  private final Runnable onChange;
  private @Nullable Model model;
  private Framing arriving = Framing.UNIT;
  private Placement placement = Placement.AS_AUTHORED;
  private Placement arrivingPlacement = placement;
  private int measurements;
  private boolean asModelViewer;

  /** How far the drawn bounds reached when the model was framed, and the most since. */
  private double framedReach;

  private double greatestReach;

  CameraFramer(
      OrbitCamera camera, RenderSettings renderSettings, Scheduler scheduler, Runnable onChange) {
    this.camera = camera;
    this.renderSettings = renderSettings;
    this.scheduler = scheduler;
    this.onChange = onChange;
  }

  /**
   * From now on the limits are firm, baked shadows are not measured, and turning or scaling the
   * model leaves the camera alone.
   */
  public void frameAsModelViewer() {
    asModelViewer = true;
    camera.settings().makeLimitsFirm();
  }

  public void setScene(@Nullable String name) {
    place(
        new Placement(
            name, placement.orientation(), placement.scale(), placement.unit(), placement.up()));
  }

  public void setOrientation(@Nullable String angles) {
    place(
        new Placement(
            placement.scene(), angles, placement.scale(), placement.unit(), placement.up()));
  }

  public void setScale(@Nullable String factors) {
    place(
        new Placement(
            placement.scene(), placement.orientation(), factors, placement.unit(), placement.up()));
  }

  public void setUnit(@Nullable String unit) {
    place(
        new Placement(
            placement.scene(), placement.orientation(), placement.scale(), unit, placement.up()));
  }

  public void setUpAxis(@Nullable String up) {
    place(
        new Placement(
            placement.scene(), placement.orientation(), placement.scale(), placement.unit(), up));
  }

  boolean isMeasuring() {
    return measurements > 0;
  }

  /** Places and measures a model that is not on show yet. */
  Task<Task.Done> expect(Model next, Cancellation cancellation) {
    placement.applyTo(next);
    arrivingPlacement = placement;
    return measure(next, cancellation)
        .map(
            framing -> {
              arriving = framing;
              return Task.Done.DONE;
            });
  }

  /** Takes over the model that was expected last, or none. */
  void adopt(@Nullable Model next) {
    model = next;
    if (next != null) {
      fit(next, arriving, true);
      if (!placement.equals(arrivingPlacement)) {
        placement.applyTo(next);
        update();
      }
    }
  }

  private void place(Placement next) {
    boolean refit = !asModelViewer || !Objects.equals(next.scene(), placement.scene());
    placement = next;
    if (model != null) {
      placement.applyTo(model);
      update(refit);
    }
  }

  /** Measures the model as it stands now, and fits the camera to it. */
  public Task<Task.Done> update() {
    return update(true);
  }

  private Task<Task.Done> update(boolean refit) {
    Model measured = model;
    if (measured == null) {
      return Task.done();
    }
    measurements++;
    Task<Task.Done> fitted =
        measure(measured, new Cancellation())
            .map(
                framing -> {
                  if (measured.equals(model)) {
                    fit(measured, framing, refit);
                  }
                  return Task.Done.DONE;
                });
    fitted.listen(done -> endMeasurement(), failure -> endMeasurement());
    return fitted;
  }

  /**
   * A clip may grow, move or reveal parts beyond the framing. The camera stays, but may then be
   * zoomed out until it takes them in. Boxes overstate a model, so they are only held to boxes.
   */
  void follow(Box drawn) {
    Framing framing = camera.framing();
    double reach = drawn.isEmpty() ? 0 : drawn.reachFrom(framing.center());
    if (framedReach == 0) {
      framedReach = Math.max(reach, framing.radius());
    }
    if (reach > greatestReach && Double.isFinite(reach)) {
      greatestReach = reach;
      camera.setGrowth(reach > SLACK * framedReach ? reach / framing.radius() : 1);
    }
  }

  private Task<Framing> measure(Model measured, Cancellation cancellation) {
    List<MeshRenderer> leftOut = asModelViewer ? BakedShadows.in(measured.scene()) : List.of();
    return FramingMeasurer.measure(
        measured.scene(), leftOut, camera.settings(), scheduler, cancellation);
  }

  private void endMeasurement() {
    measurements--;
    onChange.run();
  }

  private void fit(Model measured, Framing framing, boolean refit) {
    framedReach = 0;
    greatestReach = 0;
    camera.setGrowth(1);
    if (refit) {
      camera.frame(framing);
    } else {
      camera.remeasure(framing);
    }
    renderSettings.setModelRadius(camera.framing().radius());
    renderSettings.setGroundHeight(framing.floor());
    renderSettings.setWallDepth(framing.center().z() - framing.size().z() / 2);
    // The grid lies on the ground, and is laid out with the pose.
    measured.scene().markMoved();
  }
}
