package dev.vitrine.convert.splat;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.codec.Zstd;
import dev.vitrine.convert.read.BinaryReader;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.List;

/**
 * The header of an SPZ file and its streams, one for each attribute. Up to version 3 they lie end
 * to end in a gzip file, which has been unpacked by now; version 4 packs each with Zstandard.
 */
final class SpzFile {
  /** The number of the coordinate system right, up, back. */
  private static final int USUAL_SYSTEM = 4;

  private static final int LAST_SYSTEM = 16;
  private static final int LAST_VERSION = 4;
  private static final int LAST_DEGREE = 4;
  private static final int HAS_EXTENSIONS = 2;
  private static final int SYSTEM_EXTENSION = 0xadbe0003;
  private static final int CAMERA_EXTENSION = 0xadbe0002;
  private static final int HEADER_BYTES = 16;
  private static final int ZSTD_HEADER_BYTES = 32;

  final int version;
  final int count;
  final int degree;
  final int fractionBits;
  int coordinateSystem = USUAL_SYSTEM;

  /** Positions, opacities, colours, scales, rotations, and the further harmonics if any. */
  final List<byte[]> streams = new ArrayList<>();

  private final Faults faults;
  private final Bytes file;

  SpzFile(Faults faults, Bytes file, Warnings warnings) {
    this.faults = faults;
    this.file = file;
    BinaryReader header = readerAt(Integer.BYTES);
    version = header.int32();
    if (version < 1 || version > LAST_VERSION) {
      throw faults.unknownVersion("SPZ", version, LAST_VERSION);
    }
    count = Splats.checkedCount(header.int32(), faults);
    degree = header.unsignedByte();
    fractionBits = header.unsignedByte();
    boolean extended = (header.unsignedByte() & HAS_EXTENSIONS) != 0;
    int streamCount = header.unsignedByte();
    if (degree > LAST_DEGREE) {
      throw faults.damaged("offset 12", "its harmonics cannot have the degree " + degree);
    } else if (fractionBits > 30) {
      throw faults.damaged("offset 13", "a position cannot have " + fractionBits + " bits");
    }
    int[] sizes = streamSizes();
    if (version < 4) {
      int end = sliceStreams(sizes);
      readExtensions(end, extended ? file.length() : end, warnings);
    } else if (streamCount != sizes.length) {
      throw faults.damaged("offset 15", "it has " + streamCount + " streams, not " + sizes.length);
    } else {
      int table = (int) Math.min(header.unsignedInt(), file.length());
      readExtensions(ZSTD_HEADER_BYTES, extended ? table : 0, warnings);
      unpackStreams(table, sizes);
    }
  }

  private int[] streamSizes() {
    int[] widths = {
      version == 1 ? 6 : 9, 1, 3, 3, version < 3 ? 3 : 4, 3 * (Splats.harmonicsUpTo(degree) - 1)
    };
    int[] sizes = new int[degree == 0 ? widths.length - 1 : widths.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = count * widths[i];
    }
    return sizes;
  }

  /** Gives where they end. */
  private int sliceStreams(int[] sizes) {
    int at = HEADER_BYTES;
    for (int size : sizes) {
      streams.add(slice(at, size));
      at += size;
    }
    return at;
  }

  /** The table has each stream's packed and unpacked size, in eight bytes each. */
  private void unpackStreams(int tableOffset, int[] sizes) {
    BinaryReader table = readerAt(tableOffset);
    int at = tableOffset + 2 * Long.BYTES * sizes.length;
    for (int size : sizes) {
      String place = "offset " + table.offset();
      double packed = table.unsignedInt() + table.unsignedInt() * 0x1p32;
      if (table.unsignedInt() + table.unsignedInt() * 0x1p32 != size) {
        throw faults.damaged(place, "a stream's size is not that of " + count + " splats");
      }
      int start = at;
      streams.add(
          Zstd.decode(
              slice(start, packed),
              size,
              (offset, what) -> faults.damaged("offset " + (start + offset), what)));
      at += (int) packed;
    }
  }

  /** Each has a type and a length. Only the coordinate system is known to change the picture. */
  private void readExtensions(int start, int end, Warnings warnings) {
    boolean unknown = false;
    for (int at = start; at < end; ) {
      BinaryReader record = readerAt(at);
      int type = record.int32();
      int length = record.int32();
      if (length < 0 || length > end - record.offset()) {
        throw faults.damaged("offset " + at, "an extension is longer than the room for it");
      }
      at = record.offset() + length;
      if (type == SYSTEM_EXTENSION && length == Integer.BYTES) {
        int system = record.int32();
        coordinateSystem = system >= 1 && system <= LAST_SYSTEM ? system : USUAL_SYSTEM;
      } else {
        unknown |= type != CAMERA_EXTENSION;
      }
    }
    if (unknown) {
      warnings.warn(
          ProblemCode.EXTENSION_IGNORED,
          faults.file()
              + " has an extension of SPZ that Vitrine does not know, and shows without.");
    }
  }

  private byte[] slice(int start, double length) {
    if (length > file.length() - start) {
      throw faults.cutShort(
          "offset " + file.length(),
          "its header promises " + count + " splats, and it holds fewer");
    }
    return file.slice(start, (int) length).toArray();
  }

  private BinaryReader readerAt(int offset) {
    return new BinaryReader(faults, file, offset, false);
  }
}
