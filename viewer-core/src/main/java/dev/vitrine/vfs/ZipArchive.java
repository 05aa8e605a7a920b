package dev.vitrine.vfs;

import static dev.vitrine.bytes.LittleEndian.getInt;
import static dev.vitrine.bytes.LittleEndian.unsignedInt;
import static dev.vitrine.bytes.LittleEndian.unsignedShort;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists a zip from its central directory. Only the entries that are read are fetched and unpacked,
 * so a dropped archive may be larger than memory.
 */
final class ZipArchive {
  private static final int END_BYTES = 22;
  private static final int LOCATOR_BYTES = 20;
  private static final int END64_BYTES = 56;
  private static final int LONGEST_COMMENT = 0xffff;
  private static final int RECORD_BYTES = 46;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int LARGEST_DIRECTORY = 64 << 20;
  private static final long SEE_ZIP64 = 0xffffffffL;
  private static final int ZIP64_FIELD = 0x0001;
  private static final int UNICODE_PATH_FIELD = 0x7075;
  private static final int ENCRYPTED_FLAG = 1;
  private static final int UTF8_FLAG = 1 << 11;
  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  private final LocalFile archive;
  private final Platform platform;
  private final List<LocalFile> files = new ArrayList<>();
  private int nextRecord;

  private ZipArchive(LocalFile archive, Platform platform) {
    this.archive = archive;
    this.platform = platform;
  }

  /** The files, with paths as if the archive were a folder. */
  static Task<List<LocalFile>> list(
      LocalFile archive, Platform platform, Cancellation cancellation) {
    ZipArchive zip = new ZipArchive(archive, platform);
    int tail = LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT;
    return archive
        .read(archive.size() - tail, tail, cancellation)
        .then(bytes -> zip.findDirectory(bytes.toArray(), cancellation))
        .then(place -> zip.readDirectory(place, cancellation));
  }

  /** Where the central directory is, and how many records it claims. */
  private record Directory(long count, long length, long offset) {}

  private Task<Directory> findDirectory(byte[] tail, Cancellation cancellation) {
    int end = findEnd(tail);
    int locator = end - LOCATOR_BYTES;
    if (locator < 0 || !Signature.isAt(tail, locator, "PK\6\7")) {
      return Task.of(
          new Directory(
              unsignedShort(tail, end + 10),
              unsignedInt(tail, end + 12),
              unsignedInt(tail, end + 16)));
    }
    // The zip64 record may be of any length, so only the locator can tell where it starts.
    return archive
        .read(getLong(tail, locator + 8), END64_BYTES, cancellation)
        .map(Bytes::toArray)
        .map(
            end64 -> {
              requireIntact(end64.length == END64_BYTES && Signature.isAt(end64, 0, "PK\6\6"));
              return new Directory(getLong(end64, 32), getLong(end64, 40), getLong(end64, 48));
            });
  }

  /**
   * The end record is the first whose comment ends the file, since a comment may hold anything.
   * With padding after it, it is the last.
   */
  private int findEnd(byte[] tail) {
    int last = -1;
    for (int at = 0; at + END_BYTES <= tail.length; at++) {
      if (Signature.isAt(tail, at, "PK\5\6")) {
        if (at + END_BYTES + unsignedShort(tail, at + 20) == tail.length) {
          return at;
        }
        last = at;
      }
    }
    if (last < 0) {
      throw damaged("is cut short: the list of files at its end is missing");
    }
    return last;
  }

  private Task<List<LocalFile>> readDirectory(Directory place, Cancellation cancellation) {
    long count = place.count();
    long length = place.length();
    long offset = place.offset();
    if (length > archive.size()
        || offset > archive.size() - length
        || count > length / RECORD_BYTES) {
      throw damaged("is damaged or is one part of several: its list of files lies outside it");
    }
    if (count > Limits.FILES || length > LARGEST_DIRECTORY) {
      throw Limits.tooManyFiles(archive.path());
    }
    // Writers without zip64 let the count wrap at 65,536, so whatever records follow it are read
    // too.
    int mostRecords = (int) Math.min(length / RECORD_BYTES, Limits.FILES + 1);
    return archive
        .read(offset, (int) length, cancellation)
        .map(Bytes::toArray)
        .then(
            directory ->
                platform
                    .scheduler()
                    .forEach(
                        mostRecords,
                        cancellation,
                        i -> {
                          if (i < count || Signature.isAt(directory, nextRecord, "PK\1\2")) {
                            readRecord(directory);
                          }
                        }))
        .map(done -> files);
  }

