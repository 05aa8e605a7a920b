package dev.vitrine.trace;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.part.Message;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.trace.scene.Lens;
import dev.vitrine.trace.scene.Shot;
import dev.vitrine.trace.scene.Stage;
import dev.vitrine.trace.scene.Surroundings;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A viewer at one moment, as the engine's {@code TraceRequests} describes it. */
record SentView(Message sent) {
  /** In radii of the model: how far off the ground is still seen. */
  private static final double FARTHEST = 1e4;

  /** The same for how far before the model an orthographic view starts. */
  private static final double NEAREST = 8;

  private static final double WIDEST_APERTURE = 1;

  /** Differs whenever a shape or a light does. */
  String poseStamp() {
    return sent.number("model") + " " + sent.number("pose");
  }

  /** Differs whenever a material or one of its textures does, too. */
  String sceneStamp() {
    return poseStamp() + " " + sent.number("looks");
  }

  /** What is on that only the real-time picture can show. */
  @Nullable String obstacle() {
    if (sent.number("effects") > 0) {
      return "An effect is on, which only the real-time picture shows. Take it off.";
    } else if (sent.number("section") > 0) {
      return "A section is on, which only the real-time picture shows. Take it off.";
    } else if (sent.number("debugView") > 0) {
      return "A debug view is on, which only the real-time picture shows. Take it off.";
    } else if (sent.number("splats") > 0) {
      return "The model has Gaussian splats, which only the real-time picture shows.";
    }
    return null;
  }

  ToneMapping toneMapping() {
    return ToneMapping.values()[sent.number("toneMapping")];
  }

  Surroundings surroundings() {
    boolean studio = sent.texture("panorama").equals(sent.texture("environment"));
    return new Surroundings(
        sent.texture("environment"),
        studio ? null : sent.texture("panorama"),
        sent.has("sky") ? sent.texture("sky") : null,
        sent.texture("albedoTable"));
  }

  /** Of a model within this sphere. */
  Shot shot(Vector3dc origin, double radius) {
    Stage stage =
        new Stage(
            sent.real("environmentTurn"),
            sent.real("modelRadius"),
            sent.real("groundHeight") - origin.y(),
            Math.max(sent.real("shadowIntensity"), 0),
            sent.real("skyHeight"),
            -origin.y(),
            sent.real("exposure"));
    return new Shot(sent.number("width"), sent.number("height"), lens(origin, radius), stage);
  }

  private Lens lens(Vector3dc origin, double radius) {
    Vector3dc eye = vector("eye").sub(origin);
    Vector3dc back = vector("back");
    double depth = eye.dot(back);
    double aperture = Math.max(0, Math.min(sent.real("aperture"), WIDEST_APERTURE));
    double target = Double.isFinite(sent.real("target")) ? sent.real("target") : depth;
    double focus = Math.max(aperture > 0 ? focusDepth(target) : target, radius / FARTHEST);
    return new Lens(
        eye,
        vector("right"),
        vector("up"),
        back,
        sent.number("orthographic") == 1,
        sent.real("halfHeight"),
        Double.isFinite(sent.real("near")) ? sent.real("near") : depth - NEAREST * radius,
        Math.min(sent.real("far"), Math.abs(depth) + FARTHEST * radius),
        aperture * focus / 2,
        focus);
  }

  /** The attribute is a point, a distance, or neither. */
  private double focusDepth(double target) {
    Amount[] given = Amounts.parse(sent.text("focus"), 3);
    if (given[0].auto() || given[1].auto() || given[2].auto()) {
      double distance = given[0].resolve(target, target);
      return distance > 0 ? distance : target;
    }
    return vector("eye")
        .sub(given[0].absolute(), given[1].absolute(), given[2].absolute())
        .dot(vector("back"));
  }

  private Vector3d vector(String key) {
    return new Vector3d(sent.numbers(key));
  }
}
