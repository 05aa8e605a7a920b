package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.camera.Framing;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.camera.Surveyor;
import dev.vitrine.render.Look;
import dev.vitrine.scene.Model;
import org.jspecify.annotations.Nullable;

/** Measures the model, and fits the camera and the ground to it. */
final class Framer {
  private final OrbitCamera camera;
  private final Look look;
  private final Presentation presentation;
  private final Scheduler scheduler;
  private final Runnable onChange;
  private @Nullable Model model;
  private Framing arriving = Framing.UNIT;
  private String arrivingPlacement = "";
  private int surveys;

  Framer(
      OrbitCamera camera,
      Look look,
      Presentation presentation,
      Scheduler scheduler,
      Runnable onChange) {
    this.camera = camera;
    this.look = look;
    this.presentation = presentation;
    this.scheduler = scheduler;
    this.onChange = onChange;
  }

  boolean isMeasuring() {
    return surveys > 0;
  }

  /** Places and measures a model that is not on show yet. */
  Task<Task.Done> expect(Model next, Cancellation cancellation) {
    presentation.applyPlacement(next);
    arrivingPlacement = placement();
    return Surveyor.measure(next.scene(), camera.settings(), scheduler, cancellation)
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
      presentation.applyPlacement(model);
      update();
    }
  }

  Task<Task.Done> update() {
    Model measured = model;
    if (measured == null) {
      return Task.done();
    }
    surveys++;
    Task<Task.Done> fitted =
        Surveyor.measure(measured.scene(), camera.settings(), scheduler, new Cancellation())
            .map(
                framing -> {
                  if (measured.equals(model)) {
                    fit(measured, framing);
                  }
                  return Task.Done.DONE;
                });
    fitted.listen(done -> endSurvey(), failure -> endSurvey());
    return fitted;
  }

  private void endSurvey() {
    surveys--;
    onChange.run();
  }

  private void fit(Model measured, Framing framing) {
    camera.frame(framing);
    look.setGroundHeight(framing.floor());
    // The grid lies on the ground, and is laid out with the pose.
    measured.scene().markMoved();
  }

  private String placement() {
    return presentation.scene + "/" + presentation.orientation + "/" + presentation.scale;
  }
}
