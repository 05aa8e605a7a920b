package dev.vitrine.inspect;

import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Finds the shadows that a model brings along: flat, see-through sheets that reach past all the
 * rest of it, under it or behind it.
 */
public final class BakedShadows {
  private static final double THINNESS = 0.01;
  private static final int Y = 1;
  private static final int Z = 2;

  private BakedShadows() {}

  public static List<MeshRenderer> in(Scene scene) {
    scene.update();
    List<MeshRenderer> sheets = new ArrayList<>();
    Box body = new Box();
    Matrix4d scratch = new Matrix4d();
    for (MeshRenderer mesh : scene.renderers()) {
      if (mesh.shapes().size() == 1
          && mesh.material(0).layer().isSeeThrough()
          && isFlat(boxOf(mesh))) {
        sheets.add(mesh);
      } else if (mesh.isShown()) {
        mesh.addBounds(scratch, body);
      }
    }
    sheets.removeIf(
        sheet -> body.isEmpty() || !(backs(boxOf(sheet), body, Y) || backs(boxOf(sheet), body, Z)));
    return sheets;
  }

  private static Box boxOf(MeshRenderer mesh) {
    Box box = new Box();
    mesh.addBounds(new Matrix4d(), box);
    return box;
  }

  private static boolean isFlat(Box box) {
    Vector3d size = box.size(new Vector3d());
    return Math.min(size.x, Math.min(size.y, size.z))
        <= THINNESS * Math.max(size.x, Math.max(size.y, size.z));
  }

  /**
   * Whether a sheet lies at the body's low end of an axis, and covers the body along the other two.
   */
  private static boolean backs(Box sheet, Box body, int axis) {
    boolean fits = true;
    for (int each = 0; each < 3; each++) {
      double low = body.min().get(each);
      double high = body.max().get(each);
      fits &=
          each == axis
              ? sheet.min().get(each) < low + THINNESS * (high - low)
              : sheet.min().get(each) <= low && sheet.max().get(each) >= high;
    }
    return fits;
  }
}
