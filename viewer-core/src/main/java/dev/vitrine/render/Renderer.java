package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.UserEffects;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameAllocator;
import dev.vitrine.render.frame.FrameFormat;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.pass.Passes;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.store.EffectStore;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.render.store.MaterialStore;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Shape;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * Draws one scene on one device. It keeps the scene's copy there up to date, keeps a plan of passes
 * that suits it, and runs that plan for each view.
 */
public final class Renderer implements Resource {

  private final Graphics graphics;
  private final List<Pass.Kind> passes;
  private final RenderSettings settings;
  private final GpuScene scene;
  private final ParameterScope camera;
  private final FrameAllocator allocator;
  private final Frame frame;
  private @Nullable FramePlan plan;
  private int stillFrames;
  private boolean holdsFrame;
  private Consumer<Boolean> retouch = overOwnPicture -> {};

  public Renderer(Graphics graphics, Scene scene, RenderSettings settings) {
    this(graphics, scene, settings, Passes.IN_ORDER);
  }

  Renderer(Graphics graphics, Scene scene, RenderSettings settings, List<Pass.Kind> passes) {
    this.graphics = graphics;
    this.passes = passes;
    this.settings = settings;
    this.scene = new GpuScene(graphics.gpu(), scene);
    this.camera = graphics.gpu().newScope();
    this.allocator = new FrameAllocator(graphics.device(), graphics.resolutionShare());
    this.frame = new Frame(graphics.device());
  }

  public Device device() {
    return graphics.device();
  }

  public @Nullable SplatStore splats() {
    return scene.splats();
  }

  /** Starts on the scene's splats, if it has any. */
  public Task<Task.Done> uploadSplats(Parts parts, Warnings warnings, Runnable onSorted) {
    if (scene.scene().splats().isEmpty()) {
      return Task.done();
    }
    SplatStore store = new SplatStore(scene.scene(), parts, device(), warnings, onSorted);
    scene.setSplats(store);
    return store.uploaded();
  }

  public MaterialStore materials() {
    return scene.materials();
  }

  /** Uploads shapes in slices. A shape that is drawn without this is uploaded there and then. */
  public Task<Task.Done> upload(
      List<Shape> shapes, Scheduler scheduler, Cancellation cancellation) {
    return scene.geometry().upload(shapes, scheduler, cancellation);
  }

  /**
   * Starts on the programs that the next frame needs. Drawing before the task ends is right, but
   * blocks.
   */
  public Task<Task.Done> prepare() {
    return planUnder(settings.effects()).linked();
  }

  /** Links all that a frame under other effects would need, and leaves the settings as they are. */
  public Task<Task.Done> rehearse(UserEffects next) {
    return planUnder(next).linked();
  }

  /** Starts to merge the small batches of the scene as it stands. Frames are the same meanwhile. */
  public void merge(Scheduler scheduler) {
    planUnder(settings.effects());
    if (isMergeable()) {
      scene.merge(scheduler);
    }
  }

  /** Has the shadows drawn again, since a texture that has just come may cut holes in them. */
  public void texturesChanged() {
    stillFrames = 0;
  }

  /** To follow each frame at once: merges what has kept still, or kept together, for a while. */
  public void mergeIfDue(Scheduler scheduler) {
    if (isMergeable()) {
      scene.mergeIfDue(scheduler, stillFrames);
    }
  }

  /** Draws a view off screen, for {@link #present}. The settings must have an environment. */
  public void draw(View view, Warnings warnings) {
    FrameTargets targets =
        allocator.allocate(view, planUnder(settings.effects()).needs(), warnings);
    // The device may just have refused the floats that the plan counted on.
    FramePlan current = planUnder(settings.effects());
    frame.begin(view, targets);
    scene.upload();
    describe(view, targets.format());
    // Whatever changed an effect's picture may have moved what casts its shadows.
    current.update(stillFrames == 0 || scene.effect() != null);
    current.draw(frame, camera);
    holdsFrame = true;
    if (stillFrames++ == 0) {
      warnOfLimits(warnings);
    }
  }

  /** Whether the view that was drawn last can still be presented. A new plan forgets it. */
  public boolean holdsFrame() {
    return holdsFrame;
  }

  /** Shows the view that was drawn last in its target. After that, only the retouch draws there. */
  public void present() {
    boolean held = holdsFrame;
    holdsFrame = false;
    if (held) {
      requireNonNull(plan).present(frame);
    }
    retouch.accept(held);
  }

