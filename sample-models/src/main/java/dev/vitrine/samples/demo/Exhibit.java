package dev.vitrine.samples.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.TextureBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A demo model under construction. It keeps meshes small, and can bake the light that parts take
 * from each other.
 */
final class Exhibit {
  private record Piece(
      NodeBuilder node,
      Shape shape,
      MaterialBuilder material,
      MeshBuilder mesh,
      PrimitiveBuilder primitive) {}

  final GltfBuilder gltf = new GltfBuilder().require("KHR_mesh_quantization");

  private final List<Piece> pieces = new ArrayList<>();

  /**
   * Gives a node a mesh. Earlier nodes of the same shape share their vertices, and their mesh if
   * the material is the same too.
   */
  PrimitiveBuilder dress(NodeBuilder node, Shape shape, MaterialBuilder material) {
    List<Piece> alike = pieces.stream().filter(piece -> piece.shape.equals(shape)).toList();
    for (Piece piece : alike) {
      if (piece.material.index() == material.index()) {
        pieces.add(new Piece(node.mesh(piece.mesh), shape, material, piece.mesh, piece.primitive));
        return piece.primitive;
      }
    }
    MeshBuilder mesh = gltf.mesh().set("name", node.json().path("name"));
    PrimitiveBuilder primitive = mesh.primitive().material(material);
    if (alike.isEmpty()) {
      primitive.positions(shape.positions()).indices(shape.indices());
      primitive.attribute("NORMAL", "VEC3", Component.NORMALIZED_SHORT, shape.normals());
    } else {
      ObjectNode first = alike.get(0).primitive.json();
      for (String path : List.of("indices", "attributes/POSITION", "attributes/NORMAL")) {
        primitive.set(path, first.at("/" + path));
      }
    }
    addTextureSpace(primitive, shape, material);
    pieces.add(new Piece(node.mesh(mesh), shape, material, mesh, primitive));
    return primitive;
  }

  /** Adds a named child with a mesh. */
  NodeBuilder part(NodeBuilder parent, String name, Shape shape, MaterialBuilder material) {
    NodeBuilder node = parent.child(name);
    dress(node, shape, material);
    return node;
  }

  TextureBuilder jpeg(Picture picture) {
    return gltf.texture(picture.jpeg(), "image/jpeg");
  }

  /** A dielectric whose colour is given as sRGB {@code 0xRRGGBB}. */
  MaterialBuilder paint(String name, int color, double roughness) {
    return metal(name, color, roughness).metallic(0);
  }

  MaterialBuilder metal(String name, int color, double roughness) {
    return gltf.material(name).color(Rgba.hex(color).toLinear()).roughness(roughness);
  }

  MaterialBuilder textured(String name, Picture colors, double roughness) {
    return paint(name, 0xFFFFFF, roughness).colorTexture(jpeg(colors));
  }

  /**
   * Bakes ambient occlusion. glTF has none for vertices, so each vertex gets one more UV that
   * points into a ramp. Glass neither blocks nor receives, and a shared mesh is baked where it was
   * first put.
   *
   * @param variants materials that may take the place of those given to {@link #dress}
   */
  GltfBuilder withOcclusion(List<MaterialBuilder> variants) {
    List<Piece> solid =
        pieces.stream()
            .filter(piece -> !uses(piece.material, "KHR_materials_transmission"))
            .toList();
    List<Shape> placed =
        solid.stream().map(piece -> piece.shape.transformed(piece.node.worldMatrix())).toList();
    double[] openness = Occlusion.openness(Shape.merge(placed));
    TextureBuilder ramp =
        gltf.texture(new Picture(64, 1, (u, v) -> Rgba.grey(u)))
            .filter(TextureBuilder.LINEAR, TextureBuilder.LINEAR)
            .wrap(TextureBuilder.CLAMP_TO_EDGE, TextureBuilder.CLAMP_TO_EDGE);
    Set<MeshBuilder> baked = new HashSet<>();
    int first = 0;
    for (Piece piece : solid) {
      int count = piece.shape.vertices().size();
      if (baked.add(piece.mesh)) {
        double[] uvs =
            Arrays.stream(openness, first, first + count)
                .flatMap(open -> Arrays.stream(new double[] {open, 0}))
                .toArray();
        piece.primitive.attribute(
            "TEXCOORD_" + occlusionSet(piece.material),
            "VEC2",
            Component.NORMALIZED_UNSIGNED_BYTE,
            uvs);
      }
      first += count;
    }
    Stream.concat(solid.stream().map(Piece::material), variants.stream())
        .distinct()
        .forEach(
            material ->
                material
                    .set("occlusionTexture/texCoord", occlusionSet(material))
                    .texture("occlusionTexture", ramp));
    return gltf;
  }

  private static void addTextureSpace(
      PrimitiveBuilder primitive, Shape shape, MaterialBuilder material) {
    if (uses(material, "normalTexture") || uses(material, "KHR_materials_anisotropy")) {
      primitive.attribute("TANGENT", "VEC4", Component.NORMALIZED_BYTE, shape.tangents());
    }
    if (needsUvs(material)) {
      double[] uvs = Arrays.stream(shape.uvs()).map(Noise::saturate).toArray();
      primitive.attribute("TEXCOORD_0", "VEC2", Component.NORMALIZED_UNSIGNED_SHORT, uvs);
    }
  }

  private static boolean needsUvs(MaterialBuilder material) {
    return uses(material, "index") || uses(material, "KHR_materials_anisotropy");
  }

  private static int occlusionSet(MaterialBuilder material) {
    return needsUvs(material) ? 1 : 0;
  }

  private static boolean uses(MaterialBuilder material, String property) {
    return material.json().findValue(property) != null;
  }
}
