package dev.vitrine.e2e.harness;

import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * One page that picture tests share, because a new one costs a second and all its shaders. Each
 * {@link #show} starts from the same view: no tone mapping, a uniform white environment, and a
 * camera on +Z that sees the square from -1 to 1 of the plane z = 0.
 */
public final class Stage {
  public static final int SIZE = 96;

  /** Far enough that rays are nearly parallel: at most 0.1 from the axis for each unit along it. */
  public static final double DISTANCE = 10;

  private static final Build BUILD =
      Build.valueOf(System.getProperty("stage.build", BrowserEngine.CURRENT.build().name()));

  /** Each pixel of a traced picture costs a software renderer dearly. */
  public static final int TRACED_SIZE = 32;

  private static Stage shared;
  private static Stage forTracing;

  private final Site site = new Site();
  private final ViewerPage viewer;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private int models;

  private Stage(UnaryOperator<Visit> setUp) {
    viewer = setUp.apply(new Visit(site, page -> {})).build(BUILD).probeGl().open();
    reset();
  }

  static Stage shared() {
    if (shared == null || !shared.viewer.isOpen()) {
      shared = new Stage(visit -> visit.size(SIZE, SIZE));
    }
    return shared;
  }

  static Stage forTracing() {
    if (forTracing == null || !forTracing.viewer.isOpen()) {
      forTracing = new Stage(visit -> visit.size(TRACED_SIZE, TRACED_SIZE).onLlvmpipe());
    }
    return forTracing;
  }

  /**
   * The attributes that hold the camera at an orbit such as {@code 90deg 90deg}, with the stage's
   * lens.
   */
  public static Map<String, String> camera(String angles) {
    String orbit = angles + " " + DISTANCE + "m";
    String lens = Math.toDegrees(2 * Math.atan(1 / DISTANCE)) + "deg";
    return Map.of(
        "camera-target",
        "0m 0m 0m",
        "camera-orbit",
        orbit,
        "min-camera-orbit",
        orbit,
        "max-camera-orbit",
        orbit,
        "field-of-view",
        lens,
        "min-field-of-view",
        lens,
        "max-field-of-view",
        lens);
  }

  public Site site() {
    return site;
  }

  public ViewerPage viewer() {
    return viewer;
  }

  /** Sets an attribute, or leaves it out when the value is null, from the next picture on. */
  public Stage set(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  public Stage lookFrom(String angles) {
    attributes.putAll(camera(angles));
    return this;
  }

  /** Lights the model with an equirectangular picture of radiance. */
  public Stage environment(Picture.Paint radiance) {
    return set("environment-image", serveHdr(radiance));
  }

  /** As {@link #environment}, and shows it behind the model. */
  public Stage skybox(Picture.Paint radiance) {
    return environment(radiance).set("skybox-image", serveHdr(radiance));
  }

  public Snapshot show(GltfBuilder model) {
    return show(model.glb());
  }

  public Snapshot show(byte[] file) {
    return showUrl(site.serve("/model-" + models++, file));
  }

  public Snapshot showUrl(String url) {
    set("src", url).apply().awaitLoad();
    return redraw();
  }

  /** The same model again, under the attributes as they are now. */
  public Snapshot redraw() {
    apply().eval("viewer.jumpCameraToGoal()");
    return viewer.snapshot();
  }

  void reset() {
    attributes.clear();
    set("interaction-prompt", "none")
        .set("tone-mapping", "none")
        .lookFrom("0deg 90deg")
        .environment((u, v) -> Rgba.WHITE);
    viewer.forgetEvents();
  }

  private ViewerPage apply() {
    Map<String, String> present = new LinkedHashMap<>(attributes);
    present.values().removeIf(Objects::isNull);
    viewer.eval("harness.setAttributes(viewer, arg)", present);
    return viewer;
  }

  /** Equal pictures get equal URLs, so that the viewer keeps what it has prepared. */
  private String serveHdr(Picture.Paint radiance) {
    byte[] hdr = new Picture(64, 32, radiance).hdr();
    return site.serve("/" + UUID.nameUUIDFromBytes(hdr) + ".hdr", hdr);
  }
}
