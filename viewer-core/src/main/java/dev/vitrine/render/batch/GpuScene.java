package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.UserEffects;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.store.EffectStore;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.render.store.MaterialStore;
import dev.vitrine.render.store.PoseTable;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Scene;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Owns all that one scene has on one device, and keeps it in step with the scene: a new grouping
 * makes the batches anew, and any other change costs only the meshes that it reaches.
 */
public final class GpuScene implements Resource {
  /** A pose revision since which every mesh has changed. */
  private static final int EVERYTHING = -1;

  private final RenderDevice gpu;
  private final Scene scene;
  private final ParameterScope scope;
  private final InstanceTable instances;
  private final PoseTable poses;
  private final LightTable lights;
  private final GeometryStore geometry;
  private final MaterialStore materials;
  private final Vector3d origin = new Vector3d();
  private final Vector3d center = new Vector3d();
  private @Nullable SplatStore splats;
  private @Nullable EffectStore effect;
  private @Nullable DrawList list;
  private @Nullable MergedBatches merged;
  private int peeledLayers;
  private int followedPose;
  private int followedPlacement;
  private int followedStructure;
  private int followedGrouping;
  private boolean poseIsUploaded;

  public GpuScene(RenderDevice gpu, Scene scene) {
    this.gpu = gpu;
    this.scene = scene;
    this.scope = gpu.newScope();
    this.poses = new PoseTable(gpu.device(), scene, scope);
    this.instances = new InstanceTable(gpu.device());
    this.lights = new LightTable(scene, scope.parameters());
    this.geometry = new GeometryStore(gpu, instances.buffer());
    this.materials = new MaterialStore(gpu);
  }

  public Scene scene() {
    return scene;
  }

  /** Lights, poses and shadows, which every view reads. */
  public ParameterScope scope() {
    return scope;
  }

  public LightTable lights() {
    return lights;
  }

  public GeometryStore geometry() {
    return geometry;
  }

  public MaterialStore materials() {
    return materials;
  }

  public @Nullable SplatStore splats() {
    return splats;
  }

  /** Takes over the store of the scene's splats. */
  public void setSplats(SplatStore store) {
    splats = store;
  }

  public @Nullable EffectStore effect() {
    return effect;
  }

  /** As of the last {@link #update}. It is another object whenever the grouping has changed. */
  public DrawList drawList() {
    return requireNonNull(list);
  }

  /** The middle of what shows. */
  public Vector3dc center() {
    return center;
  }

  /**
   * What all that is uploaded is relative to. Moving it rewrites every matrix, so it is moved to
   * the {@link #center} only once it is farther from that than the model's radius.
   */
  public Vector3dc origin() {
    return origin;
  }

  /** The solid batches, merged as far as they have been. */
  public List<Batch> solid() {
    return merged().batches();
  }

  /** For how many layers of see-through surfaces the order should be found at each pixel. */
  public int peeledLayers() {
    return peeledLayers;
  }

  /** Of the model's vertices, indices and textures. */
  public double byteSize() {
    return (splats == null ? 0 : splats.byteSize())
        + geometry.byteSize()
        + materials.byteSize()
        + (merged == null ? 0 : merged.byteSize());
  }

  /**
   * Catches up with the scene, as it is under some effects. Says whether more than a highlight had
   * changed.
   *
   * @param mergeable whether merged batches would draw the same picture
   */
  public boolean update(UserEffects wanted, boolean mergeable) {
    switchEffect(wanted);
    boolean regrouped =
        list == null
            || followedGrouping != scene.groupingRevision()
            || (!mergeable && merged().hasBegun());
    if (!regrouped && followedPose == scene.poseRevision()) {
      return false;
    }
    boolean moved = regrouped || followedPlacement != scene.placementRevision();
    boolean restructured = regrouped || (moved && followedStructure != scene.structureRevision());
    Box bounds = scene.bounds();
    regrouped |= restructured && lights.select();
    bounds.center(center);
    if (regrouped || center.distance(origin) > bounds.radius()) {
      origin.set(center);
      followedPose = EVERYTHING;
    }
    if (regrouped || !drawList().follow(followedPose)) {
      // A mesh that was hidden from the start has come to show, and others may well follow it.
      regroup(!regrouped);
      restructured = true;
    }
    merged().follow();
    if (restructured) {
      peeledLayers = PeelingPolicy.layersFor(drawList().seeThrough());
    }
    followedPose = scene.poseRevision();
    followedPlacement = scene.placementRevision();
    followedStructure = scene.structureRevision();
    followedGrouping = scene.groupingRevision();
    poseIsUploaded &= !moved;
    return moved;
  }

  /** Sends what the next frame reads. It must come before that frame's passes. */
  public void upload() {
    materials.connectTextures();
    instances.upload();
    if (!poseIsUploaded) {
      poseIsUploaded = true;
      poses.write(origin);
      lights.write(origin);
    }
  }

  /** Starts to merge the small batches as they stand, which must be bound. */
  public void merge(Scheduler scheduler) {
    merged().merge(scheduler, true);
  }

  /** To be called after each frame, with the number of those in which nothing has moved. */
  public void mergeIfDue(Scheduler scheduler, int stillFrames) {
    merged().mergeIfDue(scheduler, stillFrames);
  }

  /** Forgets what the passes of the present plan have written among the lights. */
  public void unbind() {
    poseIsUploaded = false;
  }

  @Override
  public void dispose() {
    unmerge();
    switchEffect(UserEffects.NONE);
    if (splats != null) {
      splats.dispose();
    }
    List.of(geometry, materials, instances, poses, scope).forEach(Resource::dispose);
  }

  private void switchEffect(UserEffects next) {
    if (!next.equals(effect == null ? UserEffects.NONE : effect.effects())) {
      if (effect != null) {
        effect.dispose();
      }
      effect = next.isEmpty() ? null : new EffectStore(gpu, next);
      list = null;
    }
  }

  private void regroup(boolean withHidden) {
    unmerge();
    list = new DrawList(scene, effect, instances, poses, origin, withHidden);
    list.follow(EVERYTHING);
    merged = new MergedBatches(gpu, scene, list, origin);
  }

  private MergedBatches merged() {
    return requireNonNull(merged);
  }

  private void unmerge() {
    if (merged != null) {
      merged.dispose();
      merged = null;
    }
  }
}
