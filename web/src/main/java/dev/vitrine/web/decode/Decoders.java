package dev.vitrine.web.decode;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.part.Parts;
import dev.vitrine.web.json.BrowserJson;
import java.util.List;

/** The readers that need the decoders' workers. None is fetched until a file needs it. */
public record Decoders(Parts parts) {
  private static final String BASIS = "decoders/basis";

  public GltfImporter gltfImporter(Scheduler scheduler) {
    List<Extension> extensions =
        Extensions.all(
            new DracoWorkers(parts.workers("decoders/draco")),
            new MeshoptWorkers(parts.workers("decoders/meshopt")),
            parts.workers(BASIS)::warmUp);
    TangentGenerator tangents = new TangentWorkers(parts.workers("decoders/tangents"));
    return new GltfImporter(BrowserJson::parse, extensions, tangents, scheduler);
  }

  public ImageDecoder ktx2Transcoder() {
    return new BasisWorkers(parts.workers(BASIS));
  }
}
