package dev.vitrine.asset;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;

/**
 * Scalars or vectors, evenly spaced in some bytes. Streams that share one {@code bytes} object
 * share one GPU buffer.
 *
 * @param stride the distance in bytes from one element to the next; never zero
 */
public record Elements(
    Bytes bytes,
    int offset,
    int stride,
    int count,
    int components,
    ComponentType type,
    boolean normalized) {
  private static final int CHUNK_BYTES = 1 << 16;

  public static Elements ofFloats(float[] values, int components) {
    return packed(Bytes.ofFloats(values), components, ComponentType.FLOAT, false);
  }

  public static Elements ofIndices(int[] values) {
    return packed(Bytes.ofInts(values), 1, ComponentType.UNSIGNED_INT, false);
  }

  public static Elements packed(
      Bytes bytes, int components, ComponentType type, boolean normalized) {
    int stride = components * type.size();
    return new Elements(bytes, 0, stride, bytes.length() / stride, components, type, normalized);
  }

  /** Some of the elements, so that a large stream can be read piece by piece. */
  public Elements range(int first, int length) {
    return new Elements(
        bytes, offset + first * stride, stride, length, components, type, normalized);
  }

  /** The same integers, read as fractions of their type's range. */
  public Elements asNormalized() {
    return new Elements(bytes, offset, stride, count, components, type, true);
  }

  public float[] toFloats() {
    float[] values = new float[count * components];
    forEachNumber((index, chunk, at) -> values[index] = type.readFloat(chunk, at, normalized));
    return values;
  }

  public int[] toInts() {
    int[] values = new int[count * components];
    forEachNumber((index, chunk, at) -> values[index] = type.readInt(chunk, at));
    return values;
  }

  private void forEachNumber(NumberReader reader) {
    int perChunk = Math.max(1, Math.min(count, CHUNK_BYTES / stride));
    int size = type.size();
    int elementSize = components * size;
    byte[] chunk = new byte[(perChunk - 1) * stride + elementSize];
    int index = 0;
    for (int first = 0; first < count; first += perChunk) {
      int length = (Math.min(perChunk, count - first) - 1) * stride + elementSize;
      bytes.copyTo(offset + first * stride, chunk, 0, length);
      for (int element = 0; element < length; element += stride) {
        for (int at = element; at < element + elementSize; at += size) {
          reader.read(index++, chunk, at);
        }
      }
    }
  }

  private interface NumberReader {
    /** The stream's number {@code index} starts at {@code chunk[at]}. */
    void read(int index, byte[] chunk, int at);
  }
}
