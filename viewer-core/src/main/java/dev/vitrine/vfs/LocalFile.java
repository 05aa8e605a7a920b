package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.List;

/**
 * A dropped file or an entry of an archive. Nothing is read until it is asked for.
 *
 * @param path with forward slashes
 * @param aliases other paths that it may have been meant to have
 * @param nameGuessed whether its archive leaves the encoding of its name unsaid
 */
public record LocalFile(
    String path, long size, Source source, List<String> aliases, boolean nameGuessed) {
  /** Where the bytes come from. */
  @FunctionalInterface
  public interface Source {
    /** Reads a range that lies within the file. */
    Task<Bytes> read(long offset, int length, Cancellation cancellation);

    /** Whether a range costs as much as all that precedes it. */
    default boolean isCompressed() {
      return false;
    }
  }

  public LocalFile(String path, long size, Source source) {
    this(FilePaths.normalize(path), size, source, List.of(), false);
  }

  public static LocalFile of(String path, Bytes content) {
    return new LocalFile(
        path,
        content.length(),
        (offset, length, cancellation) -> Task.of(content.slice((int) offset, length)));
  }

  public Task<Bytes> read() {
    return read(new Cancellation());
  }

  Task<Bytes> read(Cancellation cancellation) {
    return size > Limits.FILE_BYTES
        ? Task.failed(Limits.tooLarge(path, size))
        : read(0, (int) size, cancellation);
  }

  /** Reads as much of a range as lies within the file. */
  Task<Bytes> read(long offset, int length, Cancellation cancellation) {
    long start = Math.max(0, Math.min(offset, size));
    return Task.attempt(
        () -> source.read(start, (int) Math.min(length, size - start), cancellation));
  }
}
