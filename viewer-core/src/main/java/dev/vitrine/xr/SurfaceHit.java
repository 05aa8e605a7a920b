package dev.vitrine.xr;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A point of a real surface, in the room's space. */
public record SurfaceHit(Vector3dc position, Vector3dc normal) {
  /** A device's estimate of one surface wanders by less than this, in metres. */
  private static final double THICKNESS = 0.05;

  private static final double LEAST_COSINE = 0.95;

  /** WebXR gives a hit as a pose whose Y axis is the normal. */
  public static SurfaceHit at(Matrix4dc pose) {
    return new SurfaceHit(
        pose.getTranslation(new Vector3d()), new Vector3d(pose.m10(), pose.m11(), pose.m12()));
  }

  boolean isOnPlaneOf(SurfaceHit other) {
    return Math.abs(normal.dot(other.normal)) > LEAST_COSINE
        && Math.abs(position.sub(other.position, new Vector3d()).dot(other.normal)) < THICKNESS;
  }
}
