package dev.vitrine.convert.codec;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Zstandard, by RFC 8878: one frame of a known size, with no dictionary. Its checksum is unread.
 */
public final class Zstd {
  private static final int MAGIC = 0xfd2fb528;
  private static final int BLOCK_BYTES = 1 << 17;

  /** A block that repeats one byte. */
  private static final int LEAST_PACKED_BLOCK_BYTES = 4;

  // How a block, or the literals in it, are stored.
  private static final int RAW = 0;
  private static final int REPEATED = 1;
  private static final int COMPRESSED = 2;

  /** From this length on, one call copies faster than a loop. */
  private static final int LONG_RUN = 64;

  private final byte[] data;
  private final Damage damage;
  private final byte[] out;
  private final byte[] literals;
  private final SequenceCode literalLengths = SequenceCode.ofLiteralLengths();
  private final SequenceCode offsets = SequenceCode.ofOffsets();
  private final SequenceCode matchLengths = SequenceCode.ofMatchLengths();
  private final int[] recentOffsets = {1, 4, 8};
  private @Nullable HuffmanTable literalCode;
  private int at;
  private int written;

  private Zstd(byte[] data, int size, Damage damage) {
    this.data = data;
    this.damage = damage;
    out = new byte[size];
    literals = new byte[Math.min(size, BLOCK_BYTES)];
  }

  public static byte[] decode(byte[] frame, int size, Damage damage) {
    if (size / BLOCK_BYTES > frame.length / LEAST_PACKED_BLOCK_BYTES) {
      throw damage.at(0, "it is too short to unpack to " + size + " bytes");
    }
    return new Zstd(frame, size, damage).readFrame();
  }

  private byte[] readFrame() {
    if (number(4) != MAGIC) {
      throw damage.at(0, "Zstandard data should start here");
    }
    int descriptor = number(1);
    boolean hasWindow = (descriptor & 0x20) == 0;
    pass(hasWindow ? 1 : 0, data.length);
    if (number((1 << (descriptor & 3)) >> 1) != 0) {
      throw damage.at(at, "it needs a dictionary");
    }
    int sizeBytes = 1 << (descriptor >> 6);
    pass(sizeBytes == 1 && hasWindow ? 0 : sizeBytes, data.length);
    int header;
    do {
      header = number(3);
      readBlock((header >> 1) & 3, header >> 3);
    } while ((header & 1) == 0);
    if (written < out.length) {
      throw damage.at(at, "it unpacks to " + written + " bytes, and not to " + out.length);
    }
    return out;
  }

  private void readBlock(int type, int size) {
    if (type == RAW) {
      append(data, pass(size, data.length), size);
    } else if (type == REPEATED) {
      requireRoom(size);
      Arrays.fill(out, written, written + size, (byte) number(1));
      written += size;
    } else if (type == COMPRESSED) {
      at = pass(size, data.length);
      int end = at + size;
      int count = readLiterals(end);
      int used = readSequences(end, count);
      append(literals, used, count - used);
      at = end;
    } else {
      throw damage.at(at, "a block is of no known type");
    }
  }

  /** Gives their count. */
  private int readLiterals(int blockEnd) {
    BitReader header = new BitReader(data, at, blockEnd, damage);
    int type = header.read(2);
    boolean coded = type >= COMPRESSED;
    int layout = coded || (header.peek(1) != 0) ? header.read(2) : header.read(1);
    int sizeBits = coded ? 6 + 4 * Math.max(layout, 1) : layout == 0 ? 5 : 8 + 4 * layout;
    int count = header.read(sizeBits);
    int stored = coded ? header.read(sizeBits) : type == RAW ? count : 1;
    if (count > literals.length) {
      throw header.damaged("a block has too many literals");
    }
    at = header.offset();
    int start = pass(stored, blockEnd);
    if (type == RAW) {
      System.arraycopy(data, start, literals, 0, count);
    } else if (type == REPEATED) {
      Arrays.fill(literals, 0, count, data[start]);
    } else {
      if (type == COMPRESSED) {
        literalCode = new HuffmanTable(data, start, at, damage);
        start = literalCode.end;
      }
      decodeLiterals(start, layout == 0 ? 1 : 4, count);
    }
    return count;
  }

