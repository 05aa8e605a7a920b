package dev.vitrine.convert.obj;

import dev.vitrine.async.Task;
import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.format.Converter;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;

/** Wavefront OBJ, with its MTL files. An object is a node, and its groups are its children. */
public record Obj(ImageCodec codec) implements Converter {
  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    Mesh mesh = new Mesh(faults);
    MtlLibraries libraries =
        new MtlLibraries(files, new MapBaker(files, codec, warnings), warnings);
    ObjParts parts = new ObjParts(faults);
    ObjReader reader = new ObjReader(faults, files.content(), mesh, parts, libraries);
    reader.read(warnings);
    mesh.finish(warnings);
    return libraries
        .fillIn()
        .map(
            done -> {
              SceneWriter scene = new SceneWriter("OBJ", faults, warnings);
              parts.writeTo(scene, mesh);
              return scene.finish(reader.basis());
            });
  }
}
