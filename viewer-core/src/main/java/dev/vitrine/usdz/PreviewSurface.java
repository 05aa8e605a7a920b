package dev.vitrine.usdz;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.image.raster.Raster;
import dev.vitrine.usdz.ShaderInput.Encoding;
import dev.vitrine.usdz.ShaderInput.Lookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The UsdPreviewSurface that comes nearest to a surface. It keeps to what Quick Look reads of one:
 * a texture may be scaled unless it holds normals, has no bias, and only one in a material is
 * packed. What goes beyond that is baked into an image of its own.
 */
final class PreviewSurface {
  private static final int RED = 0;
  private static final int GREEN = 1;
  private static final int BLUE = 2;

  /** Nothing refracts in Quick Look, so clear glass keeps some opacity to be seen by. */
  private static final float MOST_TRANSMITTED = 0.75f;

  private final Surface surface;
  private final List<ShaderInput> inputs = new ArrayList<>();

  PreviewSurface(Surface surface) {
    this.surface = surface;
    if (has(Feature.UNLIT)) {
      addUnlit();
      return;
    }
    addOpacity(has(Feature.SPECULAR_GLOSSINESS) ? addSpecularGlossiness() : addMetallicRoughness());
    addNormal();
    addEmissive();
    if (map(SurfaceMap.OCCLUSION) != null) {
      float strength = number(SurfaceValue.OCCLUSION_STRENGTH);
      addScalar("occlusion", SurfaceMap.OCCLUSION, RED, strength, 1 - strength);
    }
    if (has(Feature.CLEARCOAT)) {
      addScalar("clearcoat", SurfaceMap.CLEARCOAT, RED, number(SurfaceValue.CLEARCOAT), 0);
      float roughness = number(SurfaceValue.CLEARCOAT_ROUGHNESS);
      addScalar("clearcoatRoughness", SurfaceMap.CLEARCOAT_ROUGHNESS, GREEN, roughness, 0);
    }
    // glTF's zero, for an infinite index, has no counterpart.
    if (number(SurfaceValue.IOR) >= 1) {
      inputs.add(ShaderInput.constant("ior", number(SurfaceValue.IOR)));
    }
  }

  Surface surface() {
    return surface;
  }

  List<ShaderInput> inputs() {
    return inputs;
  }

  /** What its meshes must have. The base colour's come first, for a reader that takes only one. */
  List<UvSet> uvSets() {
    List<UvSet> sets = new ArrayList<>();
    for (ShaderInput input : inputs) {
      if (input.lookup() != null && !sets.contains(UvSet.of(input.lookup().use()))) {
        sets.add(UvSet.of(input.lookup().use()));
      }
    }
    return sets;
  }

  /** All of its colour is its own light, and at an index of one it reflects none. */
  private void addUnlit() {
    addOpacity(addBaseColor("emissiveColor"));
    inputs.add(ShaderInput.constant("diffuseColor", 0, 0, 0));
    inputs.add(ShaderInput.constant("metallic", 0));
    inputs.add(ShaderInput.constant("roughness", 1));
    inputs.add(ShaderInput.constant("ior", 1));
  }

  /** Gives the read of the base colour, if it has a texture. So do the next two. */
  private @Nullable Lookup addBaseColor(String name) {
    float[] factor = surface.value(SurfaceValue.BASE_COLOR);
    Lookup color = colorLookup(SurfaceMap.BASE_COLOR, factor);
    inputs.add(new ShaderInput(name, Arrays.copyOf(factor, 3), color));
    return color;
  }

  private @Nullable Lookup addMetallicRoughness() {
    Lookup color = addBaseColor("diffuseColor");
    addScalar("metallic", SurfaceMap.METALLIC_ROUGHNESS, BLUE, number(SurfaceValue.METALLIC), 0);
    addScalar("roughness", SurfaceMap.METALLIC_ROUGHNESS, GREEN, number(SurfaceValue.ROUGHNESS), 0);
    return color;
  }

  private @Nullable Lookup addSpecularGlossiness() {
    Vector3d diffuse = new Vector3d(surface.value(SurfaceValue.BASE_COLOR));
    Vector3d specular = new Vector3d(surface.value(SurfaceValue.SPECULAR_COLOR));
    Vector3d base = new Vector3d();
    float metal = (float) SpecularToMetal.convert(diffuse, specular, base);
    TextureUse diffuseMap = map(SurfaceMap.BASE_COLOR);
    TextureUse specularMap = map(SurfaceMap.SPECULAR_GLOSSINESS);
    TextureUse use = diffuseMap != null ? diffuseMap : specularMap;
    Lookup color = null;
    Lookup metalness = null;
    if (use != null) {
      int first = diffuseMap != null ? diffuseMap.image() : Asset.NONE;
      int second = specularMap != null ? specularMap.image() : Asset.NONE;
      TextureRecipe colors = new SpecularToMetal(first, diffuse, second, specular, false);
      color = new Lookup(colors, use, Encoding.COLOR, "rgb", new float[] {1, 1, 1, alpha()});
      metalness = dataLookup(new SpecularToMetal(first, diffuse, second, specular, true), use);
    }
    float[] plain = {(float) base.x, (float) base.y, (float) base.z};
    inputs.add(new ShaderInput("diffuseColor", plain, color));
    inputs.add(new ShaderInput("metallic", new float[] {metal}, metalness));
    float glossiness = number(SurfaceValue.GLOSSINESS);
    addScalar("roughness", SurfaceMap.SPECULAR_GLOSSINESS, Raster.ALPHA, -glossiness, 1);
    return color;
  }

