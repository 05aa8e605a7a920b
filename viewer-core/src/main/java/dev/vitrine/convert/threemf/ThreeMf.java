package dev.vitrine.convert.threemf;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.format.Converter;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * 3MF: the core, and the extensions for materials and production. Each build item is a node, and an
 * object that is used again is written once.
 */
public record ThreeMf(ImageCodec codec) implements Converter {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_MODEL_PARTS = 10_000;

  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    return new Assembly(files, new MapBaker(files, codec, warnings), warnings).convert();
  }

  private static final class Assembly {
    private final Container container;
    private final MapBaker baker;
    private final Warnings warnings;
    private final Faults faults;
    private final SceneWriter scene;
    private final Map<String, ModelPart> parts = new HashMap<>();
    private final IdentityHashMap<ModelPart.Solid, SceneWriter.Written> written =
        new IdentityHashMap<>();

    Assembly(ModelFiles files, MapBaker baker, Warnings warnings) {
      this.container = new Container(files);
      this.baker = baker;
      this.warnings = warnings;
      this.faults = new Faults(files.name());
      this.scene = new SceneWriter("3MF", faults, warnings);
    }

    Task<Result> convert() {
      return container
          .rootPath()
          .then(this::read)
          .then(root -> readNamedBy(root).then(all -> baker.finish()).map(done -> write(root)));
    }

    private Task<ModelPart> read(String path) {
      return container
          .read(path)
          .map(
              file -> {
                ModelPart part =
                    new ModelPart(
                        path,
                        container.faultsOf(path),
                        file,
                        new Paints(container, baker, warnings),
                        warnings);
                parts.put(path, part);
                return part;
              });
    }

    /** Only the root may name other parts. */
    private Task<List<ModelPart>> readNamedBy(ModelPart root) {
      if (root.otherPaths.size() > MAX_MODEL_PARTS) {
        throw faults.tooMany(MAX_MODEL_PARTS, "model parts");
      }
      List<Task<ModelPart>> reads = new ArrayList<>();
      root.otherPaths.forEach(path -> reads.add(read(path)));
      return Task.all(reads);
    }

    private Result write(ModelPart root) {
      if (root.items.isEmpty()) {
        throw faults.empty("its build has no items");
      }
      root.items.forEach(item -> place(item, scene.root(), 0));
      if (!root.copyright.isEmpty()) {
        scene.setCopyright(root.copyright);
      }
      return scene.finish(new Basis(root.unit, Basis.Up.Z));
    }

    private void place(ModelPart.Use use, SceneWriter.Node parent, int depth) {
      ModelPart part = parts.get(use.path());
      ModelPart.Solid solid = part == null ? null : part.objects.get(use.id());
      if (solid == null) {
        throw use.faults()
            .damaged(use.place(), "it names object " + use.id() + ", which is not there");
      } else if (depth == MAX_DEPTH) {
        throw use.faults()
            .damaged(
                use.place(),
                "object "
                    + use.id()
                    + " is a part of itself, or lies deeper than the limit of "
                    + MAX_DEPTH
                    + " components");
      }
      SceneWriter.Node node = scene.addNode(parent, solid.shape().name());
      node.setMatrix(use.matrix());
      // Slicers keep their modifiers and support blockers as components of the type "other".
      if (solid.isOther() && depth > 0) {
        return;
      }
      scene.draw(
          node, written.computeIfAbsent(solid, added -> scene.write(solid.mesh(), solid.shape())));
      solid.components().forEach(component -> place(component, node, depth + 1));
    }
  }
}
