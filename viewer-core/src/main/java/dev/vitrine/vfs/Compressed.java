package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A deflate stream seen as the file that it unpacks to. It never yields more than it declared. */
final class Compressed implements LocalFile.Source {
  /** Room for a gzip header and a block's code tables, when only the start is wanted. */
  private static final int OVERHEAD_BYTES = 4096;

  /** Deflate cannot shrink anything further than this. */
  private static final int GREATEST_RATIO = 1032;

  private static final int GZIP_FRAME_BYTES = 18;

  private final Decompressor decompressor;
  private final LocalFile packed;
  private final long size;
  private final Function<Bytes, List<Bytes>> frame;

  private Compressed(
      Decompressor decompressor, LocalFile packed, long size, Function<Bytes, List<Bytes>> frame) {
    this.decompressor = decompressor;
    this.packed = packed;
    this.size = size;
    this.frame = frame;
  }

  /** What a gzip file holds, under the same path and under that without {@code .gz}. */
  static Task<LocalFile> gzip(
      LocalFile file, Decompressor decompressor, Cancellation cancellation) {
    if (file.size() < GZIP_FRAME_BYTES) {
      return Task.failed(damaged(file.path()));
    }
    return file.read(file.size() - 4, 4, cancellation)
        .map(
            trailer -> {
              long size = LittleEndian.unsignedInt(trailer.toArray(), 0);
              if (size > file.size() * GREATEST_RATIO) {
                throw damaged(file.path());
              }
              String path = file.path();
              List<String> aliases = new ArrayList<>(file.aliases());
              if (FilePaths.extension(path).equals("gz")) {
                aliases.add(path.substring(0, path.length() - ".gz".length()));
              }
              return new LocalFile(
                  path,
                  size,
                  new Compressed(decompressor, file, size, List::of),
                  aliases,
                  file.nameGuessed());
            });
  }

  static Compressed zipEntry(LocalFile packed, long size, int crc, Decompressor decompressor) {
    byte[] header = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 0};
    byte[] trailer = new byte[8];
    LittleEndian.putInt(trailer, 0, crc);
    LittleEndian.putInt(trailer, 4, (int) size);
    return new Compressed(
        decompressor, packed, size, data -> List.of(Bytes.of(header), data, Bytes.of(trailer)));
  }

  @Override
  public boolean isCompressed() {
    return true;
  }

  @Override
  public Task<Bytes> read(long offset, int length, Cancellation cancellation) {
    if (offset + length > Limits.FILE_BYTES) {
      return Task.failed(Limits.tooLarge(packed.path(), size));
    }
    if (size > packed.size() * GREATEST_RATIO) {
      return Task.failed(damaged(packed.path()));
    }
    int end = (int) offset + length;
    boolean all = end == size;
    Task<Bytes> input =
        all
            ? packed.read(cancellation)
            : packed.read(0, end + end / 16 + OVERHEAD_BYTES, cancellation);
    return input
        .then(data -> decompressor.gunzip(frame.apply(data), end, cancellation))
        .map(
            output -> {
              if (output.bytes().length() < end || (all && !output.whole())) {
                throw damaged(packed.path());
              }
              return output.bytes().slice((int) offset, length);
            });
  }

  private static Failure damaged(String path) {
    return new Failure(
        ProblemCode.ARCHIVE_DAMAGED,
        path
            + " cannot be unpacked: its compressed data is damaged or cut short. Download or pack it again.");
  }
}
