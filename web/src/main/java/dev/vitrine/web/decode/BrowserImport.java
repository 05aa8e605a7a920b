package dev.vitrine.web.decode;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.web.json.BrowserJson;
import java.util.List;
import org.teavm.jso.JSObject;

/** The importer as it runs in a browser. Nothing is fetched or started until a file needs it. */
public final class BrowserImport {
  private final GltfImporter importer;
  private final ImageDecoder ktx2Transcoder;

  /** Takes the absolute URL of the folder that holds vitrine.js, ending in a slash. */
  public BrowserImport(String siteUrl, JSObject moved, Scheduler scheduler) {
    DecoderFiles files = new DecoderFiles(siteUrl + "decoders/", moved);
    WorkerPool basis = new WorkerPool(files, "basis.js", "Basis Universal");
    List<Extension> extensions =
        Extensions.all(
            new DracoWorkers(new WorkerPool(files, "draco.js", "Draco")),
            new MeshoptWorkers(new WorkerPool(files, "meshopt.js", "meshopt")),
            basis::warmUp);
    TangentGenerator tangents =
        new TangentWorkers(new WorkerPool(files, "tangents.js", "MikkTSpace"));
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
