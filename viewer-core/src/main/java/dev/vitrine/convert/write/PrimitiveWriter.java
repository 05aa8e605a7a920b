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

  /** For each vertex, a corner that has its attributes. */
  private final IntList vertices = new IntList();

  // Most positions have one vertex, which is found without hashing. The others are those of creases
  // and seams.
  private final int[] firstVertices;
  private final TupleSet furtherTuples = new TupleSet();
  private final IntList furtherVertices = new IntList();

  private final IntList indices = new IntList();
  private int leftOut;
  private boolean allHaveNormals = true;
  private boolean hasTexCoords;
  private boolean hasColors;
  private boolean translucent;

  @FunctionalInterface
  private interface Component {
    float of(int corner, int axis);
  }

  /** Borrows an int for each of the mesh's positions, whatever they hold. */
  PrimitiveWriter(GlbWriter glb, Mesh mesh, Primitive primitive, int[] firstVertices) {
    this.firstVertices = firstVertices;
    this.glb = glb;
    this.mesh = mesh;
    this.kind = primitive.kind();
    this.corners = mesh.corners(kind);
    for (int run = 0; run < primitive.runCount(); run++) {
      for (int first = primitive.start(run);
          first < primitive.end(run);
          first += kind.cornersEach()) {
        gather(first);
      }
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
    attributes.set(
        "POSITION",
        addFloats(3, (corner, axis) -> mesh.positions().get(corners.position(corner), axis)));
    if (allHaveNormals) {
      attributes.set(
          "NORMAL", addFloats(3, (corner, axis) -> mesh.normal(corners.normal(corner), axis)));
    }
    if (hasTexCoords) {
      attributes.set("TEXCOORD_0", addFloats(2, this::texCoord));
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

  private void gather(int first) {
    int end = first + kind.cornersEach();
    for (int corner = first; corner < end; corner++) {
      if (!mesh.positions().isFinite(corners.position(corner))) {
        leftOut++;
        return;
      }
    }
    if (kind == Primitive.Kind.POINTS) {
      addVertex(first);
      return;
    }
    for (int corner = first; corner < end; corner++) {
      indices.add(vertexOf(corner));
    }
  }

  private int vertexOf(int corner) {
    int position = corners.position(corner);
    int first = firstVertices[position];
    if (first >= vertices.size() || corners.position(vertices.get(first)) != position) {
      firstVertices[position] = vertices.size();
      return addVertex(corner);
    }
    int other = vertices.get(first);
    int normal = corners.normal(corner);
    int texCoord = corners.texCoord(corner);
    int color = corners.color(corner);
    if (normal == corners.normal(other)
        && texCoord == corners.texCoord(other)
        && color == corners.color(other)) {
      return first;
    }
    int tuple = furtherTuples.add(position, normal, texCoord, color);
    if (tuple == furtherVertices.size()) {
      furtherVertices.add(addVertex(corner));
    }
    return furtherVertices.get(tuple);
  }

  private int addVertex(int corner) {
    vertices.add(corner);
    allHaveNormals &= mesh.isNormal(corners.normal(corner));
    hasTexCoords |= corners.texCoord(corner) != Corners.NONE;
    int color = color(corner);
    hasColors |= color != Colors.NONE;
    translucent |= color != Colors.NONE && color != Colors.opaque(color);
    return vertices.size() - 1;
  }

  private float texCoord(int corner, int axis) {
    return corners.texCoord(corner) == Corners.NONE
        ? 0
        : mesh.texCoord(corners.texCoord(corner), axis);
  }

  private int color(int corner) {
    int own = corners.color(corner);
    return own != Colors.NONE ? own : mesh.colors().get(corners.position(corner));
  }

  private int addFloats(int size, Component component) {
    byte[] bytes = new byte[Float.BYTES * size * vertices.size()];
    float[] min = new float[size];
    float[] max = new float[size];
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      for (int axis = 0; axis < size; axis++) {
        float value = component.of(vertices.get(vertex), axis);
        LittleEndian.putInt(
            bytes, Float.BYTES * (size * vertex + axis), Float.floatToRawIntBits(value));
        min[axis] = vertex == 0 || value < min[axis] ? value : min[axis];
        max[axis] = vertex == 0 || value > max[axis] ? value : max[axis];
      }
    }
    return addAttribute(
        bytes,
        new JsonObject()
            .set("componentType", FLOAT)
            .set("type", "VEC" + size)
            .set("min", min)
            .set("max", max));
  }

  /**
   * Linear, in shorts, since bytes would band in the dark. A vertex that has no colour gets the
   * material's.
   */
  private int addColors(float[] fallback) {
    byte[] bytes =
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
    byte[] bytes =
        wide ? new byte[Integer.BYTES * indices.size()] : shorts(indices.size(), indices::get);
    for (int i = 0; wide && i < indices.size(); i++) {
      LittleEndian.putInt(bytes, Integer.BYTES * i, indices.get(i));
    }
    JsonObject accessor =
        new JsonObject()
            .set("componentType", wide ? UNSIGNED_INT : UNSIGNED_SHORT)
            .set("type", "SCALAR");
    return addAccessor(bytes, ELEMENT_ARRAY_BUFFER, accessor.set("count", indices.size()));
  }

  private int addAttribute(byte[] bytes, JsonObject accessor) {
    return addAccessor(bytes, ARRAY_BUFFER, accessor.set("count", vertices.size()));
  }

  private int addAccessor(byte[] bytes, int target, JsonObject accessor) {
    int view = glb.addView(Bytes.of(bytes));
    glb.root().objects("bufferViews").get(view).set("target", target);
    return glb.root().append("accessors", accessor.set("bufferView", view));
  }

  private static byte[] shorts(int count, IntUnaryOperator values) {
    byte[] bytes = new byte[Short.BYTES * count];
    for (int i = 0; i < count; i++) {
      LittleEndian.putShort(bytes, Short.BYTES * i, values.applyAsInt(i));
    }
    return bytes;
  }

  private static int[] linearShorts() {
    int[] table = new int[256];
    for (int level = 0; level < table.length; level++) {
      table[level] = (int) (Srgb.decode(level / 255.0) * 0xffff + 0.5);
    }
    return table;
  }
}