  private void readRecord(byte[] directory) {
    int at = nextRecord;
    int nameStart = at + RECORD_BYTES;
    requireIntact(nameStart <= directory.length && Signature.isAt(directory, at, "PK\1\2"));
    int nameEnd = nameStart + unsignedShort(directory, at + 28);
    int extraEnd = nameEnd + unsignedShort(directory, at + 30);
    nextRecord = extraEnd + unsignedShort(directory, at + 32);
    requireIntact(extraEnd <= directory.length);

    // In the order of the zip64 field, which holds only those that overflowed.
    long[] numbers = {
      unsignedInt(directory, at + 24),
      unsignedInt(directory, at + 20),
      unsignedInt(directory, at + 42)
    };
    byte[] wide = extraField(directory, nameEnd, extraEnd, ZIP64_FIELD);
    for (int i = 0, next = 0; i < numbers.length; i++) {
      if (numbers[i] == SEE_ZIP64 && next + 8 <= wide.length) {
        numbers[i] = getLong(wide, next);
        next += 8;
      }
    }
    int flags = unsignedShort(directory, at + 8);
    byte[] name =
        ZipNames.preferUnicodePath(
            Arrays.copyOfRange(directory, nameStart, nameEnd),
            extraField(directory, nameEnd, extraEnd, UNICODE_PATH_FIELD));
    add(
        ZipNames.readings(name, (flags & UTF8_FLAG) != 0, platform.unicode()),
        new Entry(
            (flags & ENCRYPTED_FLAG) != 0,
            unsignedShort(directory, at + 10),
            getInt(directory, at + 16),
            numbers[0],
            numbers[1],
            numbers[2]));
  }

  private record Entry(
      boolean encrypted, int method, int crc, long size, long packedSize, long headerOffset) {}

  private void add(List<String> names, Entry entry) {
    if (FilePaths.name(names.get(0)).isEmpty() && entry.size() == 0) {
      return;
    }
    List<String> paths = new ArrayList<>();
    names.forEach(name -> paths.add(archive.path() + "/" + FilePaths.normalize(name)));
    String path = paths.remove(0);
    files.add(new LocalFile(path, entry.size(), source(path, entry), paths, names.size() > 1));
  }

  private LocalFile.Source source(String path, Entry entry) {
    if (entry.encrypted() || (entry.method() != STORED && entry.method() != DEFLATED)) {
      String why =
          entry.encrypted()
              ? " is protected by a password"
              : " is packed with a method other than Deflate (number " + entry.method() + ")";
      return (offset, length, cancellation) ->
          Task.failed(
              new Failure(
                  ProblemCode.ARCHIVE_UNSUPPORTED,
                  path + why + ". Unpack the archive yourself and drop the folder."));
    }
    LocalFile.Source stored =
        (offset, length, cancellation) ->
            archive
                .read(entry.headerOffset(), LOCAL_HEADER_BYTES, cancellation)
                .then(
                    header ->
                        archive.read(
                            dataOffset(entry, header.toArray()) + offset, length, cancellation));
    return entry.method() == STORED
        ? new Checksummed(
            new LocalFile(path, entry.size(), stored), entry.crc(), platform.scheduler())
        : Compressed.zipEntry(
            new LocalFile(path, entry.packedSize(), stored),
            entry.size(),
            entry.crc(),
            platform.decompressor());
  }

  private long dataOffset(Entry entry, byte[] header) {
    requireIntact(header.length == LOCAL_HEADER_BYTES && Signature.isAt(header, 0, "PK\3\4"));
    long offset =
        entry.headerOffset()
            + LOCAL_HEADER_BYTES
            + unsignedShort(header, 26)
            + unsignedShort(header, 28);
    requireIntact(entry.packedSize() <= archive.size() - offset);
    requireIntact(entry.method() != STORED || entry.size() == entry.packedSize());
    return offset;
  }

  private static byte[] extraField(byte[] directory, int start, int end, int id) {
    for (int at = start; at + 4 <= end; at += 4 + unsignedShort(directory, at + 2)) {
      if (unsignedShort(directory, at) == id) {
        return Arrays.copyOfRange(
            directory, at + 4, Math.min(end, at + 4 + unsignedShort(directory, at + 2)));
      }
    }
    return new byte[0];
  }

  private long getLong(byte[] bytes, int at) {
    long high = unsignedInt(bytes, at + 4);
    requireIntact(high < 1 << 16);
    return high << 32 | unsignedInt(bytes, at);
  }

  private void requireIntact(boolean intact) {
    if (!intact) {
      throw damaged("is damaged: its list of files does not match its content");
    }
  }

  private Failure damaged(String how) {
    return new Failure(
        ProblemCode.ARCHIVE_DAMAGED,
        "The zip archive " + archive.path() + " " + how + ". Download or pack it again.");
  }
}
