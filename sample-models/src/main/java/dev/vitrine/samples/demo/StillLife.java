package dev.vitrine.samples.demo;

import static dev.vitrine.samples.demo.Noise.TURN;

import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Profile;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** A vase with a sprig, a decanter, a glass and a bowl of oranges on a marble board. */
final class StillLife {
  private static final double BOARD = 0.016;

  private final Exhibit exhibit = new Exhibit();
  private final NodeBuilder root = exhibit.gltf.node("Still life");

  static GltfBuilder build() {
    StillLife life = new StillLife();
    life.addBoard();
    life.addVase();
    life.addGlassware();
    life.addFruit();
    return life.exhibit.withOcclusion(List.of());
  }

  private void addBoard() {
    exhibit.part(
        root,
        "Board",
        Forms.slab(0.23, BOARD, 22, 88),
        exhibit.textured("Marble", new Picture(512, 512, Noise::marble), 0.3));
  }

  private void addVase() {
    MaterialBuilder glaze =
        exhibit
            .textured("Running glaze", new Picture(512, 256, StillLife::glaze), 0.5)
            .khr("clearcoat", "clearcoatFactor", 1)
            .khr("clearcoat", "clearcoatRoughnessFactor", 0.04);
    Profile outline =
        Profile.smooth(
            4, 0, 0.19, 0.014, 0.19, 0.016, 0.245, 0.027, 0.262, 0.031, 0.256, 0.02, 0.243, 0.019,
            0.2, 0.072, 0.168, 0.08, 0.1, 0.046, 0.012, 0.047, 0, 0.036, 0);
    NodeBuilder vase =
        exhibit.part(root, "Vase", Shapes.lathe(outline, 44), glaze).at(-0.015, BOARD, -0.085);
    MaterialBuilder bark = exhibit.paint("Stem", 0x5C4030, 0.7);
    MaterialBuilder leaf =
        exhibit
            .paint("Leaf", 0x4F7A4A, 0.45)
            .doubleSided()
            .khr("diffuse_transmission", "diffuseTransmissionFactor", 0.25)
            .khr("diffuse_transmission", "diffuseTransmissionColorFactor", 0.3, 0.5, 0.08);
    Shape blade =
        Shapes.surface(
            4,
            10,
            (u, v) -> {
              double across = (2 * u - 1) * 0.0125 * Math.pow(Math.sin(Math.PI * v), 0.8);
              return new Vector3d(
                  across, 0.056 * (1 - v), 22 * across * across - 0.014 * (1 - v) * (1 - v));
            });
    Vector3d[] tips = {
      new Vector3d(-0.15, 0.36, 0.02),
      new Vector3d(0.035, 0.405, -0.02),
      new Vector3d(0.11, 0.33, 0.04)
    };
    for (int s = 0; s < tips.length; s++) {
      Vector3d tip = tips[s];
      DoubleFunction<Vector3d> path =
          t -> Forms.bezier(t, new Vector3d(0, 0.2, 0), new Vector3d(0, 0.32, 0), tip);
      NodeBuilder sprig =
          exhibit.part(vase, "Sprig " + (s + 1), Forms.wire(0.0013, 12, path), bark);
      List<Shape> leaves = new ArrayList<>();
      for (int i = 0; i < 7; i++) {
        double t = 1 - 0.095 * i;
        Vector3d heading =
            path.apply(t + 0.01).sub(path.apply(t)).rotateZ(i == 0 ? 0 : i % 2 == 0 ? 0.8 : -0.8);
        leaves.add(
            blade.transformed(
                new Matrix4d()
                    .translation(path.apply(t))
                    .rotate(new Quaterniond().rotationTo(Forms.UP, heading))
                    .rotateY(0.7 * Math.sin(2.4 * i + s))
                    .rotateX(0.4 * Math.cos(1.7 * i + s))
                    .scale(0.8 + 0.04 * i)));
      }
      exhibit.part(sprig, "Leaves", Shape.merge(leaves), leaf);
    }
  }

