package dev.vitrine.gltf;

import dev.vitrine.asset.Asset;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.document.Container;
import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.document.Resources;
import dev.vitrine.gltf.document.Versions;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.gltf.texture.ImageListener;
import dev.vitrine.gltf.texture.Textures;
import dev.vitrine.json.JsonFile;
import dev.vitrine.json.JsonParser;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.List;

/** Turns a glTF or GLB file into an {@link Asset}. It keeps nothing between files. */
public final class GltfImporter {
  private final JsonParser parser;
  private final ExtensionSet extensions;
  private final TangentGenerator tangents;
  private final Scheduler scheduler;

  public GltfImporter(
      JsonParser parser,
      List<Extension> extensions,
      TangentGenerator tangents,
      Scheduler scheduler) {
    this.parser = parser;
    this.extensions = new ExtensionSet(extensions);
    this.tangents = tangents;
    this.scheduler = scheduler;
  }

  /**
   * Ends once the geometry is ready and each image in use has arrived or been warned of. A
   * progressive model does not wait for its images.
   */
  public Task<Asset> read(
      ModelFiles files, ImageListener images, Warnings warnings, Cancellation cancellation) {
    ImportReport report = new ImportReport(files.name(), warnings);
    return Task.attempt(
        () -> {
          Container container = Container.open(files.name(), files.content());
          Resources resources = new Resources(files, container.binary());
          return JsonFile.read(
                  files.name(), container.json(), parser, report, scheduler, cancellation)
              .then(
                  json ->
                      read(Property.root(json, report), resources, images, report, cancellation));
        });
  }

  private Task<Asset> read(
      Property root,
      Resources resources,
      ImageListener images,
      ImportReport report,
      Cancellation cancellation) {
    Versions.check(report.fileName(), root);
    List<String> used = extensions.announce(root, report);
    ModelDraft model =
        new ModelDraft(
            root, extensions, resources, new WorkQueue(scheduler, cancellation), cancellation);
    Textures textures =
        new Textures(
            root,
            model.buffers(),
            resources,
            texture -> extensions.all(texture, Extension::textureSource),
            images,
            cancellation);
    return new ModelReader(
            model, textures, tangents, new WorkQueue(scheduler, cancellation), report)
        .read(used);
  }
}
