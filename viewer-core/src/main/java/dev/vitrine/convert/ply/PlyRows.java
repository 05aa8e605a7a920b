package dev.vitrine.convert.ply;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.BinaryReader;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.Flaw;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.problem.Failure;
import java.util.Arrays;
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
  private double[] values = new double[64];
  private int size;

  /** Where each column starts among the values, and then where the last ends. */
  private int[] starts = new int[0];

  private int rowOffset;

  /** Takes the reader of the header, at its last line. */
  PlyRows(Faults faults, Bytes file, TextReader text, PlyHeader.Encoding encoding) {
    this.faults = faults;
    this.text = text;
    int start = Math.min(text.offsetOfNextLine(), file.length());
    this.binary =
        encoding == PlyHeader.Encoding.TEXT
            ? null
            : new BinaryReader(
                faults, file, Math.max(start, 0), encoding == PlyHeader.Encoding.BIG_ENDIAN);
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
    for (int row = 0; row < element.count() && properties.length > 0; row++) {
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
