package dev.vitrine.samples.demo;

import static dev.vitrine.samples.demo.Noise.TURN;

import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * A fish on a chain of joints. Its nose is at the origin and its tail towards -X; a morph target
 * spreads the fins.
 */
final class Koi {
  private static final double BODY = 0.5;
  private static final int JOINTS = 10;
  private static final double JOINT_SPACING = 0.075;
  private static final double SECONDS = 2.4;

  private final Exhibit exhibit = new Exhibit();
  private final NodeBuilder[] spine = new NodeBuilder[JOINTS];
  private final ClipBuilder swim = exhibit.gltf.clip("Swim");
  private final Entry skin;

  private Koi() {
    spine[0] = exhibit.gltf.node("Head");
    for (int i = 1; i < JOINTS; i++) {
      spine[i] = spine[i - 1].child("Spine " + i).at(-JOINT_SPACING, 0, 0);
    }
    skin = exhibit.gltf.skin(spine);
  }

  static GltfBuilder build() {
    Koi koi = new Koi();
    koi.addBody();
    koi.addFins();
    koi.animateSpine();
    return koi.exhibit.gltf;
  }

  /**
   * The skin at an angle around the body, from the belly, and a share of the way from nose to tail.
   */
  private static Vector3d flank(double turn, double along) {
    double fullness = Math.pow(Math.sin(Math.PI * Math.pow(along, 0.72)), 1.15);
    double ends =
        Math.sqrt(Noise.saturate(along / 0.05) * (2 - Noise.saturate(along / 0.05)))
            * Math.sqrt(Noise.saturate((1 - along) / 0.02));
    double depth = ends * (0.014 + 0.009 * along + 0.051 * fullness);
    double width = ends * (0.017 - 0.012 * along + 0.035 * fullness);
    double arch = 0.012 * fullness - 0.012 * Math.exp(-9 * along);
    return new Vector3d(
        -BODY * along, arch - depth * Math.cos(TURN * turn), -width * Math.sin(TURN * turn));
  }

