package dev.vitrine.samples.demo;

import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.List;

/** Nine spheres on a round board, each showing one way in which a surface can treat light. */
final class MaterialStudy {
  private static final double RADIUS = 0.04;
  private static final double BOARD = 0.014;

  private final Exhibit exhibit = new Exhibit();

  static GltfBuilder build() {
    return new MaterialStudy().arrange();
  }

  private GltfBuilder arrange() {
    NodeBuilder root = exhibit.gltf.node("Material study");
    exhibit.part(
        root,
        "Board",
        Forms.slab(0.215, BOARD, 22, 96),
        exhibit.textured("Marble", new Picture(512, 512, Noise::marble), 0.45));
    MaterialBuilder plaster = exhibit.paint("Plaster", 0xBDB5A8, 0.7);
    Shape ball = Shapes.sphere(RADIUS, 56);
    List<MaterialBuilder> finishes = finishes();
    for (int i = 0; i < finishes.size(); i++) {
      int row = i / 3;
      double height = 0.012 + 0.05 * (2 - row);
      MaterialBuilder finish = finishes.get(i);
      NodeBuilder stand =
          exhibit
              .part(root, "Stand " + (i + 1), Forms.puck(0.027, height, 0.003, 24), plaster)
              .at(0.108 * (i % 3 - 1), BOARD, 0.1 * (row - 1));
      exhibit
          .part(stand, finish.json().path("name").asText(), ball, finish)
          .at(0, height + RADIUS - 0.003, 0);
    }
    return exhibit.withOcclusion(List.of());
  }

  /** From the back row to the front. */
  private List<MaterialBuilder> finishes() {
    Picture dents =
        Picture.normalMap(256, (u, v) -> 0.007 * Math.pow(Noise.cells(u, v, 24, 12), 2));
    return List.of(
        exhibit
            .metal("Hammered copper", 0xF5B090, 0.2)
            .texture("normalTexture", exhibit.jpeg(dents)),
        exhibit.metal("Polished gold", 0xFFDC9D, 0.1),
        exhibit.metal("Brushed steel", 0xC9CCD1, 0.28).khr("anisotropy", "anisotropyStrength", 0.8),
        exhibit
            .paint("Red lacquer", 0x9E0B14, 0.45)
            .metallic(0.5)
            .khr("clearcoat", "clearcoatFactor", 1)
            .khr("clearcoat", "clearcoatRoughnessFactor", 0.02),
        exhibit
            .metal("Oil film", 0xB4B4BA, 0.15)
            .khr("iridescence", "iridescenceFactor", 1)
            .khr("iridescence", "iridescenceIor", 2.1)
            .khr("iridescence", "iridescenceThicknessMaximum", 380),
        exhibit
            .paint("Velvet", 0x1A1450, 0.9)
            .khr("sheen", "sheenColorFactor", 0.4, 0.35, 0.95)
            .khr("sheen", "sheenRoughnessFactor", 0.4),
        glass("Sea glass", 0.35)
            .khr("volume", "attenuationColor", 0.2, 0.75, 0.62)
            .khr("volume", "attenuationDistance", 0.7 * RADIUS),
        glass("Crystal", 0).khr("ior", "ior", 1.6).khr("dispersion", "dispersion", 1),
        exhibit
            .paint("Wax", 0xF0C987, 0.45)
            .khr("diffuse_transmission", "diffuseTransmissionFactor", 0.4)
            .khr("diffuse_transmission", "diffuseTransmissionColorFactor", 1, 0.45, 0.12));
  }

  private MaterialBuilder glass(String name, double roughness) {
    return exhibit
        .paint(name, 0xFFFFFF, roughness)
        .khr("transmission", "transmissionFactor", 1)
        .khr("volume", "thicknessFactor", 0.5 * RADIUS);
  }
}
