package dev.vitrine.image;

/**
 * All the ways in which one image is read.
 *
 * @param color whether some map reads it as sRGB colour
 * @param data whether some map reads its numbers as they are
 * @param seeThrough whether its alpha masks or blends some material
 */
public record ImageUsage(boolean color, boolean data, boolean mipmapped, boolean seeThrough) {
  public static final ImageUsage MIPMAPPED_COLOR = new ImageUsage(true, false, true, false);

  public ImageUsage and(ImageUsage other) {
    return new ImageUsage(
        color || other.color,
        data || other.data,
        mipmapped || other.mipmapped,
        seeThrough || other.seeThrough);
  }
}
