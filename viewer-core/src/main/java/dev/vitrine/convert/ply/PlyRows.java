package dev.vitrine.convert.ply;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.BinaryReader;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.Flaw;
import dev.vitrine.convert.read.FloatBatch;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.problem.Failure;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a PLY file one at a time, be they text or binary, and holds the last. */
final class PlyRows {
  private static final int MAX_ROW_VALUES = 50_000_000;

  /** Some exporters write a column that they never declared. */
  final Flaw longRows =
      new Flaw("has rows with more numbers than its header declares, which are left out");

  private final Faults faults;
  private final TextReader text;
  private final @Nullable BinaryReader binary;
  private final boolean bigEndian;
  private final int dataBytes;
  private final String headerEnd;
  private double[] values = new double[64];
  private int size;

  /** Where each column starts among the values, and then where the last ends. */
  private int[] starts = new int[0];

  private int row;
  private int rowOffset;

  /** Takes a row whose columns lie in the values from {@code start} on. */
  @FunctionalInterface
  interface FloatRow {
    void accept(int row, float[] values, int start);
  }

  /** Takes the reader of the header, at its last line. */
  PlyRows(Faults faults, Bytes file, TextReader text, PlyHeader.Encoding encoding) {
    this.faults = faults;
    this.text = text;
    int start = Math.min(text.offsetOfNextLine(), file.length());
    this.bigEndian = encoding == PlyHeader.Encoding.BIG_ENDIAN;
    this.dataBytes = file.length() - start;
    this.headerEnd = text.place();
    this.binary =
        encoding == PlyHeader.Encoding.TEXT
            ? null
            : new BinaryReader(faults, file, Math.max(start, 0), bigEndian);
  }

  /** For a reader that takes its memory at once: fails unless the file could hold all the rows. */
  void requireRoom(List<PlyElement> elements) {
    double least = 0;
    for (PlyElement element : elements) {
      least +=
          (double) element.count()
              * (binary == null ? element.properties().size() : element.leastRowBytes());
      if (least > dataBytes) {
        throw faults.cutShort(
            binary == null ? headerEnd : "offset " + (binary.offset() + dataBytes),
            promise(element) + ", and there is no room for so many");
      }
    }
  }

  /** The columns of these names, all of which the element must have. */
  int[] columns(PlyElement element, String... names) {
    int[] columns = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      columns[i] = element.number(names[i]);
      if (columns[i] == PlyElement.ABSENT) {
        throw headerDamaged(
            "the header gives " + Faults.quoted(element.name()) + " no " + names[i]);
      }
    }
    return columns;
  }

  /**
   * Reads each row of the element, which must be the next in the file, and then runs the action.
   */
  void forEach(PlyElement element, Runnable action) {
    PlyElement.Property[] properties = element.properties().toArray(new PlyElement.Property[0]);
    if (binary != null && (double) element.count() * element.leastRowBytes() > binary.remaining()) {
      throw faults.cutShort(
          "offset " + (binary.offset() + binary.remaining()),
          promise(element)
              + ", and there is room for "
              + binary.remaining() / element.leastRowBytes());
    }
    starts = new int[properties.length + 1];
    for (row = 0; row < element.count() && properties.length > 0; row++) {
      if (binary != null) {
        rowOffset = binary.offset();
      } else if (!text.seekWord()) {
        throw text.cutShort(promise(element) + ", and it holds " + row);
      }
      readRow(properties);
      if (binary == null && text.hasWord()) {
        longRows.note(text, element.name());
        text.rest();
      }
      action.run();
    }
  }

  /** The same for rows of single numbers. Those of only floats or only bytes are read in bulk. */
  void forEachAsFloats(PlyElement element, FloatRow action) {
    int width = element.properties().size();
    if (binary != null && (element.isAllOf(PlyType.FLOAT32) || element.isAllOf(PlyType.UINT8))) {
      forEachInBulk(element, binary, action);
      return;
    }
    float[] floats = new float[width];
    forEach(
        element,
        () -> {
          for (int column = 0; column < width; column++) {
            floats[column] = length(column) == 0 ? 0 : (float) number(column);
          }
          action.accept(row, floats, 0);
        });
  }

  /** Counted from 0 in each element. */
  int row() {
    return row;
  }

  /** A column of 32-bit integers, signed or not. */
  int bits(int column) {
    double value = number(column);
    return (int) (value > Integer.MAX_VALUE ? value - 0x1p32 : value);
  }

  double number(int column) {
    return values[starts[column]];
  }

  int length(int column) {
    return starts[column + 1] - starts[column];
  }

  double item(int column, int index) {
    return values[starts[column] + index];
  }

  Failure damaged(String what) {
    return binary == null ? text.damaged(what) : faults.damaged("offset " + rowOffset, what);
  }

  Failure headerDamaged(String what) {
    return faults.damaged(headerEnd, what);
  }

  private void forEachInBulk(PlyElement element, BinaryReader data, FloatRow action) {
    FloatBatch batch = new FloatBatch(bigEndian);
    int width = element.properties().size();
    int rowBytes = element.leastRowBytes();
    int batchRows = batch.floats.length / width;
    for (int first = 0; first < element.count(); first += batchRows) {
      int count = Math.min(batchRows, element.count() - first);
      if (rowBytes == width) {
        batch.readUnsignedBytes(data, count * rowBytes);
      } else {
        batch.read(data, count * rowBytes);
      }
      for (int i = 0; i < count; i++) {
        action.accept(first + i, batch.floats, i * width);
      }
    }
  }

  private void readRow(PlyElement.Property[] properties) {
    size = 0;
    for (int column = 0; column < properties.length; column++) {
      PlyType lengthType = properties[column].lengthType();
      double length = lengthType == null ? 1 : read(lengthType);
      if (!(length >= 0 && length <= MAX_ROW_VALUES - size) || length != (int) length) {
        throw damaged("the length of a list is no whole number from 0 to " + MAX_ROW_VALUES);
      }
      for (int i = 0; i < length; i++) {
        if (size == values.length) {
          values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = read(properties[column].type());
      }
      starts[column + 1] = size;
    }
  }

  private double read(PlyType type) {
    return binary == null ? text.number() : type.read(binary);
  }

  private static String promise(PlyElement element) {
    return "its header promises " + element.count() + " of " + Faults.quoted(element.name());
  }
}
