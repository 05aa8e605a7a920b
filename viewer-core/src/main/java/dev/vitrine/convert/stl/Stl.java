package dev.vitrine.convert.stl;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.format.Converter;
import dev.vitrine.format.MeshSignatures;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelFiles;
import java.util.List;

/**
 * STL, binary or text. The normals in the file are ignored: they are flat at best, and often zero
 * or wrong.
 */
public final class Stl implements Converter {
  /** As slicers and CAD programs mean it. */
  private static final Basis USUAL = new Basis(Basis.Unit.MILLIMETRE, Basis.Up.Z);

  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    Mesh mesh = new Mesh(faults);
    List<Shape> solids =
        MeshSignatures.isTextStl(FileHead.of(files.content()))
            ? new TextStl(faults, files.content(), mesh).read(warnings)
            : List.of(BinaryStl.read(faults, files.content(), mesh, warnings));
    mesh.finish(warnings);
    SceneWriter scene = new SceneWriter("STL", faults, warnings);
    solids.forEach(solid -> scene.addNode(scene.root(), scene.write(mesh, solid)));
    return Task.of(scene.finish(USUAL));
  }
}
