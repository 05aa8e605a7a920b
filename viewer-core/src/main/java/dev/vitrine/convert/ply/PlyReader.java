package dev.vitrine.convert.ply;

import static dev.vitrine.convert.ply.PlyElement.ABSENT;

import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.Corners;
import dev.vitrine.convert.mesh.FloatList;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.mesh.TupleSet;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.convert.write.Texture;
import java.util.ArrayList;
import java.util.List;

/** Makes a mesh of the elements that have a usual meaning, and passes over the others. */
final class PlyReader {
  private final PlyRows rows;
  private final PlyElement vertices;
  private final Mesh mesh;
  private final Shape shape = new Shape("");
  private final Corners outline = new Corners();
  private final List<Material> materials = new ArrayList<>();
  private final int[] normal;
  private final int u;
  private final int v;
  private final boolean hasNormals;

  /** The faces' own texture coordinates, which follow those of the vertices in the mesh. */
  private final FloatList faceTexCoords = new FloatList();

  private final TupleSet distinctTexCoords = new TupleSet();

  PlyReader(PlyRows rows, PlyElement vertices, List<String> textures, Mesh mesh) {
    this.rows = rows;
    this.vertices = vertices;
    this.mesh = mesh;
    normal =
        new int[] {
          vertices.number("nx", "normal_x"),
          vertices.number("ny", "normal_y"),
          vertices.number("nz", "normal_z")
        };
    hasNormals = normal[0] != ABSENT && normal[1] != ABSENT && normal[2] != ABSENT;
    u = vertices.number("s", "u", "texture_u", "texture_s");
    v = vertices.number("t", "v", "texture_v", "texture_t");
    for (String path : textures) {
      Material material = new Material(path);
      material.maps.put(
          Material.Slot.BASE_COLOR, new Texture(Texture.uriOf(path), Texture.Layout.PLAIN));
      materials.add(material);
    }
    materials.add(new Material(""));
  }

  Shape read(List<PlyElement> elements) {
    for (PlyElement element : elements) {
      int indices = element.list("vertex_indices", "vertex_index");
      if (element.equals(vertices) && mesh.positions().count() == 0) {
        readVertices();
      } else if (element.name().equals("face") && indices != ABSENT) {
        readFaces(element, indices);
      } else if (element.name().equals("tristrips") && indices != ABSENT) {
        rows.forEach(element, () -> addStrips(indices));
      } else if (element.name().equals("edge")
          && element.number("vertex1") != ABSENT
          && element.number("vertex2") != ABSENT) {
        readEdges(element);
      } else {
        rows.forEach(element, () -> {});
      }
    }
    for (int i = 0; i < faceTexCoords.size(); i += 2) {
      mesh.addTexCoord(faceTexCoords.get(i), faceTexCoords.get(i + 1));
    }
    if (mesh.isEmpty()) {
      mesh.addCloud(shape.primitive(untextured(), Primitive.Kind.POINTS));
    }
    return shape;
  }

  private void readVertices() {
    int x = vertices.number("x");
    int y = vertices.number("y");
    int z = vertices.number("z");
    PlyColor color = new PlyColor(vertices);
    if (color.isInteger()) {
      mesh.useIntegerColors();
    }
    rows.forEach(
        vertices,
        () -> {
          if (color.exists()) {
            color.copyTo(mesh.colors(), mesh.positions().count(), rows);
          }
          mesh.positions().add(rows.number(x), rows.number(y), z == ABSENT ? 0 : rows.number(z));
          if (hasNormals) {
            mesh.addNormal(rows.number(normal[0]), rows.number(normal[1]), rows.number(normal[2]));
          }
          if (hasTexCoords()) {
            mesh.addTexCoord(rows.number(u), rows.number(v));
          }
        });
  }

  private void readFaces(PlyElement faces, int indices) {
    int texCoords = faces.list("texcoord");
    int textureNumber = faces.number("texnumber");
    PlyColor colors = new PlyColor(faces);
    List<Primitive> byTexture = new ArrayList<>();
    materials.forEach(
        material -> byTexture.add(shape.primitive(material, Primitive.Kind.TRIANGLES)));
    rows.forEach(
        faces,
        () -> {
          int color = colors.of(rows);
          boolean ownTexCoords =
              texCoords != ABSENT && rows.length(texCoords) == 2 * rows.length(indices);
          outline.clear();
          for (int i = 0; i < rows.length(indices); i++) {
            int texCoord =
                ownTexCoords
                    ? faceTexCoord(rows.item(texCoords, 2 * i), rows.item(texCoords, 2 * i + 1))
                    : Corners.NONE;
            addCorner(rows.item(indices, i), texCoord, color);
          }
          int texture = textureNumber == ABSENT ? 0 : (int) rows.number(textureNumber);
          boolean mapped =
              (ownTexCoords || hasTexCoords()) && texture >= 0 && texture < byTexture.size();
          mesh.add(outline, byTexture.get(mapped ? texture : byTexture.size() - 1));
        });
  }

  /** An index of -1 starts a new strip. */
  private void addStrips(int indices) {
    Primitive triangles =
        shape.primitive(hasTexCoords() ? materials.get(0) : untextured(), Primitive.Kind.TRIANGLES);
    int length = 0;
    for (int i = 0; i < rows.length(indices); i++) {
      length = rows.item(indices, i) == -1 ? 0 : length + 1;
      if (length >= 3) {
        int swap = (length - 1) % 2;
        outline.clear();
        addCorner(rows.item(indices, i - 2 + swap), Corners.NONE, Colors.NONE);
        addCorner(rows.item(indices, i - 1 - swap), Corners.NONE, Colors.NONE);
        addCorner(rows.item(indices, i), Corners.NONE, Colors.NONE);
        mesh.add(outline, triangles);
      }
    }
  }

  private void readEdges(PlyElement edges) {
    int from = edges.number("vertex1");
    int to = edges.number("vertex2");
    PlyColor colors = new PlyColor(edges);
    Primitive lines = shape.primitive(untextured(), Primitive.Kind.LINES);
    rows.forEach(
        edges,
        () -> {
          outline.clear();
          addCorner(rows.number(from), Corners.NONE, colors.of(rows));
          addCorner(rows.number(to), Corners.NONE, colors.of(rows));
          mesh.add(outline, lines);
        });
  }

  private void addCorner(double index, int ownTexCoord, int color) {
    int vertex = (int) index;
    if (vertex != index) {
      throw rows.damaged("the index of a vertex is no whole number below " + vertices.count());
    } else if (vertex < 0 || vertex >= vertices.count()) {
      throw rows.damaged(
          "it names vertex " + vertex + ", and there are " + vertices.count() + ", counted from 0");
    }
    int texCoord = ownTexCoord == Corners.NONE && hasTexCoords() ? vertex : ownTexCoord;
    outline.add(vertex, hasNormals ? vertex : Corners.NONE, texCoord, color);
  }

  /** Corners with equal coordinates get one index, so that they can share a vertex. */
  private int faceTexCoord(double s, double t) {
    int index =
        distinctTexCoords.add(
            Float.floatToRawIntBits((float) s), Float.floatToRawIntBits((float) t), 0, 0);
    if (2 * index == faceTexCoords.size()) {
      faceTexCoords.add(s);
      faceTexCoords.add(t);
    }
    return index + (hasTexCoords() ? vertices.count() : 0);
  }

  private boolean hasTexCoords() {
    return u != ABSENT && v != ABSENT;
  }

  private Material untextured() {
    return materials.get(materials.size() - 1);
  }
}
