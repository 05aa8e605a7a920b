package dev.vitrine.xr;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A finger on the screen, as a ray into the room, or a hand.
 *
 * @param id the same for as long as it lasts
 * @param pose it points along -Z
 * @param hit the real surface that a finger is over
 */
public record Pointer(int id, Matrix4dc pose, boolean pressed, @Nullable SurfaceHit hit) {
  Vector3d position() {
    return pose.getTranslation(new Vector3d());
  }

  Vector3d direction() {
    return new Vector3d(-pose.m20(), -pose.m21(), -pose.m22());
  }
}
