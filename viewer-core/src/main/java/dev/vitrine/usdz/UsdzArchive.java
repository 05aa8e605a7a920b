package dev.vitrine.usdz;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Crc32;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A zip as the USDZ specification narrows it, so that a reader can map its files into memory: none
 * is compressed, each starts at a multiple of 64 bytes, and the root layer is the first.
 */
final class UsdzArchive {
  private static final String ROOT_LAYER = "model.usda";
  private static final int ALIGNMENT = 64;
  private static final int MOST_BYTES = 1 << 30;

  /** A zip counts its files in 16 bits, and Quick Look is not known to read Zip64. */
  private static final int MOST_FILES = 0xfffe;

  private static final int LOCAL_SIGNATURE = 0x04034b50;
  private static final int CENTRAL_SIGNATURE = 0x02014b50;
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int LOCAL_BYTES = 30;
  private static final int CENTRAL_BYTES = 46;
  private static final int END_BYTES = 22;
  private static final int VERSION_1_0 = 10;
  private static final int FIRST_DAY_OF_1980 = 0x21;

  /** The extra field in which OpenUSD keeps its padding, after an id and a length. */
  private static final int PADDING_ID = 0x1986;

  private static final int FIELD_HEAD_BYTES = 4;

  private final Map<String, Bytes> files = new LinkedHashMap<>();
  private double totalBytes;

  /** Stores a file as {@code folder/N.extension}, and gives that path. */
  String add(String folder, String extension, Bytes content) {
    String path = folder + "/" + files.size() + "." + extension;
    count(content);
    files.put(path, content);
    return path;
  }

  Bytes finish(Bytes rootLayer) {
    count(rootLayer);
    Map<String, Bytes> all = new LinkedHashMap<>(Map.of(ROOT_LAYER, rootLayer));
    all.putAll(files);
    List<Bytes> body = new ArrayList<>();
    List<Bytes> directory = new ArrayList<>();
    int offset = 0;
    for (Map.Entry<String, Bytes> file : all.entrySet()) {
      byte[] name = file.getKey().getBytes(StandardCharsets.UTF_8);
      byte[] local = localHeader(name, file.getValue(), offset);
      body.add(Bytes.of(local));
      body.add(file.getValue());
      directory.add(Bytes.of(centralHeader(local, offset)));
      offset += local.length + file.getValue().length();
    }
    Bytes listing = Bytes.join(directory);
    byte[] end = new byte[END_BYTES];
    LittleEndian.putInt(end, 0, END_SIGNATURE);
    LittleEndian.putShort(end, 8, all.size());
    LittleEndian.putShort(end, 10, all.size());
    LittleEndian.putInt(end, 12, listing.length());
    LittleEndian.putInt(end, 16, offset);
    return Bytes.join(List.of(Bytes.join(body), listing, Bytes.of(end)));
  }

  private void count(Bytes content) {
    totalBytes += content.length();
    if (totalBytes > MOST_BYTES || files.size() >= MOST_FILES) {
      throw new Failure(
          ProblemCode.MODEL_TOO_LARGE,
          "The model is too large for a USDZ, which holds up to 1 GB in 65,534 meshes and images."
              + " Hide some of its nodes, or simplify it.");
    }
  }

  private static byte[] localHeader(byte[] name, Bytes content, int offset) {
    int field = LOCAL_BYTES + name.length;
    int padding = Math.floorMod(-(offset + field + FIELD_HEAD_BYTES), ALIGNMENT);
    byte[] header = new byte[field + FIELD_HEAD_BYTES + padding];
    LittleEndian.putInt(header, 0, LOCAL_SIGNATURE);
    LittleEndian.putShort(header, 4, VERSION_1_0);
    LittleEndian.putShort(header, 12, FIRST_DAY_OF_1980);
    LittleEndian.putInt(header, 14, Crc32.of(content));
    LittleEndian.putInt(header, 18, content.length());
    LittleEndian.putInt(header, 22, content.length());
    LittleEndian.putShort(header, 26, name.length);
    LittleEndian.putShort(header, 28, FIELD_HEAD_BYTES + padding);
    System.arraycopy(name, 0, header, LOCAL_BYTES, name.length);
    LittleEndian.putShort(header, field, PADDING_ID);
    LittleEndian.putShort(header, field + 2, padding);
    return header;
  }

  /** It repeats all of the local header but its signature. */
  private static byte[] centralHeader(byte[] local, int offset) {
    byte[] header = new byte[CENTRAL_BYTES + local.length - LOCAL_BYTES];
    LittleEndian.putInt(header, 0, CENTRAL_SIGNATURE);
    LittleEndian.putShort(header, 4, VERSION_1_0);
    System.arraycopy(local, 4, header, 6, LOCAL_BYTES - 4);
    LittleEndian.putInt(header, 42, offset);
    System.arraycopy(local, LOCAL_BYTES, header, CENTRAL_BYTES, local.length - LOCAL_BYTES);
    return header;
  }
}
