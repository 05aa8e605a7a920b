package dev.vitrine.page.link;

import dev.vitrine.page.space.Vector;
import dev.vitrine.page.text.Figures;

/** Where the orbit camera stands, in radians and metres, and the attributes that put it there. */
public record OrbitPose(double theta, double phi, double radius, Vector target) {
  /** A hundred-thousandth of the camera's distance is far less than a pixel. */
  private static final int DIGITS = 6;

  public String orbitAttribute() {
    return degrees(theta) + " " + degrees(phi) + " " + length(radius);
  }

  public String targetAttribute() {
    return pointAttribute(target);
  }

  /** Any point, as exactly as it can be seen from here. */
  public String pointAttribute(Vector point) {
    return length(point.x()) + " " + length(point.y()) + " " + length(point.z());
  }

  public OrbitPose turned(double radians) {
    return new OrbitPose(theta + radians, phi, radius, target);
  }

  private static String degrees(double radians) {
    return Figures.rounded(Math.toDegrees(radians), 2) + "deg";
  }

  private String length(double metres) {
    return Figures.rounded(metres, Figures.decimalsFor(radius, DIGITS)) + "m";
  }
}
