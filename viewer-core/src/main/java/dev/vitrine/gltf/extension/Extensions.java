package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.mesh.MeshDecoder;
import java.util.List;

/** Every extension that Vitrine reads. */
public final class Extensions {
  private Extensions() {}

  /** Where several answer the same question, such as a texture's source, the first wins. */
  public static List<Extension> all(
      MeshDecoder draco, MeshoptDecoder meshopt, Runnable warmUpBasis) {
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
        new Unlit(),
        new Variants(),
        new Volume(),
        new AnimationPointer(),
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
  }
}
