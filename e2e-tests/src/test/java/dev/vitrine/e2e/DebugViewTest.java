package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebugViewTest extends CardTest {
  private Snapshot view(String name) {
    return stage.set("debug-view", name).redraw();
  }

  @Test
  void eachChannelShowsItsOwnNumberWhateverTheToneMapping() {
    card(metal(Rgba.of(0.5, 0.25, 0), 0.2).metallic(0.8).emissive(0, 0, 1));
    stage.set("tone-mapping", "aces").show(gltf);

    view("base-color").expect(0.5, 0.5, Rgba.of(0.5, 0.25, 0).toSrgb());
    view("metallic").expect(0.5, 0.5, Rgba.grey(0.8));
    view("roughness").expect(0.5, 0.5, Rgba.grey(0.2));
    view("emissive").expect(0.5, 0.5, Rgba.BLUE);
    view("occlusion").expect(0.5, 0.5, Rgba.WHITE);
    view("alpha").expect(0.5, 0.5, Rgba.WHITE);
    view("normals").expect(0.5, 0.5, Rgba.of(0.5, 0.5, 1));
    view("uv").expect(0.25, 0.75, Rgba.of(0.25, 0.75, 0));
  }

  @Test
  void eachExtensionHasItsChannelsAndIsBlackOnAMaterialWithoutIt() {
    MaterialBuilder layered =
        dielectric(Rgba.WHITE, 0.5)
            .khr("specular", "specularFactor", 0.9)
            .khr("specular", "specularColorFactor", 1, 0, 1)
            .khr("clearcoat", "clearcoatFactor", 0.8)
            .khr("clearcoat", "clearcoatRoughnessFactor", 0.7)
            .khr("sheen", "sheenColorFactor", 0, 1, 1)
            .khr("sheen", "sheenRoughnessFactor", 0.6)
            .khr("transmission", "transmissionFactor", 0.5)
            .khr("volume", "thicknessFactor", 3)
            .khr("volume", "thicknessTexture/index", texels(Rgba.GREEN))
            .khr("volume", "attenuationColor", 1, 1, 0)
            .khr("diffuse_transmission", "diffuseTransmissionFactor", 0.4)
            .khr("diffuse_transmission", "diffuseTransmissionColorFactor", 0, 0, 1)
            .khr("iridescence", "iridescenceFactor", 0.3)
            .khr("iridescence", "iridescenceThicknessMaximum", 750)
            .khr("anisotropy", "anisotropyStrength", 0.2);
    stage.set("debug-view", "specular");
    showColumns(layered, dielectric(Rgba.WHITE, 0.5))
        .expect(0.25, 0.5, Rgba.grey(0.9))
        .expect(0.75, 0.5, Rgba.WHITE);
    view("specular-color").expect(0.25, 0.5, Rgba.of(1, 0, 1)).expect(0.75, 0.5, Rgba.WHITE);

    Map.ofEntries(
            Map.entry("clearcoat", Rgba.grey(0.8)),
            Map.entry("clearcoat-roughness", Rgba.grey(0.7)),
            Map.entry("clearcoat-normals", Rgba.of(0.5, 0.5, 1)),
            Map.entry("sheen-color", Rgba.of(0, 1, 1)),
            Map.entry("sheen-roughness", Rgba.grey(0.6)),
            Map.entry("transmission", Rgba.grey(0.5)),
            Map.entry("thickness", Rgba.WHITE),
            Map.entry("attenuation-color", Rgba.of(1, 1, 0)),
            Map.entry("diffuse-transmission", Rgba.grey(0.4)),
            Map.entry("diffuse-transmission-color", Rgba.BLUE),
            Map.entry("iridescence", Rgba.grey(0.3)),
            Map.entry("iridescence-thickness", Rgba.grey(0.75)),
            Map.entry("anisotropy", Rgba.grey(0.2)),
            Map.entry("anisotropy-direction", Rgba.of(1, 0.5, 0.5)))
        .forEach(
            (name, colour) -> view(name).expect(0.25, 0.5, colour).expect(0.75, 0.5, Rgba.BLACK));
  }

  @Test
  void aWireframeKeepsTheEdgesAlone() {
    card(unlit(Rgba.RED)).scale(0.5);
    Snapshot wires = stage.set("debug-view", "wireframe").show(gltf).expect(0.5, 0.35, Rgba.CLEAR);

    assertThat(wires.at(0.5, 0.5).alpha() + wires.at(0.49, 0.5).alpha())
        .as("the diagonal")
        .isGreaterThan(0.5);
  }

  @Test
  void aSectionCutsOneSideAwayAndShowsTheInside() {
    gltf.node("Box").at(0.5, 0, 0).mesh(Shapes.cube(3), unlit(Rgba.GREEN));

    expectColumns(
        stage.set("section-plane", "2 0 0 -0.3").show(gltf), Rgba.GREEN, Rgba.CLEAR, Rgba.CLEAR);
    Rgba inside = stage.set("section-plane", "0 0 1 0").redraw().at(0.5, 0.5);
    assertThat(inside.red()).isGreaterThan(inside.green());
  }

  @ParameterizedTest
  @ValueSource(strings = {"show-grid", "show-axes", "show-bounds", "show-skeleton"})
  void aGuideComesAndGoes(String guide) {
    NodeBuilder hip = gltf.node("Hip");
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .positions(-0.5, -0.5, 0, 0.5, -0.5, 0, 0, 0.5, 0.5)
        .influences(0, new double[12], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
        .material(unlit(Rgba.BLACK));
    gltf.node("Skin").mesh(mesh).skin(gltf.skin(hip, hip.child("Knee").at(0, -0.4, 0)));
    Snapshot plain = stage.lookFrom("20deg 60deg").show(gltf);

    assertThat(stage.set(guide, "").redraw().difference(plain)).isGreaterThan(0.1);
    assertThat(stage.set(guide, null).redraw().difference(plain)).isZero();
  }
}
