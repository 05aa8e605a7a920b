package dev.vitrine.samples.demo;

import static dev.vitrine.samples.demo.Noise.TURN;

import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Profile;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * Six planets on nested shafts, each geared to one layshaft. The wheels turn at their true ratios.
 */
final class Orrery {
  private record Planet(
      String name,
      int teeth,
      double orbit,
      double radius,
      double startDegrees,
      Picture.Paint surface) {}

  /**
   * The two wheels of every pair have this many teeth between them, so that all pairs span the same
   * gap.
   */
  private static final int TEETH_IN_A_PAIR = 60;

  /** After this many turns of the layshaft every planet is back where it began. */
  private static final int LAYSHAFT_TURNS = 12;

  private static final double SECONDS = 144;
  private static final double DECK = 0.04;
  private static final double BRIDGE = 0.146;
  private static final double SUN_HEIGHT = 0.3;

  private static final List<Planet> PLANETS =
      List.of(
          new Planet("Mercury", 12, 0.062, 0.008, 320, stone(0x9A9189, 0x57514C, 9, 5)),
          new Planet("Venus", 20, 0.09, 0.0125, 205, stone(0xF1D9A6, 0xC48F4A, 4, 5)),
          new Planet("Earth", 30, 0.132, 0.0145, 340, Orrery::earth),
          new Planet("Mars", 40, 0.174, 0.011, 125, stone(0xC75B32, 0x7A2E1B, 7, 4)),
          new Planet("Jupiter", 45, 0.215, 0.026, 200, stone(0xF0DFC2, 0x9C5A33, 1.5, 7)),
          new Planet("Saturn", 48, 0.285, 0.021, 40, stone(0xEBD5A0, 0xB8935A, 0.5, 6)));

  private final Exhibit exhibit = new Exhibit();
  private final MaterialBuilder brass = exhibit.metal("Polished brass", 0xEEC77A, 0.2);
  private final MaterialBuilder satin = exhibit.metal("Satin brass", 0xDDAE5E, 0.36);
  private final MaterialBuilder steel = exhibit.metal("Steel", 0xBFC4CC, 0.3);
  private final ClipBuilder clip = exhibit.gltf.clip("Orbits");
  private final NodeBuilder root = exhibit.gltf.node("Orrery");
  private final Map<Integer, Shape> gears = new HashMap<>();
  private final Shape globe = Shapes.sphere(1, 28);

  static GltfBuilder build() {
    Orrery orrery = new Orrery();
    orrery.addBase();
    orrery.addFrame();
    orrery.addMovement();
    return orrery.exhibit.gltf;
  }

  private void addBase() {
    NodeBuilder base = root.child("Base");
    MaterialBuilder walnut =
        exhibit
            .textured("Walnut", new Picture(384, 384, Noise::walnut), 0.45)
            .khr("clearcoat", "clearcoatFactor", 0.5)
            .khr("clearcoat", "clearcoatRoughnessFactor", 0.15);
    Profile moulding =
        Profile.rounded(
            0.005, 2, 0.2, DECK, 0.226, DECK, 0.228, 0.028, 0.24, 0.022, 0.24, 0.01, 0, 0.01);
    exhibit.part(base, "Plinth", Forms.mappedFromAbove(Shapes.lathe(moulding, 64), 0.275), walnut);
    MaterialBuilder enamel =
        exhibit
            .textured("Enamel dial", new Picture(640, 640, Orrery::dial), 0.35)
            .khr("specular", "specularFactor", 0.5);
    exhibit.part(
        base,
        "Dial",
        Forms.mappedFromAbove(Shapes.lathe(Profile.sharp(0, DECK, 0.2, DECK), 72), 0.205),
        enamel);
    exhibit.part(
        base, "Bezel", Shapes.lathe(Profile.arc(0.004, 360, 8).moved(0.204, DECK), 72), brass);
    Shape foot = Forms.puck(0.018, 0.011, 0.005, 20);
    for (int i = 0; i < 4; i++) {
      exhibit
          .part(base, "Foot " + (i + 1), foot, brass)
          .at(i % 2 == 0 ? 0.148 : -0.148, 0, i < 2 ? 0.148 : -0.148);
    }
  }