  private void addBody() {
    MaterialBuilder scales =
        exhibit
            .textured("Scales", new Picture(512, 768, Koi::markings), 0.33)
            .texture(
                "normalTexture",
                exhibit.jpeg(Picture.normalMap(512, (u, v) -> 0.0032 * scaleHeight(u, v))))
            .khr("iridescence", "iridescenceFactor", 0.5)
            .khr("iridescence", "iridescenceIor", 1.8)
            .khr("clearcoat", "clearcoatFactor", 0.5)
            .khr("clearcoat", "clearcoatRoughnessFactor", 0.1);
    Shape body =
        Shapes.surface(36, 64, (u, v) -> flank(u, (1 - Math.cos(Math.PI * v)) / 2))
            .map(vertex -> vertex.withUv(vertex.u(), -vertex.position().x() / BODY));
    attach(exhibit.gltf.node("Body"), body, scales);

    List<Shape> irises = new ArrayList<>();
    List<Shape> pupils = new ArrayList<>();
    List<Shape> barbels = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Vector3d eye = flank(0.5 - 0.2 * side, 0.085).add(0, 0, 0.003 * side);
      irises.add(Shapes.sphere(0.0085, 16).scaled(1, 1, 0.7).moved(eye.x, eye.y, eye.z));
      pupils.add(
          Shapes.sphere(0.0058, 16)
              .scaled(1, 1, 0.7)
              .moved(eye.x + 0.0008, eye.y + 0.0004, eye.z - 0.0028 * side));
      Vector3d lip = flank(0.5 - 0.32 * side, 0.02);
      Vector3d out = new Vector3d(-0.002, -0.002, -0.014 * side).add(lip);
      barbels.add(
          Forms.wire(
              0.0009, 8, t -> Forms.bezier(t, lip, out, new Vector3d(-0.022, -0.014, 0).add(out))));
    }
    attach(exhibit.gltf.node("Irises"), Shape.merge(irises), exhibit.metal("Iris", 0xE6D2A0, 0.3));
    attach(
        exhibit.gltf.node("Pupils"), Shape.merge(pupils), exhibit.paint("Pupil", 0x050506, 0.05));
    attach(
        exhibit.gltf.node("Barbels"), Shape.merge(barbels), exhibit.paint("Barbel", 0xF0DCC8, 0.4));
  }

  private void addFins() {
    MaterialBuilder membrane =
        exhibit
            .paint("Fin", 0xFFFFFF, 0.4)
            .blend()
            .doubleSided()
            .colorTexture(exhibit.gltf.texture(new Picture(192, 64, Koi::rays)));
    addFin(
        "Tail",
        membrane,
        spread ->
            (u, v) -> {
              double fan = 2 * u - 1;
              double reach = v * (0.12 + 0.095 * Math.pow(Math.sin(1.9 * Math.abs(fan)), 2));
              double angle = fan * (0.58 + 0.2 * spread) * (1 - 0.2 * v);
              return new Vector3d(
                  -0.485 - reach * Math.cos(angle),
                  0.021 * fan + reach * Math.sin(angle),
                  0.007 * v * v * Math.sin(9 * u + 2 * spread));
            });
    addFin(
        "Dorsal fin",
        membrane,
        spread ->
            (u, v) -> {
              double reach =
                  v * (0.012 + 0.06 * Math.sin(Math.PI * Math.pow(0.04 + 0.93 * u, 0.55)));
              return flank(0.5, 0.32 + 0.42 * u)
                  .add(
                      -reach * (0.85 - 0.3 * spread),
                      reach * (0.65 + 0.25 * spread) - 0.002,
                      0.004 * v * Math.sin(10 * u));
            });
    for (int side : new int[] {-1, 1}) {
      String name = side < 0 ? "Left" : "Right";
      addFin(name + " pectoral fin", membrane, spread -> paddle(side, 0.14, 0.2, 0.125, spread));
      addFin(name + " pelvic fin", membrane, spread -> paddle(side, 0.07, 0.5, 0.08, 1 - spread));
    }
  }

  private static Shapes.Patch paddle(
      int side, double turn, double along, double length, double spread) {
    return (u, v) -> {
      double reach = v * length * (0.55 + 0.45 * Math.sin(Math.PI * (0.25 + 0.7 * u)));
      double angle = (1.05 + 0.3 * spread) * (1 - 0.7 * u) - 0.3 * v;
      return flank(-side * turn, along + 0.05 * u)
          .add(
              -reach * Math.cos(angle),
              -reach * (0.75 - 0.3 * spread - 0.45 * u),
              side * (0.8 * reach * Math.sin(angle) - 0.002));
    };
  }

  private void addFin(
      String name, MaterialBuilder material, DoubleFunction<Shapes.Patch> bySpread) {
    Shape folded = Shapes.surface(20, 10, bySpread.apply(0));
    Shape spread = Shapes.surface(20, 10, bySpread.apply(1));
    NodeBuilder node = exhibit.gltf.node(name);
    attach(node, folded, material)
        .target(
            Map.of(
                "POSITION",
                difference(spread.positions(), folded.positions()),
                "NORMAL",
                difference(spread.normals(), folded.normals())));
    // Each key is an incoming tangent, a value and an outgoing tangent.
    swim.interpolation("CUBICSPLINE")
        .channel(
            node, "weights", new double[] {0, SECONDS / 2, SECONDS}, 0, 0, 0, 0, 1, 0, 0, 0, 0);
  }

  /** Binds each vertex to the three nearest joints with the weights of a quadratic B-spline. */
  private PrimitiveBuilder attach(NodeBuilder node, Shape shape, MaterialBuilder material) {
    int count = shape.vertices().size();
    double[] joints = new double[4 * count];
    double[] weights = new double[4 * count];
    for (int i = 0; i < count; i++) {
      double place =
          Math.max(
              0,
              Math.min(
                  JOINTS - 2.001, -shape.vertices().get(i).position().x() / JOINT_SPACING - 1));
      double t = place % 1;
      long before = Math.round(127 * (1 - t) * (1 - t));
      long after = Math.round(127 * t * t);
      long[] shares = {before, 255 - before - after, after};
      for (int k = 0; k < shares.length; k++) {
        joints[4 * i + k] = shares[k] == 0 ? 0 : Math.floor(place) + k;
        weights[4 * i + k] = shares[k] / 255.0;
      }
    }
    return exhibit
        .dress(node.skin(skin), shape, material)
        .attribute("JOINTS_0", "VEC4", Component.UNSIGNED_BYTE, joints)
        .attribute("WEIGHTS_0", "VEC4", Component.NORMALIZED_UNSIGNED_BYTE, weights);
  }

  /** A wave that grows as it travels to the tail. Its first frame is also the rest pose. */
  private void animateSpine() {
    swim.interpolation("LINEAR");
    for (int i = 0; i < JOINTS; i++) {
      int joint = i;
      DoubleUnaryOperator bend = t -> heading(joint, t) - (joint == 0 ? 0 : heading(joint - 1, t));
      spine[i].rotate(Math.toDegrees(bend.applyAsDouble(0)), 0, 1, 0);
      swim.rotation(spine[i], SECONDS, 24, t -> new Quaterniond().rotationY(bend.applyAsDouble(t)));
    }
  }

  private static double heading(int joint, double progress) {
    return (0.1 + 0.007 * joint * joint) * Math.sin(TURN * progress - 0.62 * joint);
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  /** Where the head ends: the edge of the gill cover. */
  private static double behindGills(double u, double v) {
    return v - 0.165 - 0.035 * Math.abs(Math.sin(TURN * u));
  }

  /** Overlapping rows of scales, each rising towards its free edge. */
  private static double scaleHeight(double u, double v) {
    double along = v * 56;
    double height = 0;
    for (int row = (int) along + 1; row >= (int) along - 1; row--) {
      double across = u * 26 + row / 2.0;
      double distance = Math.hypot(across - Math.rint(across), (along - row) / 2) / 0.62;
      height += (0.5 + 0.4 * (along - row) - height) * Noise.ramp(1, 0.86, distance);
    }
    double gills = behindGills(u, v);
    return height * Noise.ramp(0, 0.03, gills) + 1.6 * Noise.ramp(0.004, -0.004, gills);
  }

  private static Rgba markings(double u, double v) {
    double back = -Math.cos(TURN * u);
    double relief = behindGills(u, v) > 0.02 ? scaleHeight(u, v) - 0.7 : 0;
    double red =
        0.5 * Noise.around(u, v, 2.5, 3.5)
            + 0.42 * back
            + 0.32 * Math.cos(19 * (v - 0.12))
            + 0.08 * relief
            - Noise.ramp(0.06, 0, v);
    double black =
        Noise.around(u, v + 3, 4, 5) + 0.25 * back + 0.1 * relief - Noise.ramp(0.3, 0.2, v);
    return Rgba.hex(0xF2ECE0)
        .mix(Rgba.hex(0xE03E0C), Noise.ramp(0, 0.05, red))
        .mix(Rgba.hex(0x17171C), Noise.ramp(0.55, 0.6, black))
        .mix(Rgba.hex(0xD99A80), Noise.ramp(0.012, 0.002, v))
        .times(
            0.97
                + 0.12 * relief
                - 0.15 * Noise.ramp(0.006, 0, Math.abs(behindGills(u, v) - 0.004)));
  }

  private static Rgba rays(double u, double v) {
    double ray = Math.pow(Math.cos(Math.PI * 16 * u), 4);
    return Rgba.hex(0xE5551A)
        .mix(Rgba.hex(0xF4E6D6), Noise.ramp(0.05, 0.8, v - 0.2 * ray))
        .withAlpha((1 - 0.42 * v * (1 - ray)) * Noise.ramp(1, 0.95, v + 0.03 * (1 - ray)));
  }
}
