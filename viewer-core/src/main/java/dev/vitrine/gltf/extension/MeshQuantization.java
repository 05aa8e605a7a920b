package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;

/**
 * Integer vertex attributes. There is nothing to read: any accessor may have any component type.
 */
final class MeshQuantization implements Extension {
  @Override
  public String name() {
    return "KHR_mesh_quantization";
  }
}
