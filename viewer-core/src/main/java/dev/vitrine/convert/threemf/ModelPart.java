package dev.vitrine.convert.threemf;

import dev.vitrine.asset.Basis;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.Units;
import dev.vitrine.convert.read.XmlReader;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One model file of a package, read whole: its objects, and the items of its build. */
final class ModelPart {
  /**
   * Without any other extension that a file requires, its shape would be wrong. A sliced object
   * keeps its mesh.
   */
  private static final List<String> KNOWN_EXTENSIONS =
      List.of("/core/", "/material/", "/production/", "/slice/", "/trianglesets/");

  private static final float[] NO_MATRIX = {};
  private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};

  final Map<Integer, Solid> objects = new HashMap<>();
  final List<Use> items = new ArrayList<>();

  /** The other model files that it takes objects from. */
  final Set<String> otherPaths = new LinkedHashSet<>();

  final Basis.Unit unit;
  String copyright = "";

  private final String path;
  private final Faults faults;
  private final XmlReader xml;
  private final Paints paints;
  private final Warnings warnings;
  private int uses;
  private boolean hasLattice;

  /** An object: a mesh, which may be empty, and other objects. */
  record Solid(Mesh mesh, Shape shape, List<Use> components, boolean isOther) {}

  /**
   * An item or a component, and where it is written.
   *
   * @param matrix glTF's 16 numbers, or none
   */
  record Use(String path, int id, float[] matrix, Faults faults, String place) {}

  ModelPart(String path, Faults faults, Bytes file, Paints paints, Warnings warnings) {
    this.path = path;
    this.faults = faults;
    this.xml = new XmlReader(faults, file);
    this.paints = paints;
    this.warnings = warnings;
    if (!xml.nextChildOf(0) || !xml.is("model")) {
      throw xml.damaged("the XML has no element called model");
    }
    unit = Units.namedIn(xml.attribute("unit").toLowerCase(Locale.ROOT), Basis.Unit.MILLIMETRE);
    requireKnownExtensions();
    readModel();
  }

  private void requireKnownExtensions() {
    String prefixes = xml.attribute("requiredextensions") + " ";
    for (int start = 0, end; (end = prefixes.indexOf(' ', start)) >= 0; start = end + 1) {
      String namespace = xml.attribute("xmlns:" + prefixes.substring(start, end));
      boolean known = namespace.isEmpty();
      for (String extension : KNOWN_EXTENSIONS) {
        known |= namespace.contains(extension);
      }
      if (!known) {
        throw new Failure(
            ProblemCode.UNSUPPORTED_EXTENSION,
            faults.file()
                + " requires the 3MF extension "
                + namespace.substring(0, Math.min(namespace.length(), 100))
                + ", which Vitrine does not read. Export it as a plain mesh.");
      }
    }
  }

  private void readModel() {
    while (xml.nextChildOf(1)) {
      if (xml.is("resources")) {
        while (xml.nextChildOf(2)) {
          if (xml.is("object")) {
            readObject();
          } else {
            paints.readResource(xml);
          }
        }
      } else if (xml.is("build")) {
        readUses("item", items);
      } else if (xml.is("metadata") && xml.attribute("name").equals("Copyright")) {
        copyright = xml.text();
      }
    }
    if (hasLattice) {
      warnings.warn(
          ProblemCode.EXTENSION_IGNORED,
          faults.file() + " has a beam lattice, which is left out. Export it as a plain mesh.");
    }
  }

  private void readObject() {
    if (objects.size() == SceneWriter.MAX_COUNT) {
      throw faults.tooMany(SceneWriter.MAX_COUNT, "objects");
    }
    Solid solid =
        new Solid(
            new Mesh(faults),
            new Shape(xml.attribute("name")),
            new ArrayList<>(),
            xml.attribute("type").equals("other"));
    objects.put(xml.integer("id"), solid);
    MeshReader reader = new MeshReader(xml, paints, solid.mesh(), solid.shape());
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.is("components")) {
        readUses("component", solid.components());
      } else if (xml.is("mesh")) {
        while (xml.nextChildOf(depth + 1)) {
          hasLattice |= xml.is("beamlattice");
          reader.readList();
        }
      }
    }
    solid.mesh().finish(warnings);
  }

  private void readUses(String element, List<Use> list) {
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.is(element)) {
        if (++uses > SceneWriter.MAX_COUNT) {
          throw faults.tooMany(SceneWriter.MAX_COUNT, "parts");
        }
        String home = xml.has("*:path") ? Container.fromTop(xml.attribute("*:path")) : path;
        if (!home.equals(path)) {
          otherPaths.add(home);
        }
        list.add(new Use(home, xml.integer("objectid"), readMatrix(), faults, xml.place()));
      }
    }
  }

  /** 3MF's four rows of three are glTF's columns. */
  private float[] readMatrix() {
    double[] numbers = xml.numbers("transform");
    if (numbers.length != 0 && numbers.length != IDENTITY.length) {
      throw xml.damaged("a transform should have 12 numbers, but has " + numbers.length);
    }
    float[] matrix = new float[16];
    matrix[15] = 1;
    boolean moves = false;
    for (int i = 0; i < numbers.length; i++) {
      matrix[i + i / 3] = (float) numbers[i];
      moves |= numbers[i] != IDENTITY[i];
    }
    return moves ? matrix : NO_MATRIX;
  }
}
