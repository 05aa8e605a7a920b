package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A node of the hierarchy. Angles are in degrees. */
public final class NodeBuilder extends Part<NodeBuilder> {
  private final GltfBuilder gltf;
  private final Vector3d translation = new Vector3d();
  private final Quaterniond rotation = new Quaterniond();
  private final Vector3d scale = new Vector3d(1);
  private @Nullable NodeBuilder parent;

  NodeBuilder(GltfBuilder gltf, ArrayNode nodes) {
    super(nodes);
    this.gltf = gltf;
  }

  @Override
  NodeBuilder self() {
    return this;
  }

  /** Makes a child and returns the child. */
  public NodeBuilder child(String name) {
    NodeBuilder child = gltf.node(name);
    child.parent = this;
    json().withArray("children").add(child.index());
    return child;
  }

  public NodeBuilder at(double x, double y, double z) {
    translation.set(x, y, z);
    return set("translation", x, y, z);
  }

  /** Turns the node further, about an axis of its own. */
  public NodeBuilder rotate(double degrees, double x, double y, double z) {
    rotation.rotateAxis(Math.toRadians(degrees), x, y, z);
    return set("rotation", rotation.x, rotation.y, rotation.z, rotation.w);
  }

  public NodeBuilder scale(double factor) {
    return scale(factor, factor, factor);
  }

  public NodeBuilder scale(double x, double y, double z) {
    scale.set(x, y, z);
    return set("scale", x, y, z);
  }

  public NodeBuilder mesh(MeshBuilder mesh) {
    return set("mesh", mesh);
  }

  public NodeBuilder mesh(Shape shape, MaterialBuilder material) {
    return mesh(gltf.mesh(shape, material));
  }

  public NodeBuilder skin(Entry skin) {
    return set("skin", skin);
  }

  public NodeBuilder camera(Entry camera) {
    return set("camera", camera);
  }

  public NodeBuilder light(Entry light) {
    return extension("KHR_lights_punctual", "light", light);
  }

  public NodeBuilder visible(boolean visible) {
    return extension("KHR_node_visibility", "visible", visible);
  }

  /** Gives the mesh's instances their {@code TRANSLATION}, {@code ROTATION} or {@code SCALE}. */
  public NodeBuilder instances(String attribute, double... values) {
    Entry accessor =
        gltf.data()
            .accessor(attribute.equals("ROTATION") ? "VEC4" : "VEC3", Component.FLOAT, values);
    return extension("EXT_mesh_gpu_instancing", "attributes/" + attribute, accessor);
  }

  public Matrix4d worldMatrix() {
    Matrix4d local = new Matrix4d().translationRotateScale(translation, rotation, scale);
    return parent == null ? local : parent.worldMatrix().mulAffine(local);
  }
}
