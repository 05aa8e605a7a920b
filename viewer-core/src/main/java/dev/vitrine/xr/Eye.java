package dev.vitrine.xr;

import dev.vitrine.gpu.Rect;
import dev.vitrine.scene.ViewWindow;
import org.joml.Matrix4dc;

/** One view of a device: its pose in the room, its lens, and its part of the frame buffer. */
public record Eye(Matrix4dc pose, Matrix4dc projection, Rect viewport) {
  /** The edges of the frustum at a distance of one. The engine chooses near and far for itself. */
  ViewWindow window() {
    return new ViewWindow(
        (projection.m20() - 1) / projection.m00(),
        (projection.m20() + 1) / projection.m00(),
        (projection.m21() - 1) / projection.m11(),
        (projection.m21() + 1) / projection.m11());
  }
}