  private void addGlassware() {
    TextureBuilder thinNeck =
        exhibit
            .gltf
            .texture(
                new Picture(1, 64, (u, v) -> Rgba.grey(0.45 + 0.55 * Noise.ramp(0.25, 0.75, v))))
            .wrap(TextureBuilder.REPEAT, TextureBuilder.CLAMP_TO_EDGE);
    MaterialBuilder amber =
        glass("Amber glass", 0.055)
            .khr("volume", "thicknessTexture/index", thinNeck)
            .khr("volume", "attenuationColor", 0.8, 0.3, 0.04)
            .khr("volume", "attenuationDistance", 0.035);
    Profile flask =
        Profile.smooth(
            4, 0, 0.15, 0.02, 0.152, 0.021, 0.144, 0.011, 0.14, 0.012, 0.1, 0.056, 0.055, 0.056,
            0.004, 0.03, 0.001, 0, 0.001);
    NodeBuilder decanter =
        exhibit.part(root, "Decanter", Shapes.lathe(flask, 40), amber).at(0.135, BOARD, -0.03);
    exhibit.part(decanter, "Stopper", Shapes.sphere(0.018, 24), amber).at(0, 0.167, 0);
    Profile goblet =
        Profile.smooth(
            3, 0, 0.068, 0.03, 0.072, 0.037, 0.105, 0.0285, 0.136, 0.03, 0.138, 0.0315, 0.136, 0.04,
            0.103, 0.032, 0.068, 0.004, 0.06, 0.003, 0.03, 0.004, 0.007, 0.031, 0.004, 0.031,
            0.0005, 0, 0.0005);
    MaterialBuilder green =
        glass("Forest glass", 0.008)
            .khr("volume", "attenuationColor", 0.8, 0.92, 0.88)
            .khr("volume", "attenuationDistance", 0.008);
    exhibit.part(root, "Goblet", Shapes.lathe(goblet, 36), green).at(0.055, BOARD, 0.115);
  }

  private MaterialBuilder glass(String name, double thickness) {
    return exhibit
        .paint(name, 0xFFFFFF, 0.03)
        .khr("transmission", "transmissionFactor", 1)
        .khr("volume", "thicknessFactor", thickness);
  }

  private void addFruit() {
    Profile dish =
        Profile.smooth(
            4, 0, 0.008, 0.05, 0.008, 0.076, 0.03, 0.083, 0.049, 0.089, 0.047, 0.081, 0.025, 0.05,
            0.005, 0.04, 0);
    MaterialBuilder stoneware = exhibit.paint("Black stoneware", 0x26282C, 0.42);
    NodeBuilder bowl =
        exhibit.part(root, "Bowl", Shapes.lathe(dish, 44), stoneware).at(-0.09, BOARD, 0.07);
    Picture pores =
        Picture.normalMap(256, (u, v) -> 0.0016 * Noise.ramp(0, 0.7, Noise.cells(u, v, 64, 32)));
    MaterialBuilder peel =
        exhibit.paint("Orange peel", 0xF08010, 0.38).texture("normalTexture", exhibit.jpeg(pores));
    Shape orange =
        Shapes.surface(
            24,
            16,
            (u, v) ->
                new Vector3d(0, 0.032 - 0.003 * Math.exp(-70 * v * v), 0)
                    .rotateX(Math.PI * v)
                    .rotateY(TURN * u)
                    .mul(1, 0.94, 1));
    MaterialBuilder calyx = exhibit.paint("Calyx", 0x56622A, 0.7);
    Shape button = Shapes.sphere(0.003, 8).moved(0, 0.0265, 0);
    for (int i = 0; i < 4; i++) {
      Vector3d place =
          i < 3
              ? new Vector3d(0.0365, 0.045, 0).rotateY(TURN * i / 3 + 0.4)
              : new Vector3d(0, 0.095, 0);
      // Tilting the shape and not the node gives each a mesh of its own, baked where it lies.
      double tilt = 50 - 7 * i;
      NodeBuilder fruit =
          exhibit
              .part(bowl, "Orange " + (i + 1), orange.rotated(tilt, 1, 0, 0), peel)
              .at(place.x, place.y, place.z)
              .rotate(110.0 * i + 50, 0, 1, 0);
      exhibit.part(fruit, "Calyx", button, calyx).rotate(tilt, 1, 0, 0);
    }
  }

  /** Cream runs down over deep blue, and stops short of the clay foot. */
  private static Rgba glaze(double u, double v) {
    double runs = Noise.around(u, v, 26, 1.5);
    return Rgba.hex(0xD9DFD2)
        .mix(Rgba.hex(0x4E9AA6), Noise.ramp(0.3, 0.48, v + 0.05 * runs))
        .mix(Rgba.hex(0x12335E), Noise.ramp(0.44, 0.68, v + 0.09 * runs))
        .mix(Rgba.hex(0xA9774F), Noise.ramp(0.895, 0.9, v + 0.012 * Noise.around(u, 0, 9, 1)));
  }
}