  private void addFrame() {
    NodeBuilder frame = root.child("Frame");
    double height = BRIDGE - DECK;
    Shape pillar =
        Shapes.lathe(
            Profile.smooth(
                3,
                0,
                height + 0.02,
                0.008,
                height + 0.016,
                0.002,
                height + 0.008,
                0.011,
                height + 0.004,
                0.011,
                height - 0.006,
                0.003,
                height - 0.012,
                0.005,
                0.06,
                0.011,
                0.028,
                0.003,
                0.014,
                0.013,
                0.007,
                0.013,
                0),
            16);
    double[][] places = {{-0.045, 0.11}, {-0.045, -0.11}, {Gear.pitchRadius(TEETH_IN_A_PAIR), 0}};
    for (int i = 0; i < places.length; i++) {
      Vector3d end = new Vector3d(places[i][0], 0, places[i][1]);
      Profile bar =
          Profile.rounded(
              0.001, 1, 0, 0.002, 0.006, 0.002, 0.006, -0.002, -0.006, -0.002, -0.006, 0.002, 0,
              0.002);
      exhibit
          .part(
              frame,
              "Bridge " + (i + 1),
              Shapes.sweep(bar, 1, Forms.UP, t -> end.mul(t, new Vector3d())),
              brass)
          .at(0, BRIDGE, 0);
      if (i < 2) {
        exhibit.part(frame, "Pillar " + (i + 1), pillar, brass).at(end.x, DECK, end.z);
      } else {
        exhibit
            .part(frame, "Layshaft bearing", Forms.puck(0.01, 0.01, 0.003, 20), brass)
            .at(end.x, BRIDGE - 0.004, end.z);
      }
    }
    exhibit
        .part(frame, "Main bearing", Forms.puck(0.02, 0.01, 0.003, 28), brass)
        .at(0, BRIDGE - 0.005, 0);
    exhibit
        .part(frame, "Sun post", Forms.puck(0.003, SUN_HEIGHT - DECK, 0, 12), steel)
        .at(0, DECK, 0);
    MaterialBuilder sun = exhibit.metal("Glowing gold", 0xFFC24D, 0.28).emissive(0.55, 0.2, 0.015);
    exhibit.part(frame, "Sun", globe, sun).at(0, SUN_HEIGHT, 0).scale(0.036);
  }

  private void addMovement() {
    NodeBuilder movement = root.child("Movement");
    NodeBuilder layshaft =
        spin(
            movement.child("Layshaft").at(Gear.pitchRadius(TEETH_IN_A_PAIR), 0, 0),
            -LAYSHAFT_TURNS);
    exhibit.part(layshaft, "Arbor", Forms.puck(0.004, BRIDGE - DECK, 0, 12), steel).at(0, DECK, 0);
    for (int i = 0; i < PLANETS.size(); i++) {
      Planet planet = PLANETS.get(i);
      int driving = TEETH_IN_A_PAIR - planet.teeth;
      double level = DECK + 0.016 + 0.0148 * i;
      // A gap of the driving wheel faces the tooth of the driven one.
      exhibit
          .part(
              layshaft,
              planet.name + " driver, " + driving + " teeth",
              gears.computeIfAbsent(driving, Gear::of),
              steel)
          .at(0, level, 0)
          .rotate(180 + 180.0 / driving, 0, 1, 0);
      NodeBuilder train =
          spin(movement.child(planet.name + " train"), LAYSHAFT_TURNS * driving / planet.teeth);
      exhibit
          .part(
              train,
              planet.name + " wheel, " + planet.teeth + " teeth",
              gears.computeIfAbsent(planet.teeth, Gear::of),
              satin)
          .at(0, level, 0);
      addArm(train, planet, level, i);
    }
  }

