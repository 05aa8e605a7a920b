package dev.vitrine.web.xr;

import dev.vitrine.gpu.Rect;
import dev.vitrine.xr.Eye;
import dev.vitrine.xr.LightEstimate;
import dev.vitrine.xr.Pointer;
import dev.vitrine.xr.RoomFrame;
import dev.vitrine.xr.RoomLight;
import dev.vitrine.xr.RoomScene;
import dev.vitrine.xr.SessionOptions;
import dev.vitrine.xr.Subject;
import dev.vitrine.xr.Support;
import dev.vitrine.xr.SurfaceHit;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Float64Array;

/**
 * The Java in webxr.js: one session's room. A frame is its eyes and pointers, then {@link
 * #advance}.
 */
public final class RoomExports {
  private static final int HARMONICS = 9;

  private final SessionOptions options;
  private final RoomLight light = new RoomLight();
  private List<Eye> eyes = new ArrayList<>();
  private List<Pointer> pointers = new ArrayList<>();
  private @Nullable RoomScene scene;
  private boolean scalable = true;
  private boolean litByRoom;

  private RoomExports(SessionOptions options) {
    this.options = options;
  }

  @JSExport
  public static RoomExports newRoom(
      String support, boolean handheld, boolean findsSurfaces, double pixelRatio) {
    return new RoomExports(
        new SessionOptions(Support.valueOf(support), handheld, findsSurfaces, pixelRatio));
  }

  @JSExport
  public void setScalable(boolean value) {
    scalable = value;
  }

  @JSExport
  public void addEye(
      Float32Array pose, Float32Array projection, int x, int y, int width, int height) {
    eyes.add(new Eye(matrix(pose), matrix(projection), new Rect(x, y, width, height)));
  }

  @JSExport
  public void addPointer(int id, Float32Array pose, boolean pressed, @Nullable Float32Array hit) {
    pointers.add(new Pointer(id, matrix(pose), pressed, surface(hit)));
  }

  @JSExport
  public Float64Array advance(
      double milliseconds, Float32Array head, @Nullable Float32Array gaze, Float64Array subject) {
    RoomFrame frame = new RoomFrame(milliseconds, matrix(head), eyes, pointers, surface(gaze));
    eyes = new ArrayList<>();
    pointers = new ArrayList<>();
    Subject model = Subject.read(subject.copyToJavaArray());
    if (scene == null) {
      scene = new RoomScene(options, model, frame);
    }
    scene.setScalable(scalable);
    scene.setLitByRoom(litByRoom);
    return Float64Array.copyFromJavaArray(scene.advance(frame, model));
  }

  @JSExport
  public boolean isPlaced() {
    return scene != null && scene.isPlaced();
  }

  /** The lamp is its direction and then its colour. Gives a new environment's URL, or null. */
  @JSExport
  public @Nullable String relight(Float32Array probe, Float32Array harmonics, Float32Array lamp) {
    List<Vector3dc> colors = new ArrayList<>();
    for (int i = 0; i < HARMONICS; i++) {
      colors.add(vector(harmonics, i));
    }
    litByRoom = true;
    return light.panoramaOf(
        new LightEstimate(matrix(probe), colors, vector(lamp, 0), vector(lamp, 1)));
  }

  private static @Nullable SurfaceHit surface(@Nullable Float32Array pose) {
    return pose == null ? null : SurfaceHit.at(matrix(pose));
  }

  private static Matrix4d matrix(Float32Array columns) {
    return new Matrix4d().set(columns.copyToJavaArray());
  }

  private static Vector3d vector(Float32Array numbers, int index) {
    return new Vector3d(
        numbers.get(3 * index), numbers.get(3 * index + 1), numbers.get(3 * index + 2));
  }
}
