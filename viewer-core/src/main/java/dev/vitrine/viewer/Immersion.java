package dev.vitrine.viewer;

import dev.vitrine.camera.Framing;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Target;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.SessionSettings;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import dev.vitrine.xr.PictureLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The engine's end of AR and VR. For the length of a session the device has the viewer's clock, and
 * each of its frames brings the views to draw. Where the model stands is not known here.
 */
public final class Immersion {
  private final Viewer viewer;
  private final RenderSettings settings;
  private final List<View> views = new ArrayList<>();
  private boolean active;
  private boolean passthrough;
  private double environmentTurn;

  Immersion(Viewer viewer, RenderSettings settings) {
    this.viewer = viewer;
    this.settings = settings;
  }

  /** With {@code overCamera} the real room shows behind the model, and no skybox. */
  public void begin(boolean overCamera) {
    active = true;
    passthrough = overCamera;
  }

  public void end() {
    active = false;
    settings.setSession(null);
    viewer.activeCamera().setEye(null, 1);
    viewer.lighting().setEstimate(null);
    viewer.invalidate();
  }

  /** The numbers of an {@code xr.Subject}. */
  public double[] subject() {
    Framing framing = viewer.camera().framing();
    Vector3dc center = framing.center();
    Vector3dc size = framing.size();
    return new double[] {
      center.x(),
      center.y(),
      center.z(),
      size.x(),
      size.y(),
      size.z(),
      viewer.camera().theta() - viewer.camera().turntable(),
      viewer.activeCamera().environmentTurn(),
      settings.askedShadowIntensity(),
      settings.sky() == null ? 0 : 1
    };
  }

  /**
   * Advances the viewer, and draws a picture in the {@link PictureLayout}. While the device is lost
   * in its room, the picture is empty.
   */
  public void frame(double milliseconds, Target target, double[] picture) {
    if (picture.length > 0) {
      read(picture, target);
    }
    try {
      viewer.step(milliseconds);
    } finally {
      // The target may be drawn into during its frame alone.
      views.clear();
    }
  }

  boolean isActive() {
    return active;
  }

  void draw(Renderer renderer) {
    if (!views.isEmpty()) {
      settings.setEnvironmentTurn(environmentTurn);
      viewer.frames().showViews(renderer, views);
    }
  }

  private void read(double[] picture, Target target) {
    int at = PictureLayout.HEADER;
    for (; views.size() < picture[PictureLayout.VIEW_COUNT]; at += PictureLayout.VIEW) {
      views.add(view(picture, at, target));
    }
    environmentTurn = picture[PictureLayout.ENVIRONMENT_TURN];
    double[] lines = Arrays.copyOfRange(picture, at, picture.length);
    settings.setSession(new SessionSettings(passthrough, picture[PictureLayout.SHADOW], lines));
    if (!views.isEmpty()) {
      ViewWindow window = views.get(0).window();
      viewer.activeCamera().setEye(views.get(0).viewpoint(), (window.right() - window.left()) / 2);
    }
  }

  private static View view(double[] picture, int at, Target target) {
    int edge = at + PictureLayout.WINDOW;
    int area = at + PictureLayout.VIEWPORT;
    double half = (picture[edge + 3] - picture[edge + 2]) / 2;
    Viewpoint eye = new Viewpoint();
    eye.setPose(
        vector(picture, at + PictureLayout.POSITION),
        vector(picture, at + PictureLayout.BACK),
        vector(picture, at + PictureLayout.UP));
    eye.setPerspective(2 * Math.atan(half));
    eye.setClipping(picture[PictureLayout.NEAR], Double.POSITIVE_INFINITY);
    double ratio = picture[PictureLayout.PIXEL_RATIO];
    return new View(
        eye,
        new ViewWindow(
            picture[edge] / half,
            picture[edge + 1] / half,
            picture[edge + 2] / half,
            picture[edge + 3] / half),
        target,
        new Rect(
            (int) picture[area],
            (int) picture[area + 1],
            (int) picture[area + 2],
            (int) picture[area + 3]),
        ratio,
        ratio);
  }

  private static Vector3d vector(double[] numbers, int at) {
    return new Vector3d(numbers[at], numbers[at + 1], numbers[at + 2]);
  }
}
