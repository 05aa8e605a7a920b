package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A square in four colours that fills the stage, compressed in each way by the upstream encoders.
 */
public final class CompressedModels {
  private static final Shape SQUARE = Shapes.plane(2, 2);
  private static final List<Rgba> COLORS = List.of(Rgba.RED, Rgba.GREEN, Rgba.BLUE, Rgba.WHITE);

  private CompressedModels() {}

  static Picture quadrants(int side) {
    return new Picture(side, side, (u, v) -> COLORS.get((u < 0.5 ? 0 : 1) + (v < 0.5 ? 0 : 2)));
  }

  static void expectQuadrants(Snapshot picture, int levels) {
    for (int i = 0; i < 4; i++) {
      picture.expect(i % 2 == 0 ? 0.15 : 0.85, i < 2 ? 0.15 : 0.85, COLORS.get(i), levels);
    }
  }

  static MaterialBuilder paint(GltfBuilder gltf) {
    return gltf.material("Paint").unlit().colorTexture(gltf.texture(quadrants(32)));
  }

  /** The image is the texture's only source. */
  static GltfBuilder textured(String extension, byte[] image) {
    GltfBuilder gltf = new GltfBuilder().require(extension);
    TextureBuilder texture =
        gltf.texture(image, "application/octet-stream").extension(extension, "source", 0);
    texture.json().remove("source");
    gltf.node("Square").mesh(SQUARE, gltf.material("Paint").unlit().blend().colorTexture(texture));
    return gltf;
  }

  static byte[] ktx2(Picture picture, boolean uastc) {
    return encodeImage("ktx2", picture, uastc, 1);
  }

  /** The picture is a column of six faces. */
  static byte[] ktx2Cube(Picture picture) {
    return encodeImage("ktx2", picture, true, 6);
  }

  /** The quadrants at 32 pixels, lossless, from libwebp. Not every browser's canvas writes WebP. */
  static byte[] webpQuadrants() {
    return Base64.getDecoder()
        .decode(
            "UklGRjgAAABXRUJQVlA4TCwAAAAvH8AHAB8gEEjeHzqN+RcQFPwf3fxHZA+AMNtokpOc5BHcP6L/UaX6C7Btvw==");
  }

  static byte[] avif(Picture picture) {
    return encodeImage("avif", picture, false, 1);
  }

  static GltfBuilder draco() {
    return draco(SQUARE);
  }

  /** Any shape that is as large as the square. */
  public static GltfBuilder draco(Shape shape) {
    Map<String, Object> mesh =
        Map.of("positions", shape.positions(), "uvs", shape.uvs(), "indices", shape.indices());
    return draco(shape, encode("draco", mesh));
  }

  static GltfBuilder draco(byte[] data) {
    return draco(SQUARE, data);
  }

  private static GltfBuilder draco(Shape shape, byte[] data) {
    int vertices = shape.vertices().size();
    Component indexType = vertices > 0xffff ? Component.UNSIGNED_INT : Component.UNSIGNED_SHORT;
    String name = "KHR_draco_mesh_compression";
    GltfBuilder gltf = new GltfBuilder().require(name);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .material(paint(gltf))
        .attribute(
            "POSITION",
            gltf.data()
                .emptyAccessor("VEC3", Component.FLOAT, vertices)
                .set("min", -1, -1, 0)
                .set("max", 1, 1, 0))
        .attribute("TEXCOORD_0", gltf.data().emptyAccessor("VEC2", Component.FLOAT, vertices))
        .set("indices", gltf.data().emptyAccessor("SCALAR", indexType, shape.indices().length))
        .extension(name, "bufferView", gltf.data().view(data))
        .extension(name, "attributes", Map.of("POSITION", 0, "TEXCOORD_0", 1));
    gltf.node("Square").mesh(mesh);
    return gltf;
  }

