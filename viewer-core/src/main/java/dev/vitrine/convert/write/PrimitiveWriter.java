package dev.vitrine.convert.write;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.Corners;
import dev.vitrine.convert.mesh.IntList;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.mesh.TupleSet;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.image.raster.Srgb;
import dev.vitrine.json.JsonObject;
import java.util.function.IntUnaryOperator;

/** Writes one primitive as glTF has it, with one index for all of a vertex's attributes. */
final class PrimitiveWriter {
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int ARRAY_BUFFER = 34962;
  private static final int ELEMENT_ARRAY_BUFFER = 34963;
  private static final int[] MODES = {0, 1, 4};
  private static final int[] LINEAR_SHORTS = linearShorts();

  private final GlbWriter glb;
  private final Mesh mesh;
  private final Primitive.Kind kind;
  private final Corners corners;
  private final int[] positions;
  private final int[] normals;
  private final boolean painted;

  /** For each vertex, a corner that has its attributes. */
  private final IntList vertices = new IntList();

  // Most positions have one vertex, which is found without hashing. The others are those of creases
  // and seams.
  private final int[] firstVertices;
  private final TupleSet furtherTuples = new TupleSet();
  private final IntList furtherVertices = new IntList();

  private final int[] indices;
  private int indexCount;
  private int leftOut;
  private boolean allHaveNormals = true;
  private boolean hasTexCoords;
  private boolean hasColors;
  private boolean translucent;

  /** Borrows an int for each of the mesh's positions, whatever they hold. */
  PrimitiveWriter(GlbWriter glb, Mesh mesh, Primitive primitive, int[] firstVertices) {
    this.firstVertices = firstVertices;
    this.glb = glb;
    this.mesh = mesh;
    this.kind = primitive.kind();
    this.corners = mesh.corners(kind);
    this.positions = corners.positionArray();
    this.normals = corners.normalArray();
    this.painted = corners.mayBePainted();
    int count = 0;
    for (int run = 0; run < primitive.runCount(); run++) {
      count += primitive.end(run) - primitive.start(run);
    }
    indices = new int[kind == Primitive.Kind.POINTS ? 0 : count];
    for (int run = 0; run < primitive.runCount(); run++) {
      gather(primitive.start(run), primitive.end(run));
    }
  }

  boolean isEmpty() {
    return vertices.size() == 0;
  }

  /** How many triangles, lines or points have a position that is not finite. */
  int leftOut() {
    return leftOut;
  }

  JsonObject write(Material material, MaterialList materials) {
    JsonObject primitive = new JsonObject().set("mode", MODES[kind.ordinal()]);
    JsonObject attributes = primitive.object("attributes");
    float[] points = pick(mesh.positions().array(), 3, corners::position);
    attributes.set(
        "POSITION", addFloats(points, 3, Bounds.set(new JsonObject(), points, vertices.size())));
    if (allHaveNormals) {
      attributes.set(
          "NORMAL", addFloats(pick(mesh.normalArray(), 3, corners::normal), 3, new JsonObject()));
    }
    if (hasTexCoords) {
      attributes.set(
          "TEXCOORD_0",
          addFloats(pick(mesh.texCoordArray(), 2, corners::texCoord), 2, new JsonObject()));
    }
    // A scanner that writes both has put the same colours in each.
    boolean colored =
        hasColors && !(hasTexCoords && material.maps.containsKey(Material.Slot.BASE_COLOR));
    if (colored) {
      attributes.set("COLOR_0", addColors(material.color));
    }
    if (kind != Primitive.Kind.POINTS) {
      primitive.set("indices", addIndices());
    }
    // A cloud's colours are photographs, with their light in them.
    boolean lit = kind == Primitive.Kind.TRIANGLES || (allHaveNormals && !colored);
    return primitive.set(
        "material",
        materials.indexOf(
            new MaterialList.Use(material, hasTexCoords, colored, colored && translucent, lit)));
  }

  private void gather(int start, int end) {
    int each = kind.cornersEach();
    boolean allFinite = mesh.positions().areAllFinite();
    for (int first = start; first < end; first += each) {
      if (!allFinite && !isFinite(first, first + each)) {
        leftOut++;
      } else if (each == 1) {
        addVertex(first);
      } else {
        for (int corner = first; corner < first + each; corner++) {
          indices[indexCount++] = vertexOf(corner);
        }
      }
    }
  }

  private boolean isFinite(int start, int end) {
    boolean finite = true;
    for (int corner = start; corner < end; corner++) {
      finite &= mesh.positions().isFinite(positions[corner]);
    }
    return finite;
  }

