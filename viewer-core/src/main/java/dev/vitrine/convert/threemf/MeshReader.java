package dev.vitrine.convert.threemf;

import dev.vitrine.convert.mesh.Corners;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.mesh.TupleSet;
import dev.vitrine.convert.read.XmlReader;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the vertices and triangles of one object. */
final class MeshReader {
  private static final List<String> VERTICES = List.of("v1", "v2", "v3");
  private static final List<String> PROPERTIES = List.of("p1", "p2", "p3");
  private static final int NO_GROUP = -1;

  private final XmlReader xml;
  private final Paints paints;
  private final Mesh mesh;
  private final Shape shape;
  private final int objectGroup;
  private final int objectIndex;
  private final Corners outline = new Corners();

  /** The group and the index of each of the mesh's texture coordinates. */
  private final TupleSet texCoords = new TupleSet();

  private @Nullable Material material;
  private @Nullable Primitive primitive;

  /** Takes the reader at the object's start. */
  MeshReader(XmlReader xml, Paints paints, Mesh mesh, Shape shape) {
    this.xml = xml;
    this.paints = paints;
    this.mesh = mesh;
    this.shape = shape;
    objectGroup = xml.integerOr("pid", NO_GROUP);
    objectIndex = xml.integerOr("pindex", 0);
  }

  /** Takes the reader at the start of any child of the mesh. */
  void readList() {
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.is("vertex")) {
        mesh.positions().add(xml.number("x"), xml.number("y"), xml.number("z"));
      } else if (xml.is("triangle")) {
        readTriangle();
      }
    }
  }

  /**
   * Without p1 a triangle is painted as its object is, and a corner without an index as the first
   * is.
   */
  private void readTriangle() {
    int group = xml.has("p1") ? xml.integerOr("pid", objectGroup) : objectGroup;
    int firstIndex = xml.integerOr("p1", objectIndex);
    Material first = paintAt(group, firstIndex).material();
    outline.clear();
    for (int corner = 0; corner < 3; corner++) {
      int vertex = xml.integer(VERTICES.get(corner));
      if (vertex >= mesh.positions().count()) {
        throw xml.damaged(
            "it names vertex "
                + vertex
                + ", and there are "
                + mesh.positions().count()
                + ", counted from 0");
      }
      int index = group == NO_GROUP ? 0 : xml.integerOr(PROPERTIES.get(corner), firstIndex);
      Paints.Paint paint = paintAt(group, index);
      outline.add(
          vertex,
          Corners.NONE,
          paint.layers().isEmpty() ? Corners.NONE : texCoordOf(paint, group, index),
          paint.cornerColor());
    }
    if (primitive == null || !first.equals(material)) {
      material = first;
      primitive = shape.primitive(first, Primitive.Kind.TRIANGLES);
    }
    mesh.add(outline, primitive);
  }

  private Paints.Paint paintAt(int group, int index) {
    return group == NO_GROUP ? paints.plain : paints.get(group, index, xml);
  }

  private int texCoordOf(Paints.Paint paint, int group, int index) {
    int texCoord = texCoords.add(group, index, 0, 0);
    if (texCoord == mesh.texCoordCount()) {
      mesh.addTexCoord(paint.u(), paint.v());
    }
    return texCoord;
  }
}
