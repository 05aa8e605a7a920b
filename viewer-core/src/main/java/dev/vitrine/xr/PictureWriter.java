package dev.vitrine.xr;

import dev.vitrine.gpu.Rect;
import dev.vitrine.scene.ViewWindow;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Writes one picture in the {@link PictureLayout}. It brings the eyes into the model's space, and
 * not the model into the room's, so all that the engine has merged and baked stays good.
 */
final class PictureWriter {
  private static final double NEAREST_METRES = 0.05;

  private final Matrix4dc roomToModel;
  private double[] numbers = new double[256];
  private int length = PictureLayout.HEADER;

  PictureWriter(PlacedModel model, List<Eye> eyes) {
    this.roomToModel = model.roomToModel();
    numbers[PictureLayout.NEAR] = NEAREST_METRES / model.scale();
    for (Eye eye : eyes) {
      if (eye.viewport().width() > 0 && eye.viewport().height() > 0) {
        addView(eye);
      }
    }
  }

  /** Takes its ends in the room's space. */
  void addLine(Vector3dc from, Vector3dc to, double opacity) {
    add(roomToModel.transformPosition(from, new Vector3d()));
    add(roomToModel.transformPosition(to, new Vector3d()));
    add(opacity);
  }

  double[] finish(double environmentTurn, double shadow, double pixelRatio) {
    numbers[PictureLayout.ENVIRONMENT_TURN] = environmentTurn;
    numbers[PictureLayout.SHADOW] = shadow;
    numbers[PictureLayout.PIXEL_RATIO] = pixelRatio;
    return Arrays.copyOf(numbers, length);
  }

  private void addView(Eye eye) {
    Matrix4d pose = roomToModel.mul(eye.pose(), new Matrix4d());
    ViewWindow window = eye.window();
    Rect area = eye.viewport();
    add(pose.m30(), pose.m31(), pose.m32());
    add(pose.m20(), pose.m21(), pose.m22());
    add(pose.m10(), pose.m11(), pose.m12());
    add(window.left(), window.right(), window.bottom(), window.top());
    add(area.x(), area.y(), area.width(), area.height());
    numbers[PictureLayout.VIEW_COUNT]++;
  }

  private void add(Vector3dc point) {
    add(point.x(), point.y(), point.z());
  }

  private void add(double... values) {
    if (length + values.length > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    System.arraycopy(values, 0, numbers, length, values.length);
    length += values.length;
  }
}
