package dev.vitrine.convert.ply;

import dev.vitrine.async.Task;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.convert.splat.Axes;
import dev.vitrine.convert.splat.SplatWriter;
import dev.vitrine.convert.splat.Splats;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.format.Converter;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;

/** PLY: Gaussian splats, a mesh, or a point cloud if there are no faces or edges. */
public final class Ply implements Converter {
  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    TextReader text = new TextReader(faults, files.content());
    PlyHeader header = new PlyHeader(faults, text);
    PlyElement vertices = verticesOf(header, faults);
    PlyRows rows = new PlyRows(faults, files.content(), text, header.encoding);
    if (PackedSplatPly.fits(vertices) || SplatPly.fits(vertices)) {
      rows.requireRoom(header.elements);
      Splats splats =
          PackedSplatPly.fits(vertices)
              ? new PackedSplatPly(rows, vertices, faults).read(header.elements, warnings)
              : new SplatPly(rows, vertices, faults, warnings).read(header.elements);
      rows.longRows.tell(faults, warnings);
      return Task.of(SplatWriter.write("PLY", splats, Axes.OF_TRAINING, faults, warnings));
    } else if (vertices.number("x") == PlyElement.ABSENT
        || vertices.number("y") == PlyElement.ABSENT) {
      throw text.damaged("the header gives the vertices no x and y");
    }
    Mesh mesh = new Mesh(faults);
    Shape shape = new PlyReader(rows, vertices, header.textures, mesh).read(header.elements);
    rows.longRows.tell(faults, warnings);
    if (header.encoding == PlyHeader.Encoding.TEXT && text.seekWord()) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          files.name()
              + " goes on at "
              + text.place()
              + ", after all that its header promises. The rest is left out.");
    }
    mesh.finish(warnings);
    SceneWriter scene = new SceneWriter("PLY", faults, warnings);
    scene.addNode(scene.root(), scene.write(mesh, shape));
    return Task.of(scene.finish(header.basis));
  }

  private static PlyElement verticesOf(PlyHeader header, Faults faults) {
    for (PlyElement element : header.elements) {
      if (element.name().equals("vertex")) {
        return element;
      }
    }
    throw faults.empty("its header has no element called vertex");
  }
}
