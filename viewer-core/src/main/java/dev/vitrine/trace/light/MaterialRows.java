package dev.vitrine.trace.light;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One material as trace/material.glsl reads it. One shader serves all materials, so a lobe that
 * this one lacks is written with a strength of zero.
 */
final class MaterialRows {
  static final int COUNT = 12;

  static final int ONE_SIDED = 1;
  static final int MASKED = 2;
  static final int BLENDED = 4;
  static final int SELF_COLORED = 8;
  static final int GLOSSY = 16;
  static final int TRANSMITS = 32;
  static final int SOLID = 64;
  static final int REFRACTS = 128;

  /**
   * In the order of the shader's numbers. Occlusion and thickness are missing: they stand in for
   * what rays find out.
   */
  static final List<SurfaceMap> MAPS =
      List.of(
          SurfaceMap.BASE_COLOR,
          SurfaceMap.METALLIC_ROUGHNESS,
          SurfaceMap.TRANSMISSION,
          SurfaceMap.EMISSIVE,
          SurfaceMap.NORMAL,
          SurfaceMap.SPECULAR_GLOSSINESS,
          SurfaceMap.SPECULAR,
          SurfaceMap.SPECULAR_COLOR,
          SurfaceMap.DIFFUSE_TRANSMISSION,
          SurfaceMap.DIFFUSE_TRANSMISSION_COLOR,
          SurfaceMap.CLEARCOAT,
          SurfaceMap.CLEARCOAT_ROUGHNESS,
          SurfaceMap.CLEARCOAT_NORMAL,
          SurfaceMap.SHEEN_COLOR,
          SurfaceMap.SHEEN_ROUGHNESS,
          SurfaceMap.IRIDESCENCE,
          SurfaceMap.IRIDESCENCE_THICKNESS,
          SurfaceMap.ANISOTROPY);

  private static final List<SurfaceMap> TANGENT_SPACE_MAPS =
      List.of(SurfaceMap.NORMAL, SurfaceMap.CLEARCOAT_NORMAL, SurfaceMap.ANISOTROPY);
  private static final int ROWS_PER_MAP = 3;
  private static final int BITS_PER_MAP_COUNT = 5;
  private static final double INFINITE_IOR = 1e4;

  /** A body whose index is nearer than this to that of air has a clear wall for its boundary. */
  private static final double LEAST_REFRACTING_IOR = 1.01;

  private final TracedMaterial material;
  private final Surface surface;
  private final List<SurfaceMap> maps = new ArrayList<>(MAPS);

  MaterialRows(TracedMaterial material) {
    this.material = material;
    this.surface = material.surface();
    maps.removeIf(map -> !material.places().containsKey(map));
    maps.remove(isGlossy() ? SurfaceMap.METALLIC_ROUGHNESS : SurfaceMap.SPECULAR_GLOSSINESS);
  }

  /** Its maps' rows go to a list of their own, which will start at row {@code mapsStart}. */
  void write(Rows rows, Rows mapRows, int mapsStart, GlassAlbedo glass) {
    int firstMap = mapsStart + mapRows.count();
    rows.add(traits(), firstMap, mapCounts(), tangentMapRow(firstMap));
    rows.addAll(surface.value(SurfaceValue.BASE_COLOR));
    double strength = has(Feature.UNLIT) ? 0 : number(SurfaceValue.EMISSIVE_STRENGTH);
    rows.add(scaled(SurfaceValue.EMISSIVE, strength), material.emitterWeight());
    rows.add(
        isGlossy() || has(Feature.UNLIT) ? 0 : number(SurfaceValue.METALLIC),
        number(isGlossy() ? SurfaceValue.GLOSSINESS : SurfaceValue.ROUGHNESS),
        number(SurfaceValue.NORMAL_SCALE),
        number(SurfaceValue.ALPHA_CUTOFF));
    writeReflectance(rows);
    rows.add(transmission(), ior(), refracts() ? glass.bandOf(ior()) : 0, 0);
    rows.add(absorption(), strengthOf(Feature.DISPERSION, SurfaceValue.DISPERSION));
    rows.add(surface.value(SurfaceValue.DIFFUSE_TRANSMISSION_COLOR), translucency());
    writeCoats(rows);
    rows.add(anisotropy(), number(SurfaceValue.ANISOTROPY_ROTATION), 0, 0);
    maps.forEach(map -> writeMap(map, mapRows));
  }

  /** Adds the directives without which the shader would leave out something of this material. */
  void addDirectives(Set<String> directives) {
    addIf(
        directives, "FILTERED_HITS", (traits() & (ONE_SIDED | MASKED | BLENDED | TRANSMITS)) != 0);
    addIf(directives, "PARTLY_COVERED", surface.coverage() != Coverage.OPAQUE);
    addIf(directives, "HAS_MAPS", !maps.isEmpty());
    addIf(directives, "TANGENTS", tangentMapRow(1) > 0 || anisotropy() > 0);
    addIf(directives, "UNLIT", has(Feature.UNLIT));
    addIf(directives, "ANISOTROPY", anisotropy() > 0);
    addIf(directives, "IRIDESCENCE", has(Feature.IRIDESCENCE));
    addIf(directives, "SHEEN", has(Feature.SHEEN));
    addIf(directives, "CLEARCOAT", has(Feature.CLEARCOAT));
    addIf(directives, "DIFFUSE_TRANSMISSION", translucency() > 0);
    addIf(directives, "TRANSMISSION", transmission() > 0);
    addIf(directives, "VOLUMES", isSolid());
    addIf(directives, "REFRACTION", refracts());
  }

  private static void addIf(Set<String> directives, String name, boolean needed) {
    if (needed) {
      directives.add(name);
    }
  }

