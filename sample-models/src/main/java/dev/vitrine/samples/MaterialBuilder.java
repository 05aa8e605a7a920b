package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;

/** A material. Colours are linear. */
public final class MaterialBuilder extends Part<MaterialBuilder> {
  /** The path of the base colour's texture, for {@link #texture} and {@link #set}. */
  public static final String COLOR_TEXTURE = "pbrMetallicRoughness/baseColorTexture";

  MaterialBuilder(ArrayNode materials) {
    super(materials);
  }

  @Override
  MaterialBuilder self() {
    return this;
  }

  public MaterialBuilder color(double red, double green, double blue) {
    return color(Rgba.of(red, green, blue));
  }

  public MaterialBuilder color(Rgba color) {
    return set(
        "pbrMetallicRoughness/baseColorFactor",
        color.red(),
        color.green(),
        color.blue(),
        color.alpha());
  }

  public MaterialBuilder metallic(double metallic) {
    return set("pbrMetallicRoughness/metallicFactor", metallic);
  }

  public MaterialBuilder roughness(double roughness) {
    return set("pbrMetallicRoughness/roughnessFactor", roughness);
  }

  public MaterialBuilder emissive(double red, double green, double blue) {
    return set("emissiveFactor", red, green, blue);
  }

  public MaterialBuilder colorTexture(TextureBuilder texture) {
    return texture(COLOR_TEXTURE, texture);
  }

  public MaterialBuilder metallicRoughnessTexture(TextureBuilder texture) {
    return texture("pbrMetallicRoughness/metallicRoughnessTexture", texture);
  }

  /** Puts a texture in any slot, such as {@code normalTexture} or one under {@code extensions/}. */
  public MaterialBuilder texture(String slot, TextureBuilder texture) {
    return set(slot + "/index", texture);
  }

  /** Sets the {@code offset}, {@code rotation} or {@code scale} of a slot's texture transform. */
  public MaterialBuilder transform(String slot, String property, Object... values) {
    return set(slot + "/extensions/KHR_texture_transform/" + property, values);
  }

  /** Sets a property of the extension {@code KHR_materials_<name>}. */
  public MaterialBuilder khr(String name, String path, Object... values) {
    return extension("KHR_materials_" + name, path, values);
  }

  public MaterialBuilder unlit() {
    return extension("KHR_materials_unlit");
  }

  public MaterialBuilder blend() {
    return set("alphaMode", "BLEND");
  }

  public MaterialBuilder mask(double cutoff) {
    return set("alphaMode", "MASK").set("alphaCutoff", cutoff);
  }

  public MaterialBuilder doubleSided() {
    return set("doubleSided", true);
  }
}
