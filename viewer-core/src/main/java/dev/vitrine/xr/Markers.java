package dev.vitrine.xr;

import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The lines that help a person find their way in a session. */
final class Markers {
  private static final double FOOTPRINT_MARGIN = 0.05;
  private static final double HAND_METRES = 0.025;
  private static final int FLOOR_REACH_METRES = 4;
  private static final double FLOOR_OPACITY = 0.25;
  private static final double IDLE_HAND_OPACITY = 0.5;

  private Markers() {}

  /** A frame round the face that rests on the floor or the wall. */
  static void addFootprint(PictureWriter picture, PlacedModel model) {
    Subject subject = model.subject();
    double margin = FOOTPRINT_MARGIN * subject.diameter();
    Vector3d half = new Vector3d(subject.size()).mul(0.5).add(margin, margin, margin);
    half.setComponent(model.support == Support.WALL ? 2 : 1, 0);
    Matrix4dc face = model.modelToRoom().translate(model.support.pivot(subject)).scale(half);
    for (int side = -1; side <= 1; side += 2) {
      picture.addLine(at(face, -1, side, side), at(face, 1, side, side), 1);
      picture.addLine(at(face, side, -1, -1), at(face, side, 1, 1), 1);
    }
  }

  /** An octahedron. */
  static void addHand(PictureWriter picture, Pointer hand) {
    double opacity = hand.pressed() ? 1 : IDLE_HAND_OPACITY;
    for (int edge = 0; edge < 12; edge++) {
      int axis = edge / 4;
      Vector3d from =
          new Vector3d().setComponent(axis, (edge & 1) == 0 ? HAND_METRES : -HAND_METRES);
      Vector3d to =
          new Vector3d().setComponent((axis + 1) % 3, (edge & 2) == 0 ? HAND_METRES : -HAND_METRES);
      picture.addLine(
          hand.pose().transformPosition(from), hand.pose().transformPosition(to), opacity);
    }
  }

  /** A grid of metres, so that there is something still to stand on. */
  static void addFloor(PictureWriter picture) {
    double reach = FLOOR_REACH_METRES;
    for (int i = -FLOOR_REACH_METRES; i <= FLOOR_REACH_METRES; i++) {
      picture.addLine(new Vector3d(i, 0, -reach), new Vector3d(i, 0, reach), FLOOR_OPACITY);
      picture.addLine(new Vector3d(-reach, 0, i), new Vector3d(reach, 0, i), FLOOR_OPACITY);
    }
  }

  private static Vector3d at(Matrix4dc space, double x, double y, double z) {
    return space.transformPosition(new Vector3d(x, y, z));
  }
}
