package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.camera.FramingMeasurer;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.Model;
import org.jspecify.annotations.Nullable;

/** Measures the model, and fits the camera and the ground to it. */
final class CameraFramer {
  private final OrbitCamera camera;
  private final RenderSettings renderSettings;
  private final ModelSettings modelSettings;
  private final Scheduler scheduler;
  private final Runnable onChange;
  private @Nullable Model model;
  private Framing arriving = Framing.UNIT;
  private String arrivingPlacement = "";
  private int measurements;

  CameraFramer(
      OrbitCamera camera,
      RenderSettings renderSettings,
      ModelSettings modelSettings,
      Scheduler scheduler,
      Runnable onChange) {
    this.camera = camera;
    this.renderSettings = renderSettings;
    this.modelSettings = modelSettings;
    this.scheduler = scheduler;
    this.onChange = onChange;
  }

  boolean isMeasuring() {
    return measurements > 0;
  }

  /** Places and measures a model that is not on show yet. */
  Task<Task.Done> expect(Model next, Cancellation cancellation) {
    modelSettings.applyPlacement(next);
    arrivingPlacement = placement();
    return FramingMeasurer.measure(next.scene(), camera.settings(), scheduler, cancellation)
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
      fit(next, arriving);
      if (!placement().equals(arrivingPlacement)) {
        place();
      }
    }
  }

  /** Follows a change of the model's scene, orientation or scale. */
  void place() {
    if (model != null) {
      modelSettings.applyPlacement(model);
      update();
    }
  }

  Task<Task.Done> update() {
    Model measured = model;
    if (measured == null) {
      return Task.done();
    }
    measurements++;
    Task<Task.Done> fitted =
        FramingMeasurer.measure(measured.scene(), camera.settings(), scheduler, new Cancellation())
            .map(
                framing -> {
                  if (measured.equals(model)) {
                    fit(measured, framing);
                  }
                  return Task.Done.DONE;
                });
    fitted.listen(done -> endMeasurement(), failure -> endMeasurement());
    return fitted;
  }

  private void endMeasurement() {
    measurements--;
    onChange.run();
  }

  private void fit(Model measured, Framing framing) {
    camera.frame(framing);
    renderSettings.setGroundHeight(framing.floor());
    // The grid lies on the ground, and is laid out with the pose.
    measured.scene().markMoved();
  }

  private String placement() {
    return modelSettings.scene + "/" + modelSettings.orientation + "/" + modelSettings.scale;
  }
}