  /** What may draw over each picture that is presented. It is told whether there is one. */
  public void setRetouch(Consumer<Boolean> drawing) {
    retouch = drawing;
  }

  public Texture albedoTable() {
    return graphics.albedoTable();
  }

  /** Draws and shows several views of one moment, such as a headset's eyes. */
  public void show(List<View> views, Warnings warnings) {
    for (int i = 0; i < views.size(); i++) {
      draw(views.get(i), warnings);
      present();
    }
  }

  /** Of all that is drawn, as it was posed for the last frame. */
  public Box bounds() {
    return scene.drawList().bounds();
  }

  /** The one that was drawn last. */
  public View view() {
    return frame.view();
  }

  /** Whether drawing the same view again would give a better picture. */
  public boolean wantsAnotherFrame() {
    return plan != null && plan.wantsAnotherFrame();
  }

  /** For the model alone, with all of it in view. */
  public int drawCalls() {
    return planUnder(settings.effects()).drawCalls();
  }

  /** Of the model's vertices, indices and textures. */
  public double gpuBytes() {
    return scene.byteSize();
  }

  /** Frees the memory that only drawing needs, while nobody is looking. */
  public void rest() {
    holdsFrame = false;
    allocator.dispose();
  }

  @Override
  public void dispose() {
    dropPlan();
    List.of(allocator, scene, camera).forEach(Resource::dispose);
  }

  private boolean isMergeable() {
    return settings.debugView() == DebugView.NONE;
  }

  private FramePlan planUnder(UserEffects effects) {
    if (scene.update(effects, isMergeable())) {
      stillFrames = 0;
    }
    if (plan == null || !plan.suits(allocator.hasFloats())) {
      dropPlan();
      plan = new FramePlan(passes, graphics.gpu(), scene, settings, camera, allocator.hasFloats());
    }
    return plan;
  }

  private void dropPlan() {
    stillFrames = 0;
    holdsFrame = false;
    scene.unbind();
    if (plan != null) {
      plan.dispose();
      plan = null;
    }
  }

  /** Fills frame.glsl, but for the matrix, and what a section and an effect read. */
  private void describe(View view, FrameFormat format) {
    Viewpoint viewpoint = view.viewpoint();
    Vector3dc origin = scene.origin();
    Parameters values = camera.parameters();
    if (viewpoint.isOrthographic()) {
      values.set("Eye", viewpoint.back().x(), viewpoint.back().y(), viewpoint.back().z(), 0);
    } else {
      Vector3dc eye = viewpoint.position();
      values.set("Eye", eye.x() - origin.x(), eye.y() - origin.y(), eye.z() - origin.z(), 1);
    }
    values.set(
        "EnvironmentTurn",
        Math.cos(settings.environmentTurn()),
        Math.sin(settings.environmentTurn()));
    values.set("Exposure", settings.exposure());
    values.set(
        "PointSize",
        settings.pointSize() * view.pixelRatio() * format.height() / view.viewport().height());
    Texture environment = requireNonNull(settings.environment());
    camera.setTexture("Environment", environment, Sampler.TRILINEAR_CLAMP);
    camera.setTexture("AlbedoTable", graphics.albedoTable(), Sampler.BILINEAR_CLAMP);

    Vector4dc cut = settings.section();
    if (cut != null && stillFrames == 0) {
      double offset = cut.w() + origin.dot(cut.x(), cut.y(), cut.z());
      scene.scope().parameters().set("SectionPlane", cut.x(), cut.y(), cut.z(), offset);
    }
    EffectStore effect = scene.effect();
    if (effect != null) {
      effect.describe(viewpoint, origin, format.width(), format.height());
    }
  }

  private void warnOfLimits(Warnings warnings) {
    if (scene.lights().wanted() > LightTable.MOST_LIGHTS) {
      warnings.warn(
          ProblemCode.GPU_LIMIT,
          "The model has "
              + scene.lights().wanted()
              + " lights, and only the first "
              + LightTable.MOST_LIGHTS
              + " shine. Remove or bake the others.");
    }
    if (!allocator.hasFloats()) {
      warnings.warn(
          ProblemCode.GPU_LIMIT,
          "This GPU cannot draw light that is brighter than white, so glass and"
              + " blending are less true. Update the browser and the graphics driver.");
    }
  }
}
