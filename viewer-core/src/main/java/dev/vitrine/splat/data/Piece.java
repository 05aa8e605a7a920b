package dev.vitrine.splat.data;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.part.Message;
import java.util.List;

/** Consecutive splats of a {@link Cloud}, as a worker has them. */
public final class Piece {
  private final Message described;
  private final List<Message> spans;
  private final List<Message> streams;
  private byte[] span = {};
  private int heldSpan = -1;

  public Piece(Message described) {
    this.described = described;
    this.spans = described.children("spans");
    this.streams = described.children("streams");
  }

  /** The place of its first splat in the cloud. */
  public int from() {
    return described.number("from");
  }

  public int count() {
    return described.number("count");
  }

  /** How many splats the whole cloud has. */
  public int whole() {
    return described.number("whole");
  }

  /** Beyond the constant one. */
  public int harmonics() {
    return streams.size() - Cloud.COLOR - 1;
  }

  /** Fills the start of an array with a stream's numbers. */
  public void read(int index, float[] dest) {
    Message stream = streams.get(index);
    byte[] bytes = hold(stream.number("span"));
    ComponentType type = ComponentType.valueOf(stream.text("type"));
    int components = stream.number("components");
    int stride = stream.number("stride");
    int offset = stream.number("offset");
    int length = count() * components;
    int size = type.size();
    boolean normalized = stream.number("normalized") == 1;
    boolean packed = offset == 0 && stride == components * size;
    if (packed && type == ComponentType.FLOAT) {
      Words.read(bytes, dest, 0, length);
      return;
    }
    if (packed && type == ComponentType.SHORT) {
      Words.readShorts(bytes, dest, length, normalized ? 1 / type.unit() : 1);
      return;
    }
    for (int i = 0, at = offset; i < length; at += stride) {
      for (int component = 0; component < components; component++) {
        dest[i++] = type.readFloat(bytes, at + component * size, normalized);
      }
    }
  }

  private byte[] hold(int index) {
    if (heldSpan != index) {
      heldSpan = index;
      Bytes bytes = spans.get(index).bytes("data");
      if (span.length < bytes.length()) {
        span = new byte[(bytes.length() + 3) & ~3];
      }
      bytes.copyTo(0, span, 0, bytes.length());
    }
    return span;
  }
}
