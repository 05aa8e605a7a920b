package dev.vitrine.convert.obj;

import dev.vitrine.asset.Basis;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.Corners;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.Flaw;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.convert.read.Units;
import dev.vitrine.problem.Warnings;
import java.util.List;
import java.util.Locale;

/** Reads an OBJ file's statements. */
final class ObjReader {
  /** They say nothing about how polygons look. */
  private static final List<String> IDLE_STATEMENTS =
      List.of(
          "vp",
          "mg",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "usemap",
          "maplib",
          "shadow_obj",
          "trace_obj");

  private static final int PAINT_DIGITS = "MMRRGGBB".length();

  private final Faults faults;
  private final TextReader text;
  private final Mesh mesh;
  private final ObjParts parts;
  private final MtlLibraries libraries;
  private final Corners outline = new Corners();
  private final Flaw unknownStatements =
      new Flaw("has statements that are left out, such as free-form curves and surfaces");
  private final Flaw shortFaces =
      new Flaw("has faces or lines with too few corners, which are left out");
  private final Flaw missingDetails =
      new Flaw("names normals or texture coordinates that it does not have");

  /** As Blender and most viewers mean it. */
  private Basis basis = Basis.GLTF;

  // A face may come before its vertices, so this is checked at the end.
  private int lastVertexNamed;
  private String whereNamed = "";

  private int verticesPainted;

  ObjReader(Faults faults, Bytes file, Mesh mesh, ObjParts parts, MtlLibraries libraries) {
    this.faults = faults;
    this.text = new TextReader(faults, file).joiningLines();
    this.mesh = mesh;
    this.parts = parts;
    this.libraries = libraries;
  }

  Basis basis() {
    return basis;
  }

  void read(Warnings warnings) {
    while (text.nextLine()) {
      readStatement();
    }
    int vertices = mesh.positions().count();
    if (lastVertexNamed > vertices) {
      throw faults.damaged(
          whereNamed, "it names vertex " + lastVertexNamed + ", and there are " + vertices);
    }
    if (mesh.isEmpty()) {
      if (unknownStatements.isFound() && vertices == 0) {
        throw faults.damaged(
            unknownStatements.place(), "this is no statement of OBJ, and there are no vertices");
      }
      mesh.addCloud(parts.primitive(Primitive.Kind.POINTS));
    }
    List.of(unknownStatements, shortFaces, missingDetails)
        .forEach(flaw -> flaw.tell(faults, warnings));
  }

  private void readStatement() {
    if (text.take("v")) {
      readVertex();
    } else if (text.take("f") || text.take("fo")) {
      readCorners(Primitive.Kind.TRIANGLES);
    } else if (text.take("vn")) {
      mesh.addNormal(text.number(), text.number(), text.number());
    } else if (text.take("vt")) {
      mesh.addTexCoord(text.number(), text.hasWord() ? text.number() : 0);
    } else if (text.take("l")) {
      readCorners(Primitive.Kind.LINES);
    } else if (text.take("p")) {
      readCorners(Primitive.Kind.POINTS);
    } else if (text.take("s")) {
      mesh.setSmoothingGroup(
          text.take("on") ? 1 : text.hasNumber() ? (int) Math.abs(text.number()) : Mesh.FLAT);
    } else if (text.take("g")) {
      parts.enterGroup(text.name());
    } else if (text.take("o")) {
      parts.enterObject(text.name());
    } else if (text.take("usemtl")) {
      parts.use(libraries.material(text.name()));
    } else if (text.take("mtllib")) {
      libraries.add(text.name());
    } else if (text.take("#mrgb")) {
      readPaint(text.rest());
    } else if (text.isAt('#')) {
      readComment();
    } else {
      String keyword = text.keyword();
      if (!IDLE_STATEMENTS.contains(keyword)) {
        unknownStatements.note(text, keyword);
      }
    }
  }

  /** A fourth number alone is a weight, which only curves use. Three or four more are a colour. */
  private void readVertex() {
    int position = mesh.positions().count();
    mesh.positions().add(text.number(), text.number(), text.number());
    double red = text.hasWord() ? text.number() : 0;
    double green = text.hasWord() ? text.number() : 0;
    if (text.hasWord()) {
      mesh.colors().set(position, red, green, text.number(), 1);
    }
  }

  private void readCorners(Primitive.Kind kind) {
    outline.clear();
    while (text.hasWord()) {
      int position = readPosition();
      int texCoord = text.take('/') && hasIndex() ? readDetail(mesh.texCoordCount()) : Corners.NONE;
      int normal = text.take('/') && hasIndex() ? readDetail(mesh.normalCount()) : Corners.NONE;
      outline.add(position, normal, texCoord, Colors.NONE);
    }
    if (outline.size() >= kind.cornersEach()) {
      mesh.add(outline, parts.primitive(kind));
    } else if (text.lineIsUnended()) {
      throw text.cutShort("it ends inside a face");
    } else {
      shortFaces.note(text, "");
    }
  }

  private boolean hasIndex() {
    return text.isInWord() && !text.isAt('/');
  }

  /** Indices count from 1, or back from -1. */
  private int readPosition() {
    int index = text.integer();
    int count = mesh.positions().count();
    if (index == 0 || index < -count) {
      throw text.damaged(
          "it names vertex " + index + ", and there are " + count + " so far, counted from 1");
    } else if (index > count && index > lastVertexNamed) {
      lastVertexNamed = index;
      whereNamed = text.place();
    }
    return index > 0 ? index - 1 : count + index;
  }

  /** Exporters that are told to leave these out often name them all the same. */
  private int readDetail(int count) {
    int index = text.integer();
    if (Math.abs(index) > count) {
      missingDetails.note(text, "");
      return Corners.NONE;
    }
    return index >= 0 ? index - 1 : count + index;
  }

  /** ZBrush's colours: a mask, red, green and blue for each vertex in turn. */
  private void readPaint(String digits) {
    for (int at = 0; at + PAINT_DIGITS <= digits.length(); at += PAINT_DIGITS) {
      int color = Colors.ofHex("#" + digits.substring(at + 2, at + PAINT_DIGITS));
      mesh.colors()
          .set(
              verticesPainted++,
              Colors.channel(color, 0) / 255.0,
              Colors.channel(color, 1) / 255.0,
              Colors.channel(color, 2) / 255.0,
              1);
    }
  }

  /**
   * Maya starts with "This file uses centimeters as units", and SketchUp with "File units =
   * inches".
   */
  private void readComment() {
    String comment = mesh.positions().count() == 0 ? text.rest().toLowerCase(Locale.ROOT) : "";
    if (comment.contains("unit")) {
      basis = new Basis(Units.namedIn(comment, basis.unit()), basis.up());
    }
  }
}
