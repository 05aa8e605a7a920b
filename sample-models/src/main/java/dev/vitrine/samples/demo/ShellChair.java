package dev.vitrine.samples.demo;

import static dev.vitrine.samples.demo.Noise.TURN;

import dev.vitrine.samples.Entry;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Profile;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** A cocktail chair whose back is a fan of padded petals. */
final class ShellChair {
  private record Velvet(String name, int pile, int sheen) {}

  private static final List<Velvet> VELVETS =
      List.of(
          new Velvet("Peacock", 0x06434A, 0x58B5B8), new Velvet("Ochre", 0x9A5F0C, 0xF0C060),
          new Velvet("Claret", 0x520A1E, 0xD0607A), new Velvet("Midnight", 0x101A48, 0x6C82D0));
  private static final int PETALS_A_SIDE = 4;
  private static final double UNDERSIDE = 0.29;

  private final Exhibit exhibit = new Exhibit();
  private final NodeBuilder root = exhibit.gltf.node("Shell chair");
  private final Map<Entry, MaterialBuilder> velvets = new LinkedHashMap<>();

  static GltfBuilder build() {
    ShellChair chair = new ShellChair();
    chair.addVelvets();
    chair.addUpholstery();
    chair.addFrame();
    return chair.exhibit.withOcclusion(List.copyOf(chair.velvets.values()));
  }

  private void addVelvets() {
    TextureBuilder nap =
        exhibit.jpeg(
            new Picture(
                256,
                256,
                (u, v) ->
                    Rgba.grey(
                        0.9
                            + 0.06 * Noise.around(u, v, 9, 9)
                            + 0.04 * Noise.around(u, v, 60, 60))));
    for (Velvet velvet : VELVETS) {
      Rgba sheen = Rgba.hex(velvet.sheen).toLinear();
      velvets.put(
          exhibit.gltf.variant(velvet.name),
          exhibit
              .paint(velvet.name + " velvet", velvet.pile, 0.85)
              .colorTexture(nap)
              .khr("specular", "specularFactor", 0.15)
              .khr("sheen", "sheenColorFactor", sheen.red(), sheen.green(), sheen.blue())
              .khr("sheen", "sheenColorTexture/index", nap)
              .khr("sheen", "sheenRoughnessFactor", 0.42));
    }
  }

  private void addUpholstery() {
    Profile cushion =
        Profile.smooth(
            5, 0, 0.47, 0.1, 0.47, 0.2, 0.463, 0.29, 0.447, 0.3, 0.425, 0.308, 0.39, 0.296, 0.355,
            0.27, 0.355);
    upholster(root.child("Cushion"), Forms.mappedFromAbove(Shapes.lathe(cushion, 64), 0.44));
    upholster(
        root.child("Piping"), Shapes.lathe(Profile.arc(0.0055, 360, 8).moved(0.294, 0.4345), 64));
    Profile apron =
        Profile.smooth(
            4, 0.27, 0.356, 0.304, 0.356, 0.308, 0.32, 0.298, UNDERSIDE, 0.25, UNDERSIDE, 0,
            UNDERSIDE);
    upholster(root.child("Apron"), Forms.mappedFromAbove(Shapes.lathe(apron, 64), 0.4));
    NodeBuilder back = root.child("Back");
    for (int i = -PETALS_A_SIDE; i <= PETALS_A_SIDE; i++) {
      upholster(back.child("Petal " + (i + PETALS_A_SIDE + 1)), petal(i));
    }
  }

  private void upholster(NodeBuilder node, Shape shape) {
    PrimitiveBuilder primitive = exhibit.dress(node, shape, velvets.values().iterator().next());
    velvets.forEach(primitive::variant);
  }

  /** A pad with round ends, wrapped around the seat and leaning out as it rises. */
  private static Shape petal(int place) {
    double pitch = Math.toRadians(22.5);
    double height = 0.58 - 0.0155 * place * place;
    return Shapes.surface(
        22,
        30,
        (u, v) -> {
          double fromTop = height * (1 - Math.cos(Math.PI * v)) / 2;
          double rise = height - fromTop;
          double girth = roundOff(fromTop / 0.085) * roundOff(rise / 0.03);
          double radius =
              0.292 + 0.12 * rise + 0.2 * rise * rise + 0.04 * girth * Math.cos(TURN * u);
          double angle = Math.PI + pitch * (place + 0.6 * girth * Math.sin(TURN * u));
          return new Vector3d(0, UNDERSIDE + rise, radius).rotateY(angle);
        });
  }

  /** A quarter circle from 0 to 1, and 1 from there on. */
  private static double roundOff(double x) {
    double t = Noise.saturate(x);
    return Math.sqrt(t * (2 - t));
  }

  private void addFrame() {
    NodeBuilder frame = root.child("Frame");
    MaterialBuilder walnut = exhibit.textured("Walnut", new Picture(256, 256, Noise::walnut), 0.4);
    MaterialBuilder brass = exhibit.metal("Brass", 0xEEC77A, 0.24);
    Profile ring =
        Profile.rounded(
            0.006,
            2,
            0.26,
            UNDERSIDE + 0.004,
            0.284,
            UNDERSIDE + 0.004,
            0.278,
            UNDERSIDE - 0.026,
            0.2,
            UNDERSIDE - 0.026,
            0.2,
            UNDERSIDE);
    exhibit.part(frame, "Seat ring", Forms.mappedFromAbove(Shapes.lathe(ring, 56), 0.33), walnut);
    Shape leg =
        Shapes.lathe(Profile.smooth(4, 0.021, 0, 0.025, -0.04, 0.019, -0.13, 0.0135, -0.225), 20);
    Shape ferrule =
        Shapes.lathe(
            Profile.rounded(0.003, 2, 0, -0.224, 0.0145, -0.224, 0.0105, -0.282, 0, -0.282), 20);
    for (int i = 0; i < 4; i++) {
      Vector3d hip = new Vector3d(0, UNDERSIDE - 0.014, 0.238).rotateY(TURN * (i + 0.5) / 4);
      NodeBuilder node =
          exhibit
              .part(frame, "Leg " + (i + 1), leg, walnut)
              .at(hip.x, hip.y, hip.z)
              .rotate(90.0 * i + 45, 0, 1, 0)
              .rotate(-14, 1, 0, 0);
      exhibit.part(node, "Ferrule", ferrule, brass);
    }
  }
}
