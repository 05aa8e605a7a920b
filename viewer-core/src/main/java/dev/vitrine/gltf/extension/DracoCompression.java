package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.MeshDecoder;
import dev.vitrine.gltf.mesh.PrimitiveDraft;

/** A primitive's vertices and indices in one Draco stream. Fallback data is never fetched. */
final class DracoCompression implements Extension {
  private final MeshDecoder decoder;

  DracoCompression(MeshDecoder decoder) {
    this.decoder = decoder;
  }

  @Override
  public String name() {
    return "KHR_draco_mesh_compression";
  }

  @Override
  public void announce() {
    decoder.warmUp();
  }

  @Override
  public void readPrimitive(Property own, PrimitiveDraft primitive, ModelDraft model) {
    primitive.setCompression(
        new PrimitiveDraft.Compression(
            own, model.buffers().view(own.get("bufferView")), own.get("attributes"), decoder));
  }
}
