package dev.vitrine.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Completes one copy of a document and writes it in one of the three containers. */
final class GltfWriter {
  private static final int GLB_MAGIC = 0x46546C67;
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BIN_CHUNK = 0x004E4942;

  private final ObjectNode root;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final List<byte[]> images;
  private final List<Consumer<ObjectNode>> edits;

  GltfWriter(
      ObjectNode root, byte[] buffer, List<byte[]> images, List<Consumer<ObjectNode>> edits) {
    this.root = root;
    this.buffer.writeBytes(buffer);
    this.images = images;
    this.edits = edits;
  }

  byte[] glb() {
    appendImages();
    return container();
  }

  private void appendImages() {
    for (int i = 0; i < images.size(); i++) {
      byte[] image = images.get(i);
      ArrayNode views = root.withArray("bufferViews");
      image(i).put("bufferView", views.size());
      views
          .addObject()
          .put("buffer", 0)
          .put("byteOffset", buffer.size())
          .put("byteLength", image.length);
      buffer.writeBytes(image);
      buffer.writeBytes(new byte[-image.length & 3]);
    }
  }

  private byte[] container() {
    if (buffer.size() > 0) {
      describeBuffer();
    }
    byte[] json = json();
    byte[] padding = " ".repeat(-json.length & 3).getBytes(StandardCharsets.US_ASCII);
    int length = 20 + json.length + padding.length + (buffer.size() > 0 ? 8 + buffer.size() : 0);
    ByteBuffer glb = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    glb.putInt(GLB_MAGIC).putInt(2).putInt(length);
    glb.putInt(json.length + padding.length).putInt(JSON_CHUNK).put(json).put(padding);
    if (buffer.size() > 0) {
      glb.putInt(buffer.size()).putInt(BIN_CHUNK).put(buffer.toByteArray());
    }
    return glb.array();
  }

  /** The images take the start of the buffer, and all else is moved up. */
  byte[] glbWithImagesFirst() {
    byte[] geometry = buffer.toByteArray();
    int shift = images.stream().mapToInt(image -> (image.length + 3) & ~3).sum();
    for (JsonNode range : root.path("bufferViews")) {
      shift(range, shift);
      range.path("extensions").forEach(compressed -> shift(compressed, shift));
    }
    buffer.reset();
    appendImages();
    buffer.writeBytes(geometry);
    return container();
  }

  private static void shift(JsonNode range, int bytes) {
    if (range.path("buffer").asInt(-1) == 0) {
      ((ObjectNode) range).put("byteOffset", range.path("byteOffset").asInt() + bytes);
    }
  }

  byte[] embedded() {
    for (int i = 0; i < images.size(); i++) {
      image(i).put("uri", dataUri(image(i).path("mimeType").asText(), images.get(i)));
    }
    if (buffer.size() > 0) {
      describeBuffer().put("uri", dataUri("application/octet-stream", buffer.toByteArray()));
    }
    return json();
  }

  Map<String, byte[]> files(String name) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < images.size(); i++) {
      String file = name + i + image(i).path("mimeType").asText().replace("image/", ".");
      image(i).put("uri", file);
      files.put(file, images.get(i));
    }
    if (buffer.size() > 0) {
      describeBuffer().put("uri", name + ".bin");
      files.put(name + ".bin", buffer.toByteArray());
    }
    files.put(name + ".gltf", json());
    return files;
  }

  private ObjectNode image(int index) {
    return (ObjectNode) root.path("images").path(index);
  }

  private ObjectNode describeBuffer() {
    return root.withArray("buffers").insertObject(0).put("byteLength", buffer.size());
  }

  private byte[] json() {
    addDefaultScene();
    listExtensions();
    edits.forEach(edit -> edit.accept(root));
    return root.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void addDefaultScene() {
    if (!root.has("scenes") && root.has("nodes")) {
      BitSet children = new BitSet();
      root.path("nodes")
          .forEach(node -> node.path("children").forEach(child -> children.set(child.asInt())));
      ArrayNode roots = root.withArray("scenes").addObject().putArray("nodes");
      IntStream.range(0, root.path("nodes").size())
          .filter(i -> !children.get(i))
          .forEach(roots::add);
    }
    if (root.has("scenes")) {
      root.put("scene", 0);
    }
  }

  private void listExtensions() {
    Set<String> used = new TreeSet<>();
    collectExtensions(root, used);
    root.path("extensionsRequired").forEach(name -> used.add(name.asText()));
    used.forEach(name -> root.withArray("extensionsUsed").add(name));
  }

  private static void collectExtensions(JsonNode json, Set<String> names) {
    json.path("extensions").fieldNames().forEachRemaining(names::add);
    json.forEach(child -> collectExtensions(child, names));
  }

  private static String dataUri(String mimeType, byte[] bytes) {
    return "data:" + mimeType + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
