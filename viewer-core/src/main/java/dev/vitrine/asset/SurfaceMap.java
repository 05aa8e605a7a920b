package dev.vitrine.asset;

/**
 * The textures that vary a surface, most telling first. Each scales its value, in glTF's channels.
 */
public enum SurfaceMap {
  BASE_COLOR("BaseColorMap", true),
  NORMAL("NormalMap", false),
  METALLIC_ROUGHNESS("MetallicRoughnessMap", false),
  SPECULAR_GLOSSINESS("SpecularGlossinessMap", true),
  EMISSIVE("EmissiveMap", true),
  SHEEN_COLOR("SheenColorMap", true),
  SPECULAR_COLOR("SpecularColorMap", true),
  DIFFUSE_TRANSMISSION_COLOR("DiffuseTransmissionColorMap", true),
  OCCLUSION("OcclusionMap", false),
  TRANSMISSION("TransmissionMap", false),
  CLEARCOAT_NORMAL("ClearcoatNormalMap", false),
  ANISOTROPY("AnisotropyMap", false),
  CLEARCOAT("ClearcoatMap", false),
  CLEARCOAT_ROUGHNESS("ClearcoatRoughnessMap", false),
  THICKNESS("ThicknessMap", false),
  DIFFUSE_TRANSMISSION("DiffuseTransmissionMap", false),
  IRIDESCENCE("IridescenceMap", false),
  IRIDESCENCE_THICKNESS("IridescenceThicknessMap", false),
  SPECULAR("SpecularMap", false),
  SHEEN_ROUGHNESS("SheenRoughnessMap", false);

  private final String parameter;
  private final boolean srgb;

  SurfaceMap(String parameter, boolean srgb) {
    this.parameter = parameter;
    this.srgb = srgb;
  }

  public String parameter() {
    return parameter;
  }

  public boolean isSrgb() {
    return srgb;
  }
}
