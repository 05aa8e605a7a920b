package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.mesh.MeshDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every extension that Vitrine reads. */
public final class Extensions {
  private Extensions() {}

  /**
   * Those that are written as well as read. Where two hold the same value, the later one counts.
   */
  public static List<MaterialExtension> ofMaterials() {
    return List.of(
        new Anisotropy(),
        new Clearcoat(),
        new DiffuseTransmission(),
        new Dispersion(),
        new EmissiveStrength(),
        new Ior(),
        new Iridescence(),
        new Sheen(),
        new Specular(),
        new SpecularGlossiness(),
        new Transmission(),
        new Volume());
  }

  /** Where several answer the same question, such as a texture's source, the first wins. */
  public static List<Extension> all(
      MeshDecoder draco, MeshoptDecoder meshopt, Runnable warmUpBasis) {
    List<Extension> all = new ArrayList<>(ofMaterials());
    Collections.addAll(
        all,
        new Unlit(),
        new Variants(),
        new AnimationPointer(),
        new GaussianSplatting(),
        new GpuInstancing(),
        new NodeVisibility(),
        new PunctualLights(),
        new TextureTransform(),
        new XmpMetadata(),
        new DracoCompression(draco),
        new MeshoptCompression("KHR_meshopt_compression", meshopt),
        new MeshoptCompression("EXT_meshopt_compression", meshopt),
        new MeshQuantization(),
        new ImageFormat("KHR_texture_basisu", warmUpBasis),
        new ImageFormat("EXT_texture_webp", () -> {}),
        new ImageFormat("EXT_texture_avif", () -> {}));
    return all;
  }
}