  /** The streams follow the lengths of all but the last, which ends where reading has got to. */
  private void decodeLiterals(int start, int streams, int count) {
    HuffmanTable code = literalCode;
    if (code == null) {
      throw damage.at(start, "a block repeats a code that none has given");
    }
    BitReader lengths = new BitReader(data, start, at, damage);
    int each = (count + streams - 1) / streams;
    int from = start + Short.BYTES * (streams - 1);
    for (int stream = 0; stream < streams; stream++) {
      int to = stream == streams - 1 ? at : from + lengths.read(16);
      if (to > at) {
        throw lengths.damaged("a stream of literals runs past their end");
      }
      BackwardBits in = new BackwardBits(data, from, to, damage);
      code.decode(in, literals, stream * each, Math.min((stream + 1) * each, count));
      requireUsedUp(in, from);
      from = to;
    }
  }

  /** Each sequence is some literals and then a copy. Gives how many literals they use in all. */
  private int readSequences(int blockEnd, int literalCount) {
    int first = number(1);
    int count =
        first < 128 ? first : first < 255 ? ((first - 128) << 8) + number(1) : number(2) + 0x7f00;
    if (count == 0) {
      return 0;
    }
    int modes = number(1);
    choose(literalLengths, modes >> 6, blockEnd);
    choose(offsets, (modes >> 4) & 3, blockEnd);
    choose(matchLengths, (modes >> 2) & 3, blockEnd);
    BackwardBits in = new BackwardBits(data, at, blockEnd, damage);
    literalLengths.start(in);
    offsets.start(in);
    matchLengths.start(in);
    int used = 0;
    while (count-- > 0) {
      int offset = offsets.value(in);
      int matchLength = matchLengths.value(in);
      int literalLength = literalLengths.value(in);
      if (literalLength > literalCount - used) {
        throw damage.at(at, "a block uses more literals than it has");
      }
      append(literals, used, literalLength);
      used += literalLength;
      repeat(distanceOf(offset, literalLength), matchLength);
      if (count > 0) {
        literalLengths.advance(in);
        matchLengths.advance(in);
        offsets.advance(in);
      }
    }
    requireUsedUp(in, at);
    return used;
  }

  private void choose(SequenceCode code, int mode, int blockEnd) {
    BitReader in = new BitReader(data, at, blockEnd, damage);
    code.choose(mode, in);
    at = in.offset();
  }

  /** The first three offsets name recent distances; the one that is used moves to the front. */
  private int distanceOf(int offset, int literalLength) {
    int[] recent = recentOffsets;
    int rank = offset > 3 ? 3 : literalLength == 0 ? offset : offset - 1;
    int distance = offset > 3 ? offset - 3 : rank == 3 ? recent[0] - 1 : recent[rank];
    for (int i = Math.min(rank, 2); i > 0; i--) {
      recent[i] = recent[i - 1];
    }
    recent[0] = distance;
    return distance;
  }

  private void repeat(int distance, int length) {
    if (distance <= 0 || distance > written) {
      throw damage.at(at, "a block copies from before the start");
    }
    // A copy that overlaps itself repeats, and what is there to repeat doubles each time.
    for (int from = written - distance, left = length; left > 0; ) {
      int run = Math.min(left, written - from);
      append(out, from, run);
      left -= run;
    }
  }

  private void append(byte[] source, int from, int count) {
    requireRoom(count);
    if (count >= LONG_RUN) {
      System.arraycopy(source, from, out, written, count);
    } else {
      byte[] dest = out;
      for (int i = 0, to = written; i < count; i++) {
        dest[to + i] = source[from + i];
      }
    }
    written += count;
  }

  private void requireRoom(int count) {
    if (count > out.length - written) {
      throw damage.at(at, "it unpacks to more than " + out.length + " bytes");
    }
  }

  private void requireUsedUp(BackwardBits in, int start) {
    if (in.left() != 0) {
      throw damage.at(start, "a stream of bits does not end where it should");
    }
  }

  private int number(int bytes) {
    int first = pass(bytes, data.length);
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (data[first + i] & 0xff) << (8 * i);
    }
    return value;
  }

  /** Gives where the bytes start. */
  private int pass(int bytes, int limit) {
    if (bytes > limit - at) {
      throw damage.at(limit, "its data ends too soon");
    }
    at += bytes;
    return at - bytes;
  }
}
