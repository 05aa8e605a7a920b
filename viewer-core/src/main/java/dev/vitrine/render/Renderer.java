package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.UserEffect;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.store.EffectStore;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.render.store.MaterialStore;
import dev.vitrine.render.store.PoseTable;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Shape;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * Draws one scene on one device, and owns all that the scene has there. Each frame does only the
 * work that changes call for: a new structure regroups the batches, a new pose rewrites their
 * matrices and shadows, and a new viewpoint merely draws them.
 */
public final class Renderer implements Resource {
  private static final double POINT_SIZE = 2;

  private final Graphics graphics;
  private final Device device;
  private final Scene scene;
  private final RenderSettings settings;
  private final BatchBinder.Scopes scopes;
  private final InstanceTable instances;
  private final PoseTable poses;
  private final LightTable lights;
  private final GeometryStore geometry;
  private final MaterialStore materials;
  private final BlendedPass blended;
  private final Vector3d origin = new Vector3d();
  private final Matrix4d viewProjection = new Matrix4d();
  private @Nullable EffectStore effect;
  private @Nullable DrawList list;
  private @Nullable FramePlan plan;
  private @Nullable MergedBatches merged;
  private @Nullable FrameTargets targets;
  private int listedStructure;
  private int measuredPose;
  private int stillFrames;
  private boolean poseIsUploaded;
  private double castHeight = Double.NaN;
  private double castSoftness;

  public Renderer(Graphics graphics, Scene scene, RenderSettings settings) {
    this.graphics = graphics;
    this.device = graphics.device();
    this.scene = scene;
    this.settings = settings;
    this.scopes =
        new BatchBinder.Scopes(
            graphics.gpu().newScope(), graphics.gpu().newScope(), graphics.gpu().newScope());
    this.poses = new PoseTable(device, scene, scopes.scene());
    this.instances = new InstanceTable(device);
    this.lights = new LightTable(scene, scopes.scene().parameters());
    this.geometry = new GeometryStore(graphics.gpu(), instances.buffer());
    this.materials = new MaterialStore(graphics.gpu());
    this.blended = new BlendedPass(device, new TransmissionPass(device, scopes.frame()));
  }

  public MaterialStore materials() {
    return materials;
  }

  /** Uploads shapes in slices. A shape that is drawn without this is uploaded there and then. */
  public Task<Task.Done> upload(
      List<Shape> shapes, Scheduler scheduler, Cancellation cancellation) {
    return geometry.upload(shapes, scheduler, cancellation);
  }

  /**
   * Starts on the programs that the next frame needs. Drawing before the task ends is right, but
   * blocks.
   */
  public Task<Task.Done> prepare() {
    return currentPlan(currentList()).linked();
  }

  /**
   * Starts to merge the small batches of the scene as it stands, if that has not begun. Frames are
   * the same meanwhile, and any change to the scene undoes it.
   */
  public void merge(Scheduler scheduler) {
    DrawList batches = currentList();
    currentPlan(batches);
    if (merged == null && settings.debugView() == DebugView.NONE) {
      merged = new MergedBatches(graphics.gpu(), batches, scheduler);
    }
  }

  /** How many frames have been drawn since the scene last changed. */
  public int stillFrames() {
    return stillFrames;
  }

  /** Links all that a frame under another effect would need, and leaves the look as it is. */
  public Task<Task.Done> rehearse(UserEffect next) {
    return currentPlan(listUnder(next)).linked();
  }

  /** Draws a frame off screen. The look must have its surroundings. */
  public void draw(Viewpoint viewpoint, int width, int height) {
    DrawList batches = currentList();
    FramePlan passes = currentPlan(batches);
    double shrink =
        Math.min(1, (double) device.capabilities().maxTextureSize() / Math.max(width, height));
    FrameTargets frame =
        currentTargets(
            (int) Math.ceil(width * shrink - 1e-6),
            (int) Math.ceil(height * shrink - 1e-6),
            passes.linear);
    double aspect = (double) width / height;
    materials.connectTextures();
    if (effect != null) {
      effect.describe(viewpoint, batches.bounds().center(origin), frame.scene());
      // Whatever changed the picture may have moved what casts its shadows.
      poseIsUploaded &= passes.shadows == null && passes.ground == null;
    }
    uploadPose(batches, passes);
    describeFrame(viewpoint, aspect, batches, passes);

    stillFrames++;
    device.beginPass(frame.scene());
    device.clear();
    OpaquePass.draw(device, solid(batches), viewProjection, origin);
    if (passes.skybox != null) {
      passes.skybox.draw(viewpoint, aspect);
    }
    if (passes.ground != null) {
      passes.ground.draw(settings.groundShadowIntensity());
    }
    blended.draw(batches.seeThrough(), frame, viewpoint, viewProjection, origin);
    if (passes.guides != null) {
      passes.guides.draw();
    }
    if (passes.output != null) {
      passes.output.draw(frame);
    }
  }

  /** For the model alone, with all of it in view. */
  public int drawCalls() {
    DrawList batches = currentList();
    currentPlan(batches);
    int calls = solid(batches).size();
    for (Batch batch : batches.seeThrough()) {
      calls += requireNonNull(batch.ready).backFaces() == null ? 1 : 2;
    }
    return calls;
  }

  /** Of the model's vertices, indices and textures. */
  public double gpuBytes() {
    return geometry.byteSize() + materials.byteSize() + (merged == null ? 0 : merged.byteSize());
  }

  /** Ends when the GPU has finished the frame that was drawn last. */
  public Task<Task.Done> finished() {
    return device.finished();
  }

