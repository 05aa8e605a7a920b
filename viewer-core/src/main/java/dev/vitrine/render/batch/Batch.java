package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Material;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Shape;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Instances that are drawn together, because they agree in everything but their place and tint. */
public sealed class Batch permits Piece {
  final Key key;

  /** Those that it draws come first; the others are hidden or merged. */
  final List<Instance> instances = new ArrayList<>(1);

  final RenderLayer layer;
  final Box bounds = new Box();

  /** Sorts batches of one material together. */
  final int materialRank;

  int firstInstance;
  int drawn;
  int unmerged;

  /** How often its instances have changed since its bounds were last tight. */
  int unmeasured;

  @Nullable VertexInput input;
  private double depth;
  private @Nullable Variant variant;

  /** What the instances of a batch have in common. */
  record Key(
      Shape shape,
      Material material,
      int renderOrder,
      boolean mirrored,
      boolean skinned,
      boolean tinted,
      boolean castsShadow,
      boolean receivesShadow) {}

  Batch(Key key, RenderLayer layer, int materialRank) {
    this.key = key;
    this.layer = layer;
    this.materialRank = materialRank;
  }

  void bind(VertexInput vertices, Variant drawnAs) {
    input = vertices;
    variant = drawnAs;
  }

  public Variant variant() {
    return requireNonNull(variant);
  }

  public Material material() {
    return key.material();
  }

  /** Of what it draws, erring on the large side. */
  public Box bounds() {
    return bounds;
  }

  public boolean isMirrored() {
    return key.mirrored();
  }

  public boolean castsShadow() {
    return key.castsShadow();
  }

  public boolean isGlass() {
    return key.material().directives().has(SurfaceMaterial.TRANSMISSION);
  }

  /** Of its middle, as of the last sort. */
  public double depth() {
    return depth;
  }

  void setDepth(double value) {
    depth = value;
  }

  /** How many calls draw it once. None, if nothing of it shows. */
  public int calls() {
    return Math.min(drawn, 1);
  }

  /** Whether any of it may be within a view, whose coordinates are relative to {@code origin}. */
  public boolean isWithin(Matrix4dc viewProjection, Vector3dc origin) {
    Vector3dc min = bounds.min();
    Vector3dc max = bounds.max();
    if (calls() == 0) {
      return false;
    }
    return key.material().userPass() != null
        || viewProjection.testAab(
            min.x() - origin.x(),
            min.y() - origin.y(),
            min.z() - origin.z(),
            max.x() - origin.x(),
            max.y() - origin.y(),
            max.z() - origin.z());
  }

  public void draw(Device device) {
    device.draw(requireNonNull(input), firstInstance, drawn);
  }
}