  private void addArm(NodeBuilder train, Planet planet, double wheelLevel, int place) {
    double level = 0.232 - 0.0135 * place;
    double shaft = 0.0045 + 0.0014 * place;
    double collar = shaft + 0.004;
    double rise = level - wheelLevel;
    Profile sleeve =
        Profile.rounded(
            0.0012,
            1,
            0,
            rise + 0.004,
            collar,
            rise + 0.004,
            collar,
            rise - 0.004,
            shaft,
            rise - 0.004,
            shaft,
            0);
    exhibit
        .part(train, planet.name + " shaft", Shapes.lathe(sleeve, 20), brass)
        .at(0, wheelLevel, 0);
    Vector3d elbow = new Vector3d(planet.orbit, level, 0);
    Shape wire =
        Forms.wire(
            0.002,
            20,
            t ->
                Forms.bezier(
                    t,
                    new Vector3d(0, level, 0),
                    elbow,
                    elbow,
                    elbow,
                    new Vector3d(planet.orbit, SUN_HEIGHT, 0)));
    NodeBuilder arm =
        exhibit.part(train, planet.name + " arm", wire, brass).rotate(planet.startDegrees, 0, 1, 0);
    NodeBuilder seat = arm.child(planet.name).at(planet.orbit, SUN_HEIGHT, 0);
    MaterialBuilder stone =
        exhibit.textured(planet.name, new Picture(128, 64, planet.surface), 0.25);
    exhibit.part(seat, planet.name + " globe", globe, stone).scale(planet.radius);
    if (planet.name.equals("Saturn")) {
      Profile band =
          Profile.sharp(
              0.027, 0.0005, 0.041, 0.0005, 0.041, -0.0005, 0.027, -0.0005, 0.027, 0.0005);
      exhibit
          .part(seat, "Rings", Shapes.lathe(band, 40), exhibit.paint("Alabaster", 0xD9C9A3, 0.35))
          .rotate(24, 1, 0, 0);
    } else if (planet.name.equals("Earth")) {
      Vector3d moon = new Vector3d(0.023, 0, 0);
      Shape stalk =
          Forms.wire(
              0.0008,
              8,
              t ->
                  Forms.bezier(
                      t, new Vector3d(0, -0.022, 0), new Vector3d(moon.x, -0.022, 0), moon));
      NodeBuilder moonArm = spin(exhibit.part(seat, "Moon arm", stalk, steel), 3 * LAYSHAFT_TURNS);
      exhibit
          .part(moonArm, "Moon", globe, exhibit.paint("Pearl", 0xEDEAE2, 0.3))
          .at(moon.x, 0, 0)
          .scale(0.0042);
    }
  }

  private NodeBuilder spin(NodeBuilder node, int turns) {
    clip.rotation(
        node, SECONDS, 3 * Math.abs(turns), t -> new Quaterniond().rotationY(TURN * turns * t));
    return node;
  }

  private static Picture.Paint stone(int light, int dark, double across, double along) {
    return (u, v) ->
        Rgba.hex(light)
            .mix(Rgba.hex(dark), Noise.ramp(-0.5, 0.7, Noise.around(u, v, across, along)));
  }

  private static Rgba earth(double u, double v) {
    double land = Noise.around(u, v, 5, 2.5);
    return Rgba.hex(0x17509E)
        .mix(Rgba.hex(0x5E9450), Noise.ramp(0.1, 0.16, land))
        .mix(Rgba.WHITE, Noise.ramp(0.38, 0.41, Math.abs(v - 0.5) + 0.04 * land));
  }

  /** A night sky inside a scale of months and degrees. */
  private static Rgba dial(double u, double v) {
    double radius = 2 * Math.hypot(u - 0.5, v - 0.5);
    double turn = Math.atan2(v - 0.5, u - 0.5) / TURN;
    double gilt = 0;
    for (double circle : new double[] {0.3, 0.55, 0.8, 0.88, 0.94}) {
      gilt += line(Math.abs(radius - circle));
    }
    int marks = radius > 0.88 ? 120 : 12;
    if (radius > 0.55 && radius < 0.94) {
      gilt += line(Math.abs(turn * marks - Math.rint(turn * marks)) / marks * TURN * radius);
    }
    gilt += radius < 0.78 ? Noise.ramp(0.09, 0.04, Noise.cells(u, v, 24, 24)) : 0;
    return Rgba.hex(0x0E1C3D).mix(Rgba.hex(0xDDB970), Noise.saturate(gilt));
  }

  private static double line(double distance) {
    return Noise.ramp(0.0045, 0.0005, distance);
  }
}
