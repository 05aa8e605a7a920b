package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Surface;
import dev.vitrine.material.Material;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.store.EffectStore;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.PoseTable;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a scene shows, grouped into batches. It is kept from frame to frame until the scene's
 * structure changes.
 */
public final class DrawList {
  /** See-through instances are sorted one by one, unless a node has more of them than this. */
  private static final int MOST_SORTED_INSTANCES = 256;

  private final @Nullable EffectStore effect;

  private final List<Batch> batches = new ArrayList<>();
  private final List<Batch> solid = new ArrayList<>();
  private final List<Batch> seeThrough = new ArrayList<>();
  private final List<Batch.Instance> instances = new ArrayList<>();
  private final Box bounds = new Box();
  private final Vector3d center = new Vector3d();
  private final Matrix4d scratch = new Matrix4d();
  private boolean hasLinesOrPoints;
  private boolean hasUnlit;
  private boolean hasGlass;

  DrawList(Scene scene, @Nullable EffectStore effect) {
    this.effect = effect;
    Map<Batch.Key, Batch> open = new HashMap<>();
    IdentityHashMap<Material, Integer> materialRanks = new IdentityHashMap<>();
    for (MeshRenderer renderer : scene.renderers()) {
      for (int part = 0; renderer.isShown() && part < renderer.shapes().size(); part++) {
        Material own = renderer.material(part);
        materialRanks.putIfAbsent(own, materialRanks.size());
        for (Material material : effect == null ? List.of(own) : effect.passesFor(own)) {
          add(renderer, part, material, open, requireNonNull(materialRanks.get(own)));
        }
      }
    }
    batches.sort(DrawList::compareForState);
    int placed = 0;
    for (Batch batch : batches) {
      batch.firstInstance = placed;
      placed += batch.instances.size();
      (batch.layer.isSeeThrough() ? seeThrough : solid).add(batch);
      hasLinesOrPoints |= !batch.key.shape().geometry().topology().isSurface();
      hasUnlit |= batch.material().directives().has(Surface.Feature.UNLIT.name());
      hasGlass |= batch.isGlass() && batch.layer.isSeeThrough();
    }
  }

  public List<Batch> batches() {
    return batches;
  }

  /** In the order that changes state least. */
  public List<Batch> solid() {
    return solid;
  }

  public List<Batch> seeThrough() {
    return seeThrough;
  }

  boolean hasLinesOrPoints() {
    return hasLinesOrPoints;
  }

  public boolean hasUnlit() {
    return hasUnlit;
  }

  public boolean hasGlass() {
    return hasGlass;
  }

  /** How far a user's effect may move vertices out of the bounds, as a factor of their radius. */
  public double swell() {
    return effect == null ? 1 : 1 + effect.effects().reach();
  }

  /** In the order of the scene. */
  List<Batch.Instance> instances() {
    return instances;
  }

  public Box bounds() {
    return bounds;
  }

  /**
   * Follows the scene's pose. Gives false if that has turned an instance inside out, and the list
   * must be made anew.
   */
  boolean measure() {
    bounds.clear();
    boolean grouped = true;
    for (int b = 0; b < batches.size(); b++) {
      Batch batch = batches.get(b);
      batch.bounds.clear();
      for (int i = 0; i < batch.instances.size(); i++) {
        Batch.Instance instance = batch.instances.get(i);
        instance.renderer().addBounds(instance.part(), instance.index(), scratch, batch.bounds);
        grouped &= isMirrored(instance.renderer(), instance.index()) == batch.key.mirrored();
      }
      bounds.add(batch.bounds);
    }
    return grouped;
  }

  /** Shell sort: it allocates nothing, and is nearly linear on last frame's order. */
  public void sortSeeThrough(Viewpoint viewpoint) {
    for (int i = 0; i < seeThrough.size(); i++) {
      seeThrough.get(i).setDepth(viewpoint.depthOf(seeThrough.get(i).bounds.center(center)));
    }
    for (int gap = seeThrough.size() / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
      for (int i = gap; i < seeThrough.size(); i++) {
        Batch batch = seeThrough.get(i);
        int slot = i;
        for (; slot >= gap && comesBefore(batch, seeThrough.get(slot - gap)); slot -= gap) {
          seeThrough.set(slot, seeThrough.get(slot - gap));
        }
        seeThrough.set(slot, batch);
      }
    }
  }

  private static boolean comesBefore(Batch a, Batch b) {
    int byOrder = compareOrder(a, b);
    if (byOrder != 0) {
      return byOrder < 0;
    }
    return a.depth() != b.depth() ? a.depth() > b.depth() : a.firstInstance < b.firstInstance;
  }

  /** Fills the table in the order of the batches. */
  void write(InstanceTable table, PoseTable poses, Vector3dc origin) {
    table.begin(instances.size());
    for (int b = 0; b < batches.size(); b++) {
      List<Batch.Instance> members = batches.get(b).instances;
      for (int i = 0; i < members.size(); i++) {
        table.add(members.get(i).renderer(), members.get(i).index(), poses, origin);
      }
    }
    table.upload();
  }

  /** Lower layers, passes and render orders come first. Zero leaves the choice to the pass. */
  static int compareOrder(Batch a, Batch b) {
    int byLayer = Integer.compare(a.layer.order(), b.layer.order());
    int byPass = a.key.material().passIndex() - b.key.material().passIndex();
    return byLayer != 0
        ? byLayer
        : byPass != 0 ? byPass : Integer.compare(a.key.renderOrder(), b.key.renderOrder());
  }

  private static int compareForState(Batch a, Batch b) {
    int byOrder = compareOrder(a, b);
    return byOrder != 0 ? byOrder : Integer.compare(a.materialRank, b.materialRank);
  }

  private void add(
      MeshRenderer renderer,
      int part,
      Material material,
      Map<Batch.Key, Batch> open,
      int materialRank) {
    RenderLayer layer = material.layer();
    if (renderer.opacity() < 1) {
      layer = RenderLayer.ALPHA.withCull(layer.state().rasterizer().cull());
    }
    Map<Batch.Key, Batch> joinable = layer.isSeeThrough() ? new HashMap<>() : open;
    for (int index = 0; index < renderer.instanceCount(); index++) {
      Batch.Key key =
          new Batch.Key(
              renderer.shapes().get(part),
              material,
              renderer.renderOrder(),
              isMirrored(renderer, index),
              renderer.skeleton(part) != null,
              renderer.tint() != MeshRenderer.WHITE
                  || renderer.isHighlighted()
                  || renderer.opacity() < 1,
              renderer.castsShadow(),
              renderer.receivesShadow());
      Batch batch = joinable.get(key);
      if (batch == null) {
        batch = new Batch(key, layer, materialRank);
        batches.add(batch);
        if (!layer.isSeeThrough() || renderer.instanceCount() > MOST_SORTED_INSTANCES) {
          joinable.put(key, batch);
        }
      }
      Batch.Instance instance = new Batch.Instance(batch, renderer, part, index);
      batch.instances.add(instance);
      instances.add(instance);
    }
  }

  /** The node decides, even for a skinned mesh, which its transform does not move. */
  private boolean isMirrored(MeshRenderer renderer, int index) {
    return renderer.world(index, scratch).determinant3x3() < 0;
  }
}