  private int vertexOf(int corner) {
    int position = positions[corner];
    int first = firstVertices[position];
    int other = first < vertices.size() ? vertices.get(first) : Corners.NONE;
    if (other == Corners.NONE || positions[other] != position) {
      firstVertices[position] = vertices.size();
      return addVertex(corner);
    }
    return normals[corner] == normals[other] && (!painted || arePaintedAlike(corner, other))
        ? first
        : furtherVertexOf(corner);
  }

  private boolean arePaintedAlike(int corner, int other) {
    return corners.texCoord(corner) == corners.texCoord(other)
        && corners.color(corner) == corners.color(other);
  }

  private int furtherVertexOf(int corner) {
    int tuple =
        furtherTuples.add(
            positions[corner], normals[corner], corners.texCoord(corner), corners.color(corner));
    if (tuple == furtherVertices.size()) {
      furtherVertices.add(addVertex(corner));
    }
    return furtherVertices.get(tuple);
  }

  private int addVertex(int corner) {
    vertices.add(corner);
    allHaveNormals &= mesh.isNormal(normals[corner]);
    hasTexCoords |= corners.texCoord(corner) != Corners.NONE;
    int color = color(corner);
    hasColors |= color != Colors.NONE;
    translucent |= color != Colors.NONE && color != Colors.opaque(color);
    return vertices.size() - 1;
  }

  private int color(int corner) {
    int own = corners.color(corner);
    return own != Colors.NONE ? own : mesh.colors().get(corners.position(corner));
  }

  /** Each vertex's item of a list, by the index that its corner has; zeros where it has none. */
  private float[] pick(float[] list, int width, IntUnaryOperator indexOfCorner) {
    int[] ofVertex = vertices.array();
    float[] picked = new float[width * vertices.size()];
    for (int vertex = 0, to = 0; to < picked.length; vertex++, to += width) {
      int index = indexOfCorner.applyAsInt(ofVertex[vertex]);
      for (int i = 0; i < width && index != Corners.NONE; i++) {
        picked[to + i] = list[width * index + i];
      }
    }
    return picked;
  }

  private int addFloats(float[] values, int width, JsonObject accessor) {
    return addAttribute(
        NumberBytes.of(values, values.length),
        accessor.set("componentType", FLOAT).set("type", "VEC" + width));
  }

  /**
   * Linear, in shorts, since bytes would band in the dark. A vertex that has no colour gets the
   * material's.
   */
  private int addColors(float[] fallback) {
    Bytes bytes =
        shorts(4 * vertices.size(), i -> linearShort(color(vertices.get(i >> 2)), i & 3, fallback));
    return addAttribute(
        bytes,
        new JsonObject()
            .set("componentType", UNSIGNED_SHORT)
            .set("normalized", true)
            .set("type", "VEC4"));
  }

  private static int linearShort(int color, int channel, float[] fallback) {
    if (color == Colors.NONE) {
      return channel == 3 ? 0xffff : Math.round(fallback[channel] * 0xffff);
    }
    int level = Colors.channel(color, channel);
    return channel == 3 ? level * 0x101 : LINEAR_SHORTS[level];
  }

  private int addIndices() {
    // The largest short is kept for restarting a strip.
    boolean wide = vertices.size() > 0xffff;
    Bytes bytes = wide ? NumberBytes.of(indices, indexCount) : shorts(indexCount, i -> indices[i]);
    JsonObject accessor =
        new JsonObject()
            .set("componentType", wide ? UNSIGNED_INT : UNSIGNED_SHORT)
            .set("type", "SCALAR");
    return addAccessor(bytes, ELEMENT_ARRAY_BUFFER, accessor.set("count", indexCount));
  }

  private int addAttribute(Bytes bytes, JsonObject accessor) {
    return addAccessor(bytes, ARRAY_BUFFER, accessor.set("count", vertices.size()));
  }

  private int addAccessor(Bytes bytes, int target, JsonObject accessor) {
    int view = glb.addView(bytes);
    glb.root().objects("bufferViews").get(view).set("target", target);
    return glb.root().append("accessors", accessor.set("bufferView", view));
  }

  private static Bytes shorts(int count, IntUnaryOperator values) {
    byte[] bytes = new byte[Short.BYTES * count];
    for (int i = 0; i < count; i++) {
      LittleEndian.putShort(bytes, Short.BYTES * i, values.applyAsInt(i));
    }
    return Bytes.of(bytes);
  }

  private static int[] linearShorts() {
    int[] table = new int[256];
    for (int level = 0; level < table.length; level++) {
      table[level] = (int) (Srgb.decode(level / 255.0) * 0xffff + 0.5);
    }
    return table;
  }
}
