package dev.vitrine.convert.ply;

import static dev.vitrine.convert.ply.PlyElement.ABSENT;

import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.splat.Splats;
import dev.vitrine.problem.Warnings;
import java.util.List;

/**
 * Splats as 3D Gaussian Splatting saves them, with the numbers that it trains: scales as
 * logarithms, opacity as a logit, and a quaternion of any length with w first.
 */
final class SplatPly {
  private final PlyRows rows;
  private final PlyElement vertices;
  private final int[] position;
  private final int[] rotation;
  private final int[] scale;
  private final int[] color;
  private final int opacity;

  /** The level of white where the colours are plain ones; zero where they are coefficients. */
  private final int white;

  private final PlyHarmonics harmonics;
  private final Splats splats;

  SplatPly(PlyRows rows, PlyElement vertices, Faults faults, Warnings warnings) {
    this.rows = rows;
    this.vertices = vertices;
    position = rows.columns(vertices, "x", "y", "z");
    rotation = rows.columns(vertices, "rot_1", "rot_2", "rot_3", "rot_0");
    // 2D Gaussian Splatting saves discs.
    scale =
        vertices.number("scale_2") == ABSENT
            ? rows.columns(vertices, "scale_0", "scale_1")
            : rows.columns(vertices, "scale_0", "scale_1", "scale_2");
    boolean plain = vertices.number("f_dc_0") == ABSENT && vertices.number("red") != ABSENT;
    color =
        plain
            ? rows.columns(vertices, "red", "green", "blue")
            : rows.columns(vertices, "f_dc_0", "f_dc_1", "f_dc_2");
    white = !plain ? 0 : vertices.properties().get(color[0]).type().isFloat() ? 1 : 255;
    opacity = vertices.number("opacity");
    harmonics = new PlyHarmonics(vertices);
    splats = new Splats(vertices.count(), harmonics.degree(), faults, warnings);
  }

  static boolean fits(PlyElement vertices) {
    return vertices.number("f_dc_0") != ABSENT
        || (vertices.number("scale_0") != ABSENT && vertices.number("rot_0") != ABSENT);
  }

  Splats read(List<PlyElement> elements) {
    for (PlyElement element : elements.subList(0, elements.indexOf(vertices))) {
      rows.forEach(element, () -> {});
    }
    rows.forEachAsFloats(vertices, this::readRow);
    return splats;
  }

  private void readRow(int splat, float[] values, int start) {
    for (int i = 0; i < 3; i++) {
      splats.positions[3 * splat + i] = values[start + position[i]];
      float level = values[start + color[i]];
      splats.harmonics[0][3 * splat + i] = white == 0 ? level : Splats.coefficientOf(level / white);
    }
    for (int i = 0; i < scale.length; i++) {
      splats.scales[3 * splat + i] = (float) Math.exp(values[start + scale[i]]);
    }
    for (int i = 0; i < 4; i++) {
      splats.rotations[4 * splat + i] = values[start + rotation[i]];
    }
    splats.opacities[splat] = opacity == ABSENT ? 1 : Splats.opacityOf(values[start + opacity]);
    harmonics.copy(values, start, 1, 0, splats, splat);
  }
}
