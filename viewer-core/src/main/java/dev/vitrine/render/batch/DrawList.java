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
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a scene shows, grouped into batches, with a record in the instance table for each instance
 * that a batch draws. It follows the meshes that move, hide or are highlighted one by one, and is
 * kept until the grouping itself changes.
 */
public final class DrawList {
  /** See-through instances are sorted one by one, unless a node has more of them than this. */
  private static final int MOST_SORTED_INSTANCES = 256;

  private final Scene scene;
  private final @Nullable EffectStore effect;
  private final InstanceTable table;
  private final PoseTable poses;
  private final Vector3dc origin;
  private final boolean withHidden;
  private final Consumer<MeshRenderer> follower = this::follow;

  /**
   * For each of the scene's renderers, where its instances start; and then where the last's end.
   */
  private final int[] starts;

  private final List<Batch> batches = new ArrayList<>();
  private final List<Batch> solid = new ArrayList<>();
  private final List<Batch> seeThrough = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final Box bounds = new Box();
  private final Vector3d center = new Vector3d();
  private final Matrix4d scratch = new Matrix4d();
  private boolean hasLinesOrPoints;
  private boolean hasUnlit;
  private boolean hasGlass;
  private boolean holds;

  /**
   * The scene must be up to date. Nothing is drawn until the list has followed all of it.
   *
   * @param withHidden whether to make room for meshes that do not show now
   */
  DrawList(
      Scene scene,
      @Nullable EffectStore effect,
      InstanceTable table,
      PoseTable poses,
      Vector3dc origin,
      boolean withHidden) {
    this.scene = scene;
    this.effect = effect;
    this.table = table;
    this.poses = poses;
    this.origin = origin;
    this.withHidden = withHidden;
    this.starts = new int[scene.renderers().size() + 1];
    this.hasUnlit = !scene.splats().isEmpty();
    Map<Batch.Key, Batch> open = new HashMap<>();
    IdentityHashMap<Material, Integer> materialRanks = new IdentityHashMap<>();
    for (MeshRenderer renderer : scene.renderers()) {
      boolean listed = withHidden || renderer.isShown();
      for (int part = 0; listed && part < renderer.shapes().size(); part++) {
        if (renderer.shapes().get(part).splats() != null) {
          continue;
        }
        Material own = renderer.material(part);
        materialRanks.putIfAbsent(own, materialRanks.size());
        for (Material material : effect == null ? List.of(own) : effect.passesFor(own)) {
          add(renderer, part, material, open, requireNonNull(materialRanks.get(own)));
        }
      }
      starts[renderer.index() + 1] = instances.size();
    }
    table.reserve(instances.size());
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
  List<Instance> instances() {
    return instances;
  }

  public Box bounds() {
    return bounds;
  }

  /**
   * Catches up with the meshes that have changed since a pose revision. Gives false if the list
   * must be made anew: an instance has turned inside out, or a mesh shows that it has no room for.
   */
  boolean follow(int revision) {
    bounds.clear();
    bounds.add(scene.bounds());
    holds = true;
    scene.meshes().forEachChangedSince(revision, follower);
    return holds;
  }

  /** Leaves the drawing of an instance to a piece, or with null gives it back to its batch. */
  void assign(Instance instance, @Nullable Piece piece) {
    instance.piece = piece;
    instance.batch.unmerged += piece == null ? 1 : -1;
    seat(instance);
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

  private void follow(MeshRenderer mesh) {
    int start = starts[mesh.index()];
    int end = starts[mesh.index() + 1];
    holds &= start < end || withHidden || !mesh.isShown();
    for (int i = start; i < end; i++) {
      Instance instance = instances.get(i);
      holds &= isMirrored(mesh, instance.index) == instance.batch.key.mirrored();
      if (instance.piece == null) {
        seat(instance);
      } else {
        instance.piece.stale = true;
      }
    }
  }

  /** Puts an instance among those that its batch draws, or behind them, by a single swap. */
  private void seat(Instance instance) {
    Batch batch = instance.batch;
    boolean drawn = instance.piece == null && instance.renderer.isShown();
    if (drawn != (instance.slot < batch.drawn)) {
      Instance other = batch.instances.get(drawn ? batch.drawn++ : --batch.drawn);
      int slot = other.slot;
      other.slot = instance.slot;
      instance.slot = slot;
      batch.instances.set(other.slot, other);
      batch.instances.set(instance.slot, instance);
      write(other);
    }
    write(instance);
    // Bounds only grow, until the changes have paid for measuring the whole batch again.
    if (++batch.unmeasured >= batch.drawn) {
      batch.unmeasured = 0;
      batch.bounds.clear();
      for (int slot = 0; slot < batch.drawn; slot++) {
        addBounds(batch.instances.get(slot));
      }
    } else if (drawn) {
      addBounds(instance);
    }
  }

  private void write(Instance instance) {
    if (instance.slot < instance.batch.drawn) {
      int record = instance.batch.firstInstance + instance.slot;
      table.setPlace(record, instance.renderer.world(instance.index, scratch), origin);
      table.setLook(record, instance.renderer, poses);
    }
  }

  private void addBounds(Instance instance) {
    instance.renderer.addBounds(instance.part, instance.index, scratch, instance.batch.bounds);
  }

  /** Lower layers, passes and render orders come first. Zero leaves the choice to the pass. */
  static int compareOrder(Batch a, Batch b) {
    int byLayer = Integer.compare(a.layer.order(), b.layer.order());
    int byPass = a.key.material().passIndex() - b.key.material().passIndex();
    return byLayer != 0
        ? byLayer
        : byPass != 0 ? byPass : Integer.compare(a.key.renderOrder(), b.key.renderOrder());
  }

  static int compareForState(Batch a, Batch b) {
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
              renderer.tint() != MeshRenderer.WHITE || renderer.opacity() < 1,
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
      Instance instance = new Instance(batch, renderer, part, index);
      instance.slot = batch.unmerged++;
      batch.instances.add(instance);
      instances.add(instance);
    }
  }

  /** The node decides, even for a skinned mesh, which its transform does not move. */
  private boolean isMirrored(MeshRenderer renderer, int index) {
    return renderer.world(index, scratch).determinant3x3() < 0;
  }
}
