package dev.vitrine.xr;

import dev.vitrine.gpu.Rect;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A device that starts 1.5 m above the floor and looks along -Z. It learns where the model is from
 * the pictures alone, as a person does.
 */
final class TestRoom {
  final Matrix4d head = new Matrix4d().translation(0, 1.5, 0);
  final RoomScene scene;
  Subject subject;
  SurfaceHit gaze;
  double[] picture;

  private final double nearAtTrueSize;
  private double milliseconds;

  TestRoom(SessionOptions options, Subject subject) {
    this.subject = subject;
    this.scene = new RoomScene(options, subject, frame());
    this.nearAtTrueSize =
        new PictureWriter(new PlacedModel(Support.NONE, subject), List.of())
            .finish(0, 0, 1)[PictureLayout.NEAR];
    hold();
  }

  static SurfaceHit floorAt(double x, double y, double z) {
    return new SurfaceHit(new Vector3d(x, y, z), new Vector3d(0, 1, 0));
  }

  /** Lets enough time pass, with these pointers, for the model to come to rest. */
  void hold(Pointer... pointers) {
    milliseconds += 10_000;
    picture = scene.advance(frame(pointers), subject);
  }

  /** A finger on the screen, over a point of the room. */
  Pointer finger(int id, double x, double y, double z) {
    Vector3d eye = head.getTranslation(new Vector3d());
    Matrix4d ray = new Matrix4d().lookAt(eye, new Vector3d(x, y, z), new Vector3d(0, 1, 0));
    return new Pointer(id, ray.invertAffine(), true, null);
  }

  double scale() {
    return nearAtTrueSize / picture[PictureLayout.NEAR];
  }

  /** Where a point of the model is seen to be. */
  Vector3d inRoom(double x, double y, double z) {
    Vector3d eye = ofView(PictureLayout.POSITION);
    Vector3d ahead = new Vector3d(eye).sub(ofView(PictureLayout.BACK).normalize());
    return new Matrix4d(head)
        .scale(scale())
        .lookAt(eye, ahead, ofView(PictureLayout.UP))
        .transformPosition(new Vector3d(x, y, z));
  }

  /** Where the model's +Z points. */
  Vector3dc facing() {
    return inRoom(0, 0, 1).sub(inRoom(0, 0, 0)).normalize();
  }

  int lines() {
    return (picture.length - PictureLayout.HEADER - PictureLayout.VIEW) / 7;
  }

  private Vector3d ofView(int field) {
    int at = PictureLayout.HEADER + field;
    return new Vector3d(picture[at], picture[at + 1], picture[at + 2]);
  }

  private RoomFrame frame(Pointer... pointers) {
    Eye eye = new Eye(head, new Matrix4d().perspective(1, 1, 0.1, 100), Rect.ofSize(64, 64));
    return new RoomFrame(milliseconds, head, List.of(eye), List.of(pointers), gaze);
  }
}
