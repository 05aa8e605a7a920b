package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;

/** A picture test whose models are flat cards that face the stage's camera. */
abstract class CardTest extends StageTest {
  /** The reflectance of glTF's default dielectric, seen head on. */
  static final double DIELECTRIC = 0.04;

  final Shape card = Shapes.plane(2, 2);

  MaterialBuilder unlit(Rgba color) {
    return gltf.material("Unlit").unlit().color(color);
  }

  MaterialBuilder metal(Rgba color, double roughness) {
    return gltf.material("Metal").color(color).roughness(roughness);
  }

  MaterialBuilder dielectric(Rgba color, double roughness) {
    return metal(color, roughness).metallic(0);
  }

  /** Has no specular reflection, so that it obeys Lambert's law alone. */
  MaterialBuilder matte(Rgba color) {
    return dielectric(color, 1).khr("specular", "specularFactor", 0);
  }

  TextureBuilder texels(Rgba... row) {
    return gltf.texture(Picture.of(row.length, 1, row)).nearest();
  }

  /** A card that fills the view. */
  NodeBuilder card(MaterialBuilder material) {
    return gltf.node("Card").mesh(card, material);
  }

  /** A card that fills the view, for a test to change its attributes. */
  PrimitiveBuilder cardPrimitive(MaterialBuilder material) {
    MeshBuilder mesh = gltf.mesh();
    gltf.node("Card").mesh(mesh);
    return mesh.primitive(card).material(material);
  }

  /** A node whose square from -1 to 1 fills one of the view's equal columns. */
  NodeBuilder column(int index, int count) {
    return gltf.node("Column " + index)
        .at((2 * index + 1.0) / count - 1, 0, 0)
        .scale(1.0 / count, 1, 1);
  }

  /** Shows one card in each column. */
  Snapshot showColumns(MaterialBuilder... materials) {
    for (int i = 0; i < materials.length; i++) {
      column(i, materials.length).mesh(card, materials[i]);
    }
    return stage.show(gltf);
  }

  void darkness() {
    stage.environment((u, v) -> Rgba.BLACK);
  }

  /** A white directional light from +Z, turned towards +X by an angle. */
  NodeBuilder sun(double intensity, double degrees) {
    return gltf.node("Sun").light(gltf.light("directional", intensity)).rotate(degrees, 0, 1, 0);
  }

  /** Expects a linear colour in the middle of each of the picture's equal columns. */
  static void expectColumns(Snapshot picture, Rgba... linear) {
    for (int i = 0; i < linear.length; i++) {
      picture.expect((i + 0.5) / linear.length, 0.5, linear[i].toSrgb());
    }
  }

  /** Expects a linear colour at a point of the plane z = 0. */
  static void expectAt(Snapshot picture, double x, double y, Rgba linear) {
    picture.expect((1 + x) / 2, (1 - y) / 2, linear.toSrgb());
  }
}
