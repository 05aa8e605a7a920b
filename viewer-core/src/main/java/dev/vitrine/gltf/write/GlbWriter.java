package dev.vitrine.gltf.write;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.json.JsonFile;
import dev.vitrine.json.JsonObject;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** A GLB that is being written: its JSON, and the one buffer that grows beside it. */
public final class GlbWriter {
  private static final int MAGIC = 0x46546c67;
  private static final int VERSION = 2;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int HEADER_BYTES = 12;

  /** Room is left for the JSON within the longest array. */
  private static final int MAX_BUFFER_BYTES = Integer.MAX_VALUE - JsonFile.MAX_BYTES;

  private final JsonObject root;
  private final JsonObject buffer = new JsonObject();
  private final List<Bytes> pieces = new ArrayList<>();
  private int length;

  /** Takes a document that lists no buffers yet. The GLB's own will be its first. */
  public GlbWriter(JsonObject root) {
    this.root = root;
    root.append("buffers", buffer);
  }

  public JsonObject root() {
    return root;
  }

  /** Adds to the buffer, at a multiple of four, and says where. */
  public int append(Bytes bytes) {
    if (bytes.length() > MAX_BUFFER_BYTES - length) {
      throw new Failure(
          ProblemCode.MODEL_TOO_LARGE,
          "The model is too large for one GLB: the limit is "
              + MAX_BUFFER_BYTES / 1_000_000
              + " MB. Compress its meshes and textures, or split it.");
    }
    int start = length;
    Bytes padding = Bytes.of(new byte[-bytes.length() & 3]);
    pieces.add(bytes);
    pieces.add(padding);
    length += bytes.length() + padding.length();
    return start;
  }

  /** Adds a buffer view of these bytes, and gives its index. */
  public int addView(Bytes bytes) {
    JsonObject view = new JsonObject().set("buffer", 0).set("byteOffset", append(bytes));
    return root.append("bufferViews", view.set("byteLength", bytes.length()));
  }

  /** All that has been appended. */
  Bytes binary() {
    return Bytes.join(pieces);
  }

  /** The file as glTF, with its buffer in a data URI. */
  public Bytes finishAsText() {
    closeBuffer();
    String data = Base64.getEncoder().encodeToString(binary().toArray());
    buffer.set("uri", "data:application/octet-stream;base64," + data);
    return Bytes.of(root.text().getBytes(StandardCharsets.UTF_8));
  }

  private void closeBuffer() {
    if (length > 0) {
      buffer.set("byteLength", length);
    } else {
      root.remove("buffers");
    }
  }

  /** The file. What was appended is not copied until the file is read. */
  public Bytes finish() {
    closeBuffer();
    byte[] text = root.text().getBytes(StandardCharsets.UTF_8);
    byte[] spaces = new byte[-text.length & 3];
    Arrays.fill(spaces, (byte) ' ');
    List<Bytes> chunks = new ArrayList<>();
    chunks.add(Bytes.ofInts(new int[] {text.length + spaces.length, JSON_CHUNK}));
    chunks.add(Bytes.of(text));
    chunks.add(Bytes.of(spaces));
    if (length > 0) {
      chunks.add(Bytes.ofInts(new int[] {length, BINARY_CHUNK}));
      chunks.addAll(pieces);
    }
    Bytes body = Bytes.join(chunks);
    Bytes header = Bytes.ofInts(new int[] {MAGIC, VERSION, HEADER_BYTES + body.length()});
    return Bytes.join(List.of(header, body));
  }
}
