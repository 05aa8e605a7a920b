package dev.vitrine.inspect;

import dev.vitrine.asset.Splats;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much geometry is drawn, counting every instance. */
public record GeometryCounts(double triangles, double vertices, double splats, int splatDegree) {
  public static GeometryCounts of(@Nullable MeshRenderer mesh) {
    return sum(mesh == null ? List.of() : List.of(mesh), false);
  }

  public static GeometryCounts shown(Scene scene) {
    scene.update();
    return sum(scene.renderers(), true);
  }

  private static GeometryCounts sum(List<MeshRenderer> meshes, boolean shownOnly) {
    double triangles = 0;
    double vertices = 0;
    double splats = 0;
    int degree = 0;
    for (MeshRenderer mesh : meshes) {
      double copies = shownOnly && !mesh.isShown() ? 0 : mesh.instanceCount();
      for (Shape shape : mesh.shapes()) {
        triangles += copies * shape.geometry().triangleCount();
        Splats cloud = shape.splats();
        if (cloud == null) {
          vertices += copies * shape.geometry().drawn().count();
        } else {
          splats += copies * cloud.count();
          degree = Math.max(degree, cloud.degree());
        }
      }
    }
    return new GeometryCounts(triangles, vertices, splats, degree);
  }
}
