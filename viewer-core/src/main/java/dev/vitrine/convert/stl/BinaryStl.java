package dev.vitrine.convert.stl;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.read.BinaryReader;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.FloatBatch;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/**
 * Binary STL. The last two bytes of a facet may hold a colour, five bits a channel. Under a header
 * with "COLOR=" it is Materialise Magics': red is lowest, and the top bit says to use the header's
 * colour instead. Otherwise it is VisCAM's and SolidView's: blue is lowest, and the top bit says
 * that there is a colour.
 */
final class BinaryStl {
  private static final int HEADER_BYTES = 80;
  private static final int FACET_BYTES = 50;
  private static final int NORMAL_BYTES = 12;
  private static final int FACETS_PER_BATCH = FloatBatch.BYTES / FACET_BYTES;
  private static final int TOP_BIT = 0x8000;
  private static final String COLOR_MARK = "COLOR=";

  private BinaryStl() {}

  /** Takes a facet whose nine coordinates start at {@code first}. */
  @FunctionalInterface
  private interface Facet {
    void accept(float[] floats, int first, int attribute);
  }

  static Shape read(Faults faults, Bytes file, Mesh mesh, Warnings warnings) {
    if (file.length() < HEADER_BYTES + Integer.BYTES) {
      throw faults.cutShort("offset " + file.length(), "it ends inside the header");
    }
    BinaryReader data = new BinaryReader(faults, file, HEADER_BYTES, false);
    int count = readCount(faults, data, warnings);
    int headerColor = colorIn(Signature.text(Signature.peek(file, 0, HEADER_BYTES)));
    boolean magics = headerColor != Colors.NONE;
    // Zero would be black to Magics, but in every facet it means that the writer left the bytes
    // alone.
    boolean painted =
        !magics || hasFacetColors(new BinaryReader(faults, file, data.offset(), false), count);
    Shape solid = new Shape("");
    Primitive facets = solid.primitive(Material.colored("", headerColor), Primitive.Kind.TRIANGLES);
    mesh.expectTriangles(count);
    int[] triangle = new int[3];
    forEachFacet(
        data,
        count,
        (floats, first, attribute) -> {
          for (int i = 0, at = first; i < 3; i++, at += 3) {
            triangle[i] = mesh.positions().weld(floats[at], floats[at + 1], floats[at + 2]);
          }
          mesh.addTriangle(triangle, painted ? facetColor(attribute, magics) : Colors.NONE, facets);
        });
    return solid;
  }

  /** A facet is no whole number of floats long, so every other is read from a shifted copy. */
  private static void forEachFacet(BinaryReader data, int count, Facet action) {
    FloatBatch even = new FloatBatch(false);
    FloatBatch odd = new FloatBatch(false);
    for (int left = count; left > 0; left -= FACETS_PER_BATCH) {
      int facets = Math.min(left, FACETS_PER_BATCH);
      even.read(data, facets * FACET_BYTES);
      odd.copy(even, FACET_BYTES % Float.BYTES);
      for (int facet = 0; facet < facets; facet++) {
        int start = facet * FACET_BYTES;
        action.accept(
            facet % 2 == 0 ? even.floats : odd.floats,
            (start + NORMAL_BYTES) / Float.BYTES,
            LittleEndian.unsignedShort(even.bytes, start + FACET_BYTES - Short.BYTES));
      }
    }
  }

  private static int readCount(Faults faults, BinaryReader data, Warnings warnings) {
    long claimed = (long) data.unsignedInt();
    int present = data.remaining() / FACET_BYTES;
    String promise = "its header promises " + claimed + " triangles, and it holds " + present;
    if (claimed > present) {
      throw faults.cutShort("offset " + (data.offset() + data.remaining()), promise);
    }
    // A writer that streams may never come back to fill in the count.
    int count = claimed == 0 ? present : (int) claimed;
    if (claimed < present) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file() + " is too long: " + promise + ". " + count + " are shown.");
    }
    return count;
  }

  private static int colorIn(String header) {
    int at = header.indexOf(COLOR_MARK) + COLOR_MARK.length();
    if (at < COLOR_MARK.length() || at + 3 > header.length()) {
      return Colors.NONE;
    }
    return Colors.opaque(
        header.charAt(at) << 16 | header.charAt(at + 1) << 8 | header.charAt(at + 2));
  }

  private static boolean hasFacetColors(BinaryReader facets, int count) {
    for (int facet = 0; facet < count; facet++) {
      facets.skip(FACET_BYTES - Short.BYTES);
      if (facets.unsignedShort() != 0) {
        return true;
      }
    }
    return false;
  }

  private static int facetColor(int attribute, boolean magics) {
    if (((attribute & TOP_BIT) != 0) == magics) {
      return Colors.NONE;
    }
    double low = (attribute & 31) / 31.0;
    double high = ((attribute >> 10) & 31) / 31.0;
    return Colors.of(magics ? low : high, ((attribute >> 5) & 31) / 31.0, magics ? high : low, 1);
  }
}
