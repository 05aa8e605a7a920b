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
import dev.vitrine.scene.Scene;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Owns all that one scene has on one device, and keeps it in step with the scene: a new structure
 * regroups the batches, and a new pose rewrites their matrices.
 */
public final class GpuScene implements Resource {
  private final RenderDevice gpu;
  private final Scene scene;
  private final ParameterScope scope;
  private final InstanceTable instances;
  private final PoseTable poses;
  private final LightTable lights;
  private final GeometryStore geometry;
  private final MaterialStore materials;
  private final Vector3d origin = new Vector3d();
  private @Nullable EffectStore effect;
  private @Nullable DrawList list;
  private @Nullable MergedBatches merged;
  private int peeledLayers;
  private int listedStructure;
  private int measuredPose;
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

  public @Nullable EffectStore effect() {
    return effect;
  }

  /** As of the last {@link #update}. It is another object whenever the structure has changed. */
  public DrawList drawList() {
    return requireNonNull(list);
  }

  /** The middle of the model, which all that is uploaded is relative to. */
  public Vector3dc origin() {
    return origin;
  }

  /** The solid batches, merged if they have been. */
  public List<Batch> solid() {
    return merged == null ? drawList().solid() : merged.batches();
  }

  /** For how many layers of see-through surfaces the order should be found at each pixel. */
  public int peeledLayers() {
    return peeledLayers;
  }

  /** Of the model's vertices, indices and textures. */
  public double byteSize() {
    return geometry.byteSize() + materials.byteSize() + (merged == null ? 0 : merged.byteSize());
  }

  /** Catches up with the scene, as it is under some effects. Says whether it had changed. */
  public boolean update(UserEffects wanted) {
    switchEffect(wanted);
    scene.update();
    boolean restructured = listedStructure != scene.structureRevision();
    if (list != null && !restructured && measuredPose == scene.poseRevision()) {
      return false;
    }
    if (list == null || restructured || !list.measure()) {
      list = new DrawList(scene, effect);
      list.measure();
      lights.select();
      peeledLayers = PeelingPolicy.layersFor(list.seeThrough());
    }
    list.bounds().center(origin);
    listedStructure = scene.structureRevision();
    measuredPose = scene.poseRevision();
    poseIsUploaded = false;
    unmerge();
    return true;
  }

  /** Sends what the next frame reads. It must come before that frame's passes. */
  public void upload() {
    materials.connectTextures();
    if (!poseIsUploaded) {
      poseIsUploaded = true;
      poses.write(origin);
      drawList().write(instances, poses, origin);
      lights.write(origin);
    }
  }

  /** Starts to merge the small batches, which must be bound, if that has not begun. */
  public void merge(Scheduler scheduler) {
    if (merged == null) {
      merged = new MergedBatches(gpu, drawList(), scheduler);
    }
  }

  /** Forgets what was made for the batches' present variants and for the passes that drew them. */
  public void unbind() {
    unmerge();
    poseIsUploaded = false;
  }

  @Override
  public void dispose() {
    unmerge();
    switchEffect(UserEffects.NONE);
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

  private void unmerge() {
    if (merged != null) {
      merged.dispose();
      merged = null;
    }
  }
}
