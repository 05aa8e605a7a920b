package dev.vitrine.asset;

/**
 * The numbers that describe a surface, with the names by which effects know them. Colours are
 * linear.
 */
@SuppressWarnings("ImmutableEnumChecker") // The array is handed out only as a copy.
public enum SurfaceValue {
  BASE_COLOR("BaseColor", 1, 1, 1, 1),
  METALLIC("Metallic", 1),
  ROUGHNESS("Roughness", 1),
  GLOSSINESS("Glossiness", 1),
  EMISSIVE("Emissive", 0, 0, 0),
  EMISSIVE_STRENGTH("EmissiveStrength", 1),
  ALPHA_CUTOFF("AlphaCutoff", 0.5f),
  NORMAL_SCALE("NormalScale", 1),
  OCCLUSION_STRENGTH("OcclusionStrength", 1),
  /** Zero stands for an infinite index. */
  IOR("Ior", 1.5f),
  SPECULAR("Specular", 1),
  SPECULAR_COLOR("SpecularColor", 1, 1, 1),
  ANISOTROPY_STRENGTH("AnisotropyStrength", 0),
  ANISOTROPY_ROTATION("AnisotropyRotation", 0),
  IRIDESCENCE("Iridescence", 0),
  IRIDESCENCE_IOR("IridescenceIor", 1.3f),
  /** In nanometres. */
  IRIDESCENCE_THICKNESS_MIN("IridescenceThicknessMin", 100),
  IRIDESCENCE_THICKNESS_MAX("IridescenceThicknessMax", 400),
  SHEEN_COLOR("SheenColor", 0, 0, 0),
  SHEEN_ROUGHNESS("SheenRoughness", 0),
  CLEARCOAT("Clearcoat", 0),
  CLEARCOAT_ROUGHNESS("ClearcoatRoughness", 0),
  CLEARCOAT_NORMAL_SCALE("ClearcoatNormalScale", 1),
  TRANSMISSION("Transmission", 0),
  DIFFUSE_TRANSMISSION("DiffuseTransmission", 0),
  DIFFUSE_TRANSMISSION_COLOR("DiffuseTransmissionColor", 1, 1, 1),
  THICKNESS("Thickness", 0),
  /** Zero stands for an infinite distance. */
  ATTENUATION_DISTANCE("AttenuationDistance", 0),
  ATTENUATION_COLOR("AttenuationColor", 1, 1, 1),
  DISPERSION("Dispersion", 0);

  private final String parameter;
  private final float[] neutral;

  SurfaceValue(String parameter, float... neutral) {
    this.parameter = parameter;
    this.neutral = neutral;
  }

  public String parameter() {
    return parameter;
  }

  /** The value of a surface that does not state one. */
  public float[] neutral() {
    return neutral.clone();
  }
}
