package dev.vitrine.image;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the six faces of a cube texture in the images that are given for it, in the order +X, -X,
 * +Y, -Y, +Z, -Z.
 */
public final class CubeFaces {
  public static final int COUNT = 6;

  /** What every WebGL 2 device allows. */
  public static final int LONGEST_SIDE = 2048;

  /** The column and the row of each face in a cross that lies on its side. */
  private static final int[][] CROSS = {{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {3, 1}};

  private CubeFaces() {}

  /** Takes six squares, or one image: a row or a column of six, a cross, or one square for all. */
  public static List<Pixels> of(String texture, List<Pixels> images) {
    List<Pixels> faces = images.size() == 1 ? cut(images.get(0)) : images;
    boolean alike = faces.size() == COUNT;
    for (Pixels face : faces) {
      alike &= face.width() == face.height() && storageOf(face).equals(storageOf(faces.get(0)));
    }
    if (!alike || faces.get(0).width() > LONGEST_SIDE) {
      throw new Failure(
          ProblemCode.IMAGE_UNREADABLE,
          texture
              + " is a cube texture. Give it six squares of one size and kind, of up to "
              + LONGEST_SIDE
              + " pixels: as a list, as a KTX2 cube map, or in one image as a row, a column or a cross that is four wide.");
    }
    return faces;
  }

  private static List<Pixels> cut(Pixels image) {
    if (image.width() == image.height() || !(image instanceof Pixels.Bitmap bitmap)) {
      return Collections.nCopies(COUNT, image);
    }
    int width = image.width();
    int height = image.height();
    List<Pixels> faces = new ArrayList<>();
    for (int face = 0; face < COUNT; face++) {
      if (width == COUNT * height) {
        faces.add(bitmap.region(face * height, 0, height, height));
      } else if (height == COUNT * width) {
        faces.add(bitmap.region(0, face * width, width, width));
      } else if (3 * width == 4 * height) {
        int side = width / 4;
        faces.add(bitmap.region(CROSS[face][0] * side, CROSS[face][1] * side, side, side));
      }
    }
    return faces;
  }

  /** That of a cube with faces like this one, and with the mip levels that it brings. */
  public static Texture.Descriptor storageOf(Pixels face) {
    return face instanceof Pixels.Levels given
        ? Texture.Descriptor.cube(given.format(), face.width()).withLevels(given.levels().size())
        : Texture.Descriptor.cube(PixelFormat.RGBA8, face.width());
  }
}
