package dev.vitrine.trace.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.trace.scene.TracedMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MaterialRowsTest {
  private static final int VOLUME_ROW = 6;

  private static MaterialRows material(Map<SurfaceValue, float[]> values, Feature... features) {
    Surface surface =
        new Surface("", Surface.Coverage.OPAQUE, true, List.of(features), values, Map.of());
    return new MaterialRows(new TracedMaterial(surface, Map.of()));
  }

  private static Set<String> lobesOf(MaterialRows material) {
    Set<String> directives = new HashSet<>();
    material.addDirectives(directives);
    return directives;
  }

  @Test
  void theShaderHasTheSameNumbers() throws IOException {
    String shader =
        Files.readString(Path.of("src/main/resources/dev/vitrine/tracer/trace/material.glsl"));
    for (SurfaceMap map : MaterialRows.MAPS) {
      assertThat(shader)
          .containsPattern(" " + map + "_MAP = " + MaterialRows.MAPS.indexOf(map) + "[,;]");
    }
    assertThat(shader)
        .contains(
            "VOLUME_ROW = " + VOLUME_ROW,
            "ROWS_PER_MATERIAL = " + MaterialRows.COUNT,
            "ONE_SIDED = " + MaterialRows.ONE_SIDED,
            "MASKED = " + MaterialRows.MASKED,
            "BLENDED = " + MaterialRows.BLENDED,
            "SELF_COLORED = " + MaterialRows.SELF_COLORED,
            "GLOSSY = " + MaterialRows.GLOSSY,
            "TRANSMITS = " + MaterialRows.TRANSMITS,
            "SOLID = " + MaterialRows.SOLID,
            "REFRACTS = " + MaterialRows.REFRACTS);
  }

  @Test
  void everyMapIsReadButThoseThatStandInForRays() {
    assertThat(EnumSet.complementOf(EnumSet.copyOf(MaterialRows.MAPS)))
        .containsExactly(SurfaceMap.OCCLUSION, SurfaceMap.THICKNESS);
  }

  @Test
  void onlyTheLobesThatAMaterialHasAreCompiled() {
    Map<SurfaceValue, float[]> glass = Map.of(SurfaceValue.TRANSMISSION, new float[] {1});
    assertThat(lobesOf(material(Map.of()))).isEmpty();
    assertThat(lobesOf(material(glass, Feature.TRANSMISSION, Feature.VOLUME)))
        .as("a volume with no thickness is a thin wall")
        .contains("TRANSMISSION")
        .doesNotContain("REFRACTION", "VOLUMES");
  }

  @Test
  void absorptionLeavesTheAttenuationColourAtItsDistance() {
    Map<SurfaceValue, float[]> values =
        Map.of(
            SurfaceValue.TRANSMISSION, new float[] {1},
            SurfaceValue.THICKNESS, new float[] {1},
            SurfaceValue.ATTENUATION_DISTANCE, new float[] {2},
            SurfaceValue.ATTENUATION_COLOR, new float[] {1, 0.5f, 0});
    Rows rows = new Rows();
    material(values, Feature.TRANSMISSION, Feature.VOLUME)
        .write(rows, new Rows(), 0, new GlassAlbedo());
    assertThat(rows.count()).isEqualTo(MaterialRows.COUNT);
    float[] row =
        Arrays.copyOfRange(rows.toArray(rows.count()), 4 * VOLUME_ROW, 4 * VOLUME_ROW + 3);
    assertThat(new double[] {Math.exp(-2 * row[0]), Math.exp(-2 * row[1]), Math.exp(-2 * row[2])})
        .containsExactly(new double[] {1, 0.5, 0}, within(1e-5));
  }
}
