package dev.vitrine.bytes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Several runs of bytes that read as one. */
final class JoinedBytes implements Bytes {
  private final List<Bytes> pieces;

  /** Where each piece starts, and then the length of all. */
  private final int[] starts;

  JoinedBytes(List<Bytes> all) {
    pieces = new ArrayList<>(all);
    pieces.removeIf(piece -> piece.length() == 0);
    starts = new int[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      starts[i + 1] = starts[i] + pieces.get(i).length();
    }
  }

  @Override
  public int length() {
    return starts[pieces.size()];
  }

  @Override
  public Bytes slice(int offset, int count) {
    return new JoinedBytes(cut(offset, count));
  }

  @Override
  public void copyTo(int offset, byte[] dest, int destOffset, int count) {
    int at = destOffset;
    for (Bytes piece : cut(offset, count)) {
      piece.copyTo(0, dest, at, piece.length());
      at += piece.length();
    }
  }

  private List<Bytes> cut(int offset, int count) {
    Objects.checkFromIndexSize(offset, count, length());
    List<Bytes> cut = new ArrayList<>();
    int found = Arrays.binarySearch(starts, offset);
    for (int i = found >= 0 ? found : -found - 2; starts[i] < offset + count; i++) {
      int from = Math.max(offset, starts[i]);
      int to = Math.min(offset + count, starts[i + 1]);
      cut.add(pieces.get(i).slice(from - starts[i], to - from));
    }
    return cut;
  }
}
