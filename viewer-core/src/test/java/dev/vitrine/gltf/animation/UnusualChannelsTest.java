package dev.vitrine.gltf.animation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.problem.ProblemCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusualChannelsTest extends ImportTest {
  private static final String GLOSSY = "extensions/KHR_materials_pbrSpecularGlossiness";
  private static final String TRANSFORM = "/extensions/KHR_texture_transform";

  private void mapWithTransform(String place) {
    material.texture(place, texture()).set(place + TRANSFORM + "/offset", 0.25, 0.25);
  }

  private Channel onlyChannel() {
    return load().clips().get(0).channels().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "pbrMetallicRoughness/metallicRoughnessTexture, pbrSpecularGlossiness",
    "pbrMetallicRoughness/baseColorTexture, pbrSpecularGlossiness",
    "normalTexture, unlit",
    "extensions/KHR_materials_clearcoat/clearcoatTexture, clearcoat"
  })
  void aPointerToAnUnusedMapOnlyTakesItsTime(String map, String extension) {
    mapWithTransform(map);
    material.extension("KHR_materials_" + extension);
    gltf.clip("Scroll")
        .pointer("/materials/0/" + map + TRANSFORM + "/offset", "VEC2", TWO_KEYS, 0, 0, 1, 1);
    assertThat(onlyChannel().target()).isEqualTo(new Channel.NoTarget());
    assertThat(load().clips().get(0).duration()).isEqualTo(2);
    assertThat(importer.arrived).isEmpty();
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void aPointerToAFallbackLeavesItsReplacementAlone() {
    mapWithTransform("pbrMetallicRoughness/baseColorTexture");
    mapWithTransform(GLOSSY + "/diffuseTexture");
    gltf.clip("Both")
        .pointer(
            "/materials/0/pbrMetallicRoughness/baseColorFactor", "VEC4", TWO_KEYS, new double[8])
        .pointer(
            "/materials/0/pbrMetallicRoughness/baseColorTexture" + TRANSFORM + "/offset",
            "VEC2",
            TWO_KEYS,
            new double[4])
        .pointer(
            "/materials/0/" + GLOSSY + "/diffuseTexture" + TRANSFORM + "/offset",
            "VEC2",
            TWO_KEYS,
            new double[4]);
    assertThat(load().clips().get(0).channels())
        .extracting(Channel::target)
        .containsExactly(
            new Channel.NoTarget(),
            new Channel.NoTarget(),
            new Channel.UvTarget(0, SurfaceMap.BASE_COLOR, Channel.UvPart.OFFSET));
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void visibilityAlwaysSteps() {
    node.visible(true);
    gltf.clip("Blink")
        .interpolation("CUBICSPLINE")
        .pointer(
            "/nodes/0/extensions/KHR_node_visibility/visible",
            "SCALAR",
            TWO_KEYS,
            9,
            0,
            9,
            9,
            1,
            9);
    assertThat(onlyChannel().interpolation()).isEqualTo(Channel.Interpolation.STEP);
    assertThat(onlyChannel().values()).containsExactly(0, 1);
    assertWarned(ProblemCode.MODEL_REPAIRED, "samplers[0]", "on or off");
  }

  @Test
  void aTargetThatIsNamedTwiceIsWarnedOf() {
    gltf.clip("Twice")
        .channel(node, "scale", TWO_KEYS, new double[6])
        .pointer("/nodes/0/scale", "VEC3", TWO_KEYS, new double[6]);
    load();
    assertWarned(ProblemCode.MODEL_REPAIRED, "channels[1]", "same target");
  }

  @Test
  void aPointerCountsThoughItsNodeIsNamedToo() {
    gltf.clip("Grow").pointer("/nodes/0/scale", "VEC3", TWO_KEYS, new double[6]);
    gltf.edit(root -> root.withObject("/animations/0/channels/0/target").put("node", 0));
    assertThat(onlyChannel().target()).isEqualTo(new Channel.NodeTarget(0, Channel.NodePart.SCALE));
  }
}
