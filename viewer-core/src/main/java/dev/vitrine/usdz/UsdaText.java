package dev.vitrine.usdz;

import dev.vitrine.bytes.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A layer in USD's text format, as it is written. It takes ASCII, and millions of numbers. */
final class UsdaText {
  private static final int FIRST_CHUNK_BYTES = 1 << 10;
  private static final int LARGEST_CHUNK_BYTES = 1 << 20;

  /** Nine significant digits tell any two floats apart, and six are mostly enough. */
  private static final int FEWEST_DIGITS = 6;

  private static final int MOST_DIGITS = 9;

  private final List<Bytes> chunks = new ArrayList<>();
  private byte[] chunk = new byte[FIRST_CHUNK_BYTES];
  private int used;
  private int depth;

  /** Starts a layer in metres, with +Y up. */
  UsdaText(String defaultPrim) {
    line("#usda 1.0").line("(");
    metadata("defaultPrim = \"" + defaultPrim + "\"", "metersPerUnit = 1", "upAxis = \"Y\"");
  }

  UsdaText line(String text) {
    return indent().put(text).put('\n');
  }

  /** Opens a prim, which lasts until {@link #end}. */
  UsdaText def(String type, String name, String... metadata) {
    line("def " + type + " \"" + name + (metadata.length > 0 ? "\" (" : "\""));
    if (metadata.length > 0) {
      metadata(metadata);
    }
    line("{");
    depth++;
    return this;
  }

  UsdaText end() {
    depth--;
    return line("}");
  }

  /** A number, or a tuple of several. */
  UsdaText value(String declaration, float... numbers) {
    return indent().put(declaration).put(" = ").tuple(numbers, 0, numbers.length).put('\n');
  }

  /** Sixteen numbers, a column after another: USD's rows are the columns of glTF's matrices. */
  UsdaText transform(float[] matrix) {
    indent().put("matrix4d xformOp:transform = (").tuples(matrix, 4).put(")\n");
    return line("uniform token[] xformOpOrder = [\"xformOp:transform\"]");
  }

  UsdaText array(String declaration, int[] numbers) {
    indent().put(declaration).put(" = [");
    for (int at = 0; at < numbers.length; at++) {
      put(at == 0 ? "" : ", ").digits(numbers[at], 0);
    }
    return put("]\n");
  }

  UsdaText array(String declaration, float[] numbers, int width) {
    return indent().put(declaration).put(" = [").tuples(numbers, width).put("]\n");
  }

  /** An array with one tuple for each vertex. */
  UsdaText vertexArray(String declaration, float[] numbers, int width) {
    indent().put(declaration).put(" = [").tuples(numbers, width).put("] (\n");
    return metadata("interpolation = \"vertex\"");
  }

  Bytes finish() {
    chunks.add(Bytes.of(chunk).slice(0, used));
    return Bytes.join(chunks);
  }

  private UsdaText metadata(String... lines) {
    for (String line : lines) {
      line("  " + line);
    }
    return line(")");
  }

  private UsdaText tuples(float[] numbers, int width) {
    for (int at = 0; at < numbers.length; at += width) {
      put(at == 0 ? "" : ", ").tuple(numbers, at, width);
    }
    return this;
  }

  private UsdaText tuple(float[] numbers, int first, int width) {
    if (width == 1) {
      return number(numbers[first]);
    }
    for (int i = 0; i < width; i++) {
      put(i == 0 ? "(" : ", ").number(numbers[first + i]);
    }
    return put(')');
  }

  /** As few digits as read back to the same float. What is not finite becomes zero. */
  private UsdaText number(float value) {
    double size = Math.abs(value);
    if (size == 0 || !Float.isFinite(value)) {
      return put('0');
    }
    int leading = (int) Math.floor(Math.log10(size));
    int decimals = FEWEST_DIGITS - 1 - leading;
    double unit = Math.pow(10, decimals);
    while (decimals < MOST_DIGITS - 1 - leading
        && (float) (Math.floor(size * unit + 0.5) / unit) != Math.abs(value)) {
      decimals++;
      unit *= 10;
    }
    int whole = (int) (size * unit + 0.5);
    for (; whole % 10 == 0 && decimals != 0; whole /= 10) {
      decimals--;
    }
    put(value < 0 ? "-" : "");
    return decimals >= 0 && leading > -FEWEST_DIGITS
        ? digits(whole, decimals)
        : digits(whole, 0).put("e" + -decimals);
  }

  /** A number that is not negative, with a point before its last {@code decimals} digits. */
  private UsdaText digits(int whole, int decimals) {
    if (whole >= 10 || decimals > 0) {
      digits(whole / 10, decimals - 1);
    }
    return put(decimals == 1 ? "." : "").put((char) ('0' + whole % 10));
  }

  private UsdaText indent() {
    return put("  ".repeat(depth));
  }

  private UsdaText put(String text) {
    for (int at = 0; at < text.length(); at++) {
      put(text.charAt(at));
    }
    return this;
  }

  private UsdaText put(char letter) {
    if (used == chunk.length) {
      chunks.add(Bytes.of(chunk));
      chunk = new byte[Math.min(chunk.length * 2, LARGEST_CHUNK_BYTES)];
      used = 0;
    }
    chunk[used++] = (byte) letter;
    return this;
  }
}
