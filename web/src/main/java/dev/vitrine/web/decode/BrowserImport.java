package dev.vitrine.web.decode;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.gltf.TangentGenerator;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.web.json.BrowserJson;
import java.util.List;

/** The importer as it runs in a browser. Nothing is fetched or started until a file needs it. */
public final class BrowserImport {
  private final GltfImporter importer;
  private final ImageDecoder ktx2Transcoder;

  /** Takes the absolute URL of the folder that holds vitrine.js, ending in a slash. */
  public BrowserImport(String siteUrl, Scheduler scheduler) {
    String folder = siteUrl + "decoders/";
    WorkerPool basis = new WorkerPool(folder, "basis.js", "Basis Universal");
    List<Extension> extensions =
        Extensions.all(
            new DracoWorkers(new WorkerPool(folder, "draco.js", "Draco")),
            new MeshoptWorkers(new WorkerPool(folder, "meshopt.js", "meshopt")),
            basis::warmUp);
    TangentGenerator tangents =
        new TangentWorkers(new WorkerPool(folder, "tangents.js", "MikkTSpace"));
    importer = new GltfImporter(BrowserJson::parse, extensions, tangents, scheduler);
    ktx2Transcoder = new BasisWorkers(basis);
  }

  public GltfImporter importer() {
    return importer;
  }

  public ImageDecoder ktx2Transcoder() {
    return ktx2Transcoder;
  }
}