  /** A body has an inside, whatever its material says of sides. */
  private int traits() {
    return (surface.doubleSided() || isSolid() ? 0 : ONE_SIDED)
        | (surface.coverage() == Coverage.MASK ? MASKED : 0)
        | (surface.coverage() == Coverage.BLEND ? BLENDED : 0)
        | (has(Feature.UNLIT) ? SELF_COLORED : 0)
        | (isGlossy() ? GLOSSY : 0)
        | (transmission() > 0 ? TRANSMITS : 0)
        | (isSolid() ? SOLID : 0)
        | (refracts() ? REFRACTS : 0);
  }

  /** How many maps a ray reads that passes, one that looks for emission, and one that stops. */
  private int mapCounts() {
    int passing = mapsUpTo(transmission() > 0 ? SurfaceMap.TRANSMISSION : SurfaceMap.BASE_COLOR);
    return passing
        | mapsUpTo(SurfaceMap.EMISSIVE) << BITS_PER_MAP_COUNT
        | maps.size() << (2 * BITS_PER_MAP_COUNT);
  }

  private int mapsUpTo(SurfaceMap last) {
    int count = 0;
    while (count < maps.size() && MAPS.indexOf(maps.get(count)) <= MAPS.indexOf(last)) {
      count++;
    }
    return count;
  }

  /** Tangents that the file lacks follow the coordinates of the first map that needs them. */
  private int tangentMapRow(int firstMap) {
    for (SurfaceMap map : TANGENT_SPACE_MAPS) {
      if (maps.contains(map)) {
        return firstMap + ROWS_PER_MAP * maps.indexOf(map);
      }
    }
    return 0;
  }

  private void writeReflectance(Rows rows) {
    if (isGlossy()) {
      rows.add(surface.value(SurfaceValue.SPECULAR_COLOR), 1);
    } else {
      double amplitude = (ior() - 1) / (ior() + 1);
      rows.add(
          scaled(SurfaceValue.SPECULAR_COLOR, amplitude * amplitude),
          number(SurfaceValue.SPECULAR));
    }
  }

  private void writeCoats(Rows rows) {
    rows.add(
        strengthOf(Feature.CLEARCOAT, SurfaceValue.CLEARCOAT),
        number(SurfaceValue.CLEARCOAT_ROUGHNESS),
        number(SurfaceValue.CLEARCOAT_NORMAL_SCALE),
        0);
    rows.add(
        scaled(SurfaceValue.SHEEN_COLOR, has(Feature.SHEEN) ? 1 : 0),
        number(SurfaceValue.SHEEN_ROUGHNESS));
    rows.add(
        strengthOf(Feature.IRIDESCENCE, SurfaceValue.IRIDESCENCE),
        number(SurfaceValue.IRIDESCENCE_IOR),
        number(SurfaceValue.IRIDESCENCE_THICKNESS_MIN),
        number(SurfaceValue.IRIDESCENCE_THICKNESS_MAX));
  }

  /** V points down, so anticlockwise takes +U to -V. */
  private void writeMap(SurfaceMap map, Rows rows) {
    TextureUse use = requireNonNull(surface.maps().get(map));
    UvTransform uv = requireNonNullElse(use.transform(), UvTransform.IDENTITY);
    double cos = Math.cos(uv.rotation());
    double sin = Math.sin(uv.rotation());
    rows.addAll(requireNonNull(material.places().get(map)));
    rows.add(cos * uv.scaleU(), sin * uv.scaleV(), uv.offsetU(), MAPS.indexOf(map));
    rows.add(-sin * uv.scaleU(), cos * uv.scaleV(), uv.offsetV(), use.texCoord());
  }

  /** Beer's coefficients: over the attenuation distance they leave the attenuation colour. */
  private float[] absorption() {
    float[] coefficients = new float[3];
    double distance = number(SurfaceValue.ATTENUATION_DISTANCE);
    float[] color = surface.value(SurfaceValue.ATTENUATION_COLOR);
    for (int i = 0; i < coefficients.length && isSolid() && distance > 0; i++) {
      coefficients[i] = (float) (-Math.log(Math.max(color[i], 1e-6)) / distance);
    }
    return coefficients;
  }

  private boolean isGlossy() {
    return has(Feature.SPECULAR_GLOSSINESS);
  }

  private boolean isSolid() {
    return strengthOf(Feature.VOLUME, SurfaceValue.THICKNESS) > 0
        && transmission() + translucency() > 0;
  }

  private boolean refracts() {
    return isSolid() && transmission() > 0 && ior() > LEAST_REFRACTING_IOR;
  }

  private double ior() {
    double ior = number(SurfaceValue.IOR);
    return ior == 0 ? INFINITE_IOR : Math.max(ior, 1);
  }

  private double transmission() {
    return strengthOf(Feature.TRANSMISSION, SurfaceValue.TRANSMISSION);
  }

  private double translucency() {
    return strengthOf(Feature.DIFFUSE_TRANSMISSION, SurfaceValue.DIFFUSE_TRANSMISSION);
  }

  private double anisotropy() {
    return strengthOf(Feature.ANISOTROPY, SurfaceValue.ANISOTROPY_STRENGTH);
  }

  private double strengthOf(Feature lobe, SurfaceValue value) {
    return has(lobe) ? number(value) : 0;
  }

  private boolean has(Feature feature) {
    return surface.features().contains(feature);
  }

  private double number(SurfaceValue value) {
    return surface.value(value)[0];
  }

  private float[] scaled(SurfaceValue color, double factor) {
    float[] own = surface.value(color);
    return new float[] {
      (float) (own[0] * factor), (float) (own[1] * factor), (float) (own[2] * factor)
    };
  }
}
