package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Builds a glTF document. Nothing is checked, so that broken files are as easy to make as good
 * ones.
 *
 * <pre>{@code
 * var gltf = new GltfBuilder();
 * var red = gltf.material("Red").color(1, 0, 0).metallic(0);
 * gltf.node("Ball").mesh(Shapes.sphere(1), red).at(0, 1, 0);
 * byte[] file = gltf.glb();
 * }</pre>
 */
public final class GltfBuilder {
  private final ObjectNode root = Part.JSON.createObjectNode();
  private final BinaryData data = new BinaryData(root);
  private final List<byte[]> images = new ArrayList<>();
  private final List<Consumer<ObjectNode>> edits = new ArrayList<>();

  public GltfBuilder() {
    root.putObject("asset").put("version", "2.0").put("generator", "Vitrine sample-models");
  }

  /** Unless {@link #scene} is called, every node without a parent is in the one scene. */
  public NodeBuilder node(String name) {
    return new NodeBuilder(this, root.withArray("nodes")).set("name", name);
  }

  /** The first scene is the default. */
  public Entry scene(String name, NodeBuilder... roots) {
    return add("/scenes").set("name", name).set("nodes", Part.toJson(roots));
  }

  public MeshBuilder mesh() {
    return new MeshBuilder(data, root.withArray("meshes"));
  }

  public MeshBuilder mesh(Shape shape, MaterialBuilder material) {
    MeshBuilder mesh = mesh();
    mesh.primitive(shape).material(material);
    return mesh;
  }

  /** A material with glTF's defaults: white, fully metallic and fully rough. */
  public MaterialBuilder material(String name) {
    return new MaterialBuilder(root.withArray("materials")).set("name", name);
  }

  public TextureBuilder texture(Picture picture) {
    return texture(picture.png(), "image/png");
  }

  public TextureBuilder texture(byte[] encoded, String mimeType) {
    return new TextureBuilder(root).set("source", image(encoded, mimeType));
  }

  public Entry image(byte[] encoded, String mimeType) {
    images.add(encoded.clone());
    return add("/images").set("mimeType", mimeType);
  }

  public ClipBuilder clip(String name) {
    return new ClipBuilder(data, root.withArray("animations")).set("name", name);
  }

  /** A skin bound in the pose that the joints have now. */
  public Entry skin(NodeBuilder... joints) {
    double[] matrices = new double[joints.length * 16];
    for (int i = 0; i < joints.length; i++) {
      joints[i].worldMatrix().invert().get(matrices, i * 16);
    }
    return add("/skins")
        .set("joints", Part.toJson(joints))
        .set("inverseBindMatrices", data.accessor("MAT4", Component.FLOAT, matrices));
  }

  public Entry perspectiveCamera(double yfov, double znear) {
    return add("/cameras")
        .set("type", "perspective")
        .set("perspective/yfov", yfov)
        .set("perspective/znear", znear);
  }

  public Entry orthographicCamera(double xmag, double ymag, double znear, double zfar) {
    Map<String, Double> lens =
        new TreeMap<>(Map.of("xmag", xmag, "ymag", ymag, "znear", znear, "zfar", zfar));
    return add("/cameras").set("type", "orthographic").set("orthographic", lens);
  }

  /** A {@code directional}, {@code point} or {@code spot} light. */
  public Entry light(String type, double intensity) {
    Entry light =
        add("/extensions/KHR_lights_punctual/lights").set("type", type).set("intensity", intensity);
    return type.equals("spot") ? light.set("spot", Map.of()) : light;
  }

  public Entry variant(String name) {
    return add("/extensions/KHR_materials_variants/variants").set("name", name);
  }

  /** Appends an object to any array of the document, named by its JSON pointer. */
  public Entry add(String array) {
    return new Entry(root.withArray(array));
  }

  public BinaryData data() {
    return data;
  }

  /** Lists an extension as used and required. */
  public GltfBuilder require(String extension) {
    root.withArray("extensionsRequired").add(extension);
    return this;
  }

  /** Changes the finished JSON, each time just before it is written. */
  public GltfBuilder edit(Consumer<ObjectNode> change) {
    edits.add(change);
    return this;
  }

  public byte[] glb() {
    return writer().glb();
  }

  public byte[] glbWithImagesFirst() {
    return writer().glbWithImagesFirst();
  }

  /** A .gltf whose buffer and images are data URIs. */
  public byte[] embedded() {
    return writer().embedded();
  }

  /** {@code name.gltf}, {@code name.bin}, and {@code name0.png} and so on for the images. */
  public Map<String, byte[]> files(String name) {
    return writer().files(name);
  }

  private GltfWriter writer() {
    return new GltfWriter(root.deepCopy(), data.bytes(), images, edits);
  }
}