  /**
   * Of the frame that was drawn last, which is smaller than was asked if the device allows no more.
   */
  public int width() {
    return requireNonNull(targets).scene().width();
  }

  public int height() {
    return requireNonNull(targets).scene().height();
  }

  /** Shows the frame that was drawn last. */
  public void present() {
    requireNonNull(targets).present();
  }

  /** Frees the memory that only drawing needs, while nobody is looking. */
  public void rest() {
    if (targets != null) {
      targets.dispose();
      targets = null;
    }
  }

  @Override
  public void dispose() {
    rest();
    dropPlan();
    switchEffect(null);
    List.of(geometry, materials, instances, poses, scopes).forEach(Resource::dispose);
  }

  private DrawList currentList() {
    return listUnder(settings.effect());
  }

  private void switchEffect(@Nullable UserEffect next) {
    if (next != (effect == null ? null : effect.effect)) {
      if (effect != null) {
        effect.dispose();
      }
      effect = next == null ? null : new EffectStore(graphics.gpu(), next);
      list = null;
    }
  }

  private DrawList listUnder(@Nullable UserEffect wanted) {
    switchEffect(wanted);
    scene.update();
    boolean stale = listedStructure != scene.structureRevision();
    if (list != null && !stale && measuredPose == scene.poseRevision()) {
      return list;
    }
    if (list == null || stale || !list.measure()) {
      list = new DrawList(scene, effect);
      list.measure();
      dropPlan();
    }
    listedStructure = scene.structureRevision();
    measuredPose = scene.poseRevision();
    unmerge();
    poseIsUploaded = false;
    return list;
  }

  private FramePlan currentPlan(DrawList batches) {
    if (plan == null || !plan.suits(settings)) {
      dropPlan();
      plan =
          new FramePlan(
              graphics.gpu(), scene, batches, settings, lights, geometry, materials, scopes);
      poseIsUploaded = false;
    }
    return plan;
  }

  private List<Batch> solid(DrawList batches) {
    return merged == null ? batches.solid() : merged.batches();
  }

  private void unmerge() {
    stillFrames = 0;
    if (merged != null) {
      merged.dispose();
      merged = null;
    }
  }

  private void dropPlan() {
    unmerge();
    if (plan != null) {
      plan.dispose();
      plan = null;
    }
  }

  private FrameTargets currentTargets(int width, int height, boolean linear) {
    if (targets == null || !targets.fit(width, height, linear, effect != null)) {
      rest();
      targets = new FrameTargets(graphics.gpu(), width, height, linear, effect != null);
    }
    return targets;
  }

  private void uploadPose(DrawList batches, FramePlan passes) {
    if (!poseIsUploaded) {
      poseIsUploaded = true;
      castHeight = Double.NaN;
      batches.bounds().center(origin);
      poses.write(origin);
      batches.write(instances, poses, origin);
      lights.write(origin);
      Vector4dc cut = settings.section();
      if (cut != null) {
        scopes
            .scene()
            .parameters()
            .set(
                "SectionPlane",
                cut.x(),
                cut.y(),
                cut.z(),
                cut.w() + origin.dot(cut.x(), cut.y(), cut.z()));
      }
      if (passes.guides != null) {
        passes.guides.layOut(settings, origin, batches.bounds().radius());
      }
      if (passes.shadows != null) {
        passes.shadows.draw(batches, origin);
      }
    }
    if (passes.ground != null
        && (castHeight != settings.groundHeight()
            || castSoftness != settings.groundShadowSoftness())) {
      castHeight = settings.groundHeight();
      castSoftness = settings.groundShadowSoftness();
      passes.ground.cast(batches, origin, castHeight, castSoftness);
    }
  }

  private void describeFrame(
      Viewpoint viewpoint, double aspect, DrawList batches, FramePlan passes) {
    double radius = batches.bounds().radius() > 0 ? batches.bounds().radius() : 1;
    double reach =
        passes.ground == null
            ? radius * 1.05
            : radius * (1 + GroundShadowPass.MARGIN) * 1.5
                + Math.abs(origin.y - settings.groundHeight());
    if (passes.guides != null) {
      reach = Math.max(reach, radius * GuideLines.REACH);
    }
    reach = Math.max(reach, radius * batches.swell());
    viewpoint.viewProjection(aspect, origin, origin, reach, viewProjection);
    Parameters frame = scopes.frame().parameters();
    frame.set("ViewProjection", viewProjection);
    if (viewpoint.isOrthographic()) {
      frame.set("Eye", viewpoint.back().x(), viewpoint.back().y(), viewpoint.back().z(), 0);
    } else {
      frame.set(
          "Eye",
          viewpoint.position().x() - origin.x,
          viewpoint.position().y() - origin.y,
          viewpoint.position().z() - origin.z,
          1);
    }
    frame.set(
        "EnvironmentTurn",
        Math.cos(settings.environmentTurn()),
        Math.sin(settings.environmentTurn()));
    frame.set(
        "BackdropDistance",
        TransmissionPass.backdropDistance(
            viewpoint, origin, radius, requireNonNull(targets).scene().height()));
    frame.set("Exposure", settings.exposure());
    frame.set("PointSize", POINT_SIZE * settings.pixelRatio());
    Texture environment = requireNonNull(settings.environment());
    scopes.frame().setTexture("Environment", environment, Sampler.TRILINEAR_CLAMP);
    scopes.frame().setTexture("AlbedoTable", graphics.albedoTable(), Sampler.BILINEAR_CLAMP);
  }
}
