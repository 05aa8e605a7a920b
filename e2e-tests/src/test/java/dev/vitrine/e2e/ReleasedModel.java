package dev.vitrine.e2e;

import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;

/** The model that the frozen host page and the frozen links were written for. */
public final class ReleasedModel {
  private ReleasedModel() {}

  /**
   * Node 0 is a red card of two metres, blue in the variant Ink, which a morph target moves four
   * metres along X. Node 1 is a green tag behind it. Node 2 is a camera.
   */
  public static GltfBuilder build() {
    GltfBuilder gltf = new GltfBuilder();
    MaterialBuilder paper =
        gltf.material("Paper").unlit().colorTexture(gltf.texture(Picture.of(1, 1, Rgba.RED)));
    MaterialBuilder ink = gltf.material("Ink").unlit().color(Rgba.BLUE);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(Shapes.plane(2, 2))
        .material(paper)
        .variant(gltf.variant("Ink"), ink)
        .target(4, 0, 0, 4, 0, 0, 4, 0, 0, 4, 0, 0);
    NodeBuilder card = gltf.node("Card").mesh(mesh);
    NodeBuilder tag =
        gltf.node("Tag")
            .at(0, 0, -1)
            .mesh(Shapes.plane(1, 1), gltf.material("Tag").unlit().color(Rgba.GREEN));
    NodeBuilder eye =
        gltf.node("Eye").at(0, 0, 5).camera(gltf.perspectiveCamera(0.5, 0.1).set("name", "Eye"));
    gltf.scene("Both", card, tag, eye);
    gltf.scene("Tag alone", tag);
    gltf.clip("Rest").channel(tag, "scale", new double[] {0, 0.125}, 1, 1, 1, 1, 1, 1);
    gltf.clip("Recede").channel(tag, "translation", new double[] {0, 2}, 0, 0, -1, 0, 0, -3);
    return gltf;
  }
}