  /** A threshold of zero means blending in USD, and in glTF that nothing is cut away. */
  private void addOpacity(@Nullable Lookup color) {
    float cutoff = number(SurfaceValue.ALPHA_CUTOFF);
    boolean masked = surface.coverage() == Coverage.MASK && cutoff > 0;
    boolean blended = surface.coverage() == Coverage.BLEND;
    float lost = masked ? 0 : transmitted();
    if (masked) {
      inputs.add(ShaderInput.constant("opacityThreshold", cutoff));
    }
    if ((masked || blended) && color != null) {
      float[] scale = color.scale().clone();
      scale[Raster.ALPHA] *= 1 - lost;
      Lookup alpha = new Lookup(color.recipe(), color.use(), color.encoding(), "a", scale);
      inputs.add(new ShaderInput("opacity", new float[] {scale[Raster.ALPHA]}, alpha));
    } else if (lost > 0) {
      float alpha = blended ? alpha() : 1;
      addScalar("opacity", SurfaceMap.TRANSMISSION, RED, -lost * alpha, alpha);
    } else if (masked || blended) {
      inputs.add(ShaderInput.constant("opacity", alpha()));
    }
  }

  /** Metal lets nothing through. Where a map says what is metal, the rest is taken to matter. */
  private float transmitted() {
    float metal = map(SurfaceMap.METALLIC_ROUGHNESS) == null ? number(SurfaceValue.METALLIC) : 0;
    return has(Feature.TRANSMISSION) && !has(Feature.UNLIT)
        ? number(SurfaceValue.TRANSMISSION) * (1 - metal) * MOST_TRANSMITTED
        : 0;
  }

  private void addNormal() {
    TextureUse use = map(SurfaceMap.NORMAL);
    if (use != null) {
      float scale = number(SurfaceValue.NORMAL_SCALE);
      TextureRecipe recipe =
          scale == 1
              ? new TextureRecipe.Copy(use.image())
              : new TextureRecipe.ScaledNormals(use.image(), scale);
      Lookup lookup = new Lookup(recipe, use, Encoding.NORMAL, "rgb", new float[] {2, 2, 2, 1});
      inputs.add(new ShaderInput("normal", new float[] {0, 0, 1}, lookup));
    }
  }

  private void addEmissive() {
    float[] color = surface.value(SurfaceValue.EMISSIVE);
    float strength = number(SurfaceValue.EMISSIVE_STRENGTH);
    float[] light = {color[RED] * strength, color[GREEN] * strength, color[BLUE] * strength, 1};
    if (light[RED] + light[GREEN] + light[BLUE] > 0) {
      Lookup lookup = colorLookup(SurfaceMap.EMISSIVE, light);
      float[] plain = lookup == null ? Arrays.copyOf(light, 3) : new float[3];
      inputs.add(new ShaderInput("emissiveColor", plain, lookup));
    }
  }

  /** A channel of a map, which is one if there is no map, times a scale and plus a bias. */
  private void addScalar(String name, SurfaceMap map, int channel, float scale, float bias) {
    TextureUse use = scale == 0 ? null : map(map);
    Lookup lookup = null;
    if (use != null && bias == 0 && (channel == RED || map == SurfaceMap.METALLIC_ROUGHNESS)) {
      String output = "rgba".substring(channel, channel + 1);
      float[] factors = {scale, scale, scale, 1};
      lookup = new Lookup(new TextureRecipe.Copy(use.image()), use, Encoding.DATA, output, factors);
    } else if (use != null) {
      lookup = dataLookup(new TextureRecipe.Channel(use.image(), channel, scale, bias), use);
    }
    inputs.add(new ShaderInput(name, new float[] {scale + bias}, lookup));
  }

  private @Nullable Lookup colorLookup(SurfaceMap map, float[] factor) {
    TextureUse use = map(map);
    return use == null
        ? null
        : new Lookup(new TextureRecipe.Copy(use.image()), use, Encoding.COLOR, "rgb", factor);
  }

  private static Lookup dataLookup(TextureRecipe grey, TextureUse use) {
    return new Lookup(grey, use, Encoding.DATA, "r", new float[] {1, 1, 1, 1});
  }

  private float alpha() {
    return surface.value(SurfaceValue.BASE_COLOR)[Raster.ALPHA];
  }

  private float number(SurfaceValue value) {
    return surface.value(value)[0];
  }

  private @Nullable TextureUse map(SurfaceMap map) {
    return surface.maps().get(map);
  }

  private boolean has(Feature feature) {
    return surface.features().contains(feature);
  }
}