  /** The square is stored upside down, and a compressed rotation turns it upright. */
  static GltfBuilder meshopt(String name) {
    Meshopt meshopt =
        new Meshopt(new GltfBuilder().require(name).require("KHR_mesh_quantization"), name);
    GltfBuilder gltf = meshopt.gltf();
    double[] order = Arrays.stream(SQUARE.indices()).asDoubleStream().toArray();
    double[] normals = SQUARE.attribute(vertex -> new double[] {0, 0, 1, 0});
    MeshBuilder mesh = gltf.mesh();
    PrimitiveBuilder primitive =
        mesh.primitive()
            .material(paint(gltf))
            .attribute(
                "POSITION",
                meshopt
                    .attribute(
                        "VEC3",
                        Component.FLOAT,
                        4,
                        12,
                        "EXPONENTIAL",
                        SQUARE.rotated(180, 0, 0, 1).positions())
                    .set("min", -1, -1, 0)
                    .set("max", 1, 1, 0))
            .attribute(
                "NORMAL",
                meshopt.attribute("VEC3", Component.NORMALIZED_SHORT, 4, 8, "OCTAHEDRAL", normals))
            .attribute(
                "TEXCOORD_0",
                meshopt.attribute("VEC2", Component.FLOAT, 4, 8, "NONE", SQUARE.uvs()))
            .set(
                "indices",
                gltf.data()
                    .emptyAccessor("SCALAR", Component.UNSIGNED_SHORT, 6)
                    .set(
                        "bufferView",
                        meshopt.view(
                            meshopt.isKhronos() ? "INDICES" : "TRIANGLES", 6, 2, "NONE", order)));
    if (meshopt.isKhronos()) {
      double[] white = SQUARE.attribute(vertex -> new double[] {1, 1, 1, 1});
      primitive.attribute(
          "COLOR_0",
          meshopt.attribute("VEC4", Component.NORMALIZED_UNSIGNED_SHORT, 4, 8, "COLOR", white));
    }
    Entry halfTurn =
        meshopt.attribute("VEC4", Component.NORMALIZED_SHORT, 1, 8, "QUATERNION", 0, 0, 1, 0);
    gltf.node("Square")
        .mesh(mesh)
        .extension("EXT_mesh_gpu_instancing", "attributes/ROTATION", halfTurn);
    return gltf;
  }

  private record Meshopt(GltfBuilder gltf, String name) {
    boolean isKhronos() {
      return name.startsWith("KHR");
    }

    Entry attribute(
        String type, Component component, int count, int stride, String filter, double... values) {
      return gltf.data()
          .emptyAccessor(type, component, count)
          .set(
              "bufferView",
              view("ATTRIBUTES", count, stride, filter, values).set("byteStride", stride));
    }

    Entry view(String mode, int count, int stride, String filter, double... values) {
      Map<String, Object> layout =
          Map.of("mode", mode, "count", count, "byteStride", stride, "filter", filter);
      Map<String, Object> request = new HashMap<>(layout);
      request.putAll(Map.of("values", values, "version", isKhronos() ? 1 : 0));
      Entry compressed = gltf.data().view(encode("meshopt", request));
      Entry fallback =
          gltf.add("/buffers").set("byteLength", count * stride).extension(name, "fallback", true);
      Entry view =
          gltf.add("/bufferViews")
              .set("buffer", fallback.index() + 1)
              .set("byteLength", count * stride);
      view.set("extensions/" + name, compressed.json());
      layout.forEach((key, value) -> view.extension(name, key, value));
      return view;
    }
  }

  private static byte[] encodeImage(String encoder, Picture picture, boolean uastc, int faces) {
    List<Integer> rgba = new ArrayList<>();
    for (int i = 0; i < picture.width() * picture.height(); i++) {
      int argb = picture.pixel(i % picture.width(), i / picture.width()).argb();
      rgba.addAll(List.of(argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >>> 24));
    }
    return encode(
        encoder,
        Map.of(
            "width",
            picture.width(),
            "height",
            picture.height(),
            "rgba",
            rgba,
            "uastc",
            uastc,
            "faces",
            faces));
  }

  private static byte[] encode(String encoder, Map<String, Object> request) {
    try {
      Path output = Files.createTempFile(Site.PROJECT.resolve("e2e-tests/target"), encoder, null);
      String script = Site.PROJECT.resolve("e2e-tests/src/test/js/encode.mjs").toString();
      Process node =
          new ProcessBuilder("node", script, encoder, output.toString())
              .redirectErrorStream(true)
              .start();
      try (OutputStream input = node.getOutputStream()) {
        input.write(new Gson().toJson(request).getBytes(StandardCharsets.UTF_8));
      }
      String log = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(node.onExit().join().exitValue()).as(log).isZero();
      byte[] encoded = Files.readAllBytes(output);
      Files.delete(output);
      return encoded;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
