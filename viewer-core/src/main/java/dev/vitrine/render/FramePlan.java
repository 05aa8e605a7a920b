package dev.vitrine.render;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.BatchBinder;
import dev.vitrine.render.batch.DrawList;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.ColorSpace;
import dev.vitrine.render.frame.DepthRange;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameNeeds;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.ibl.PrefilterLobe;
import dev.vitrine.render.pass.Presenter;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.ToneMapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The passes that one draw list needs under one variant of the settings, with their programs on the
 * way. Owns the passes.
 */
final class FramePlan implements Resource {
  private final List<Pass.Kind> kinds;
  private final GpuScene scene;
  private final RenderSettings settings;
  private final DrawList list;
  private final int settingsRevision;
  private final int peeledLayers;
  private final boolean floats;
  private final boolean[] needed;
  private final List<Step> steps = new ArrayList<>();
  private final FrameNeeds needs;
  private final Presenter presenter;
  private final Task<Task.Done> linked;
  private final DepthRange range = new DepthRange();

  private record Step(Pass pass, boolean drawsScene) {}

  /** With {@code floats}, the picture can hold light that is brighter than white. */
  FramePlan(
      List<Pass.Kind> kinds,
      RenderDevice gpu,
      GpuScene scene,
      RenderSettings settings,
      ParameterScope camera,
      boolean floats) {
    this.kinds = kinds;
    this.scene = scene;
    this.settings = settings;
    this.list = scene.drawList();
    this.settingsRevision = settings.variantRevision();
    this.peeledLayers = scene.peeledLayers();
    this.floats = floats;
    this.needed = new boolean[kinds.size()];
    List<Pass.Kind> chosen = new ArrayList<>();
    Set<Attachment> read = new HashSet<>();
    Set<Attachment> written = new HashSet<>();
    for (int i = 0; i < needed.length; i++) {
      Pass.Kind kind = kinds.get(i);
      needed[i] = kind.needed().test(scene, settings);
      if (needed[i]) {
        chosen.add(kind);
        read.addAll(kind.reads());
        written.addAll(kind.writes());
      }
    }

    boolean linear = read.contains(Attachment.LINEAR_LIGHT);
    ToneMapping curve =
        settings.debugView() == DebugView.NONE ? settings.toneMapping() : ToneMapping.NONE;
    ColorSpace space = linear ? linearSpace(curve) : ColorSpace.DISPLAY;
    this.needs =
        new FrameNeeds(
            // Splats have no edges to smooth, and would be blended into every sample.
            !list.batches().isEmpty() || settings.showsModelGuides(),
            linear,
            linear && floats,
            scene.effect() != null,
            written.contains(Attachment.BACKDROP),
            written.contains(Attachment.LAYER_DEPTHS) ? peeledLayers : 0,
            written.contains(Attachment.EDGES),
            written.contains(Attachment.OCCLUSION));

    BatchBinder binder =
        new BatchBinder(gpu, scene, surfaceDirectives(space.drawing(curve), written));
    PassContext context =
        new PassContext(
            gpu, scene, settings, camera, space.drawing(curve), binder, new ArrayList<>());
    for (Pass.Kind kind : chosen) {
      steps.add(new Step(kind.maker().apply(context), kind.writes().contains(Attachment.SCENE)));
    }
    this.presenter = new Presenter(context, space, curve);

    List<Task<Task.Done>> links = new ArrayList<>();
    binder.programs().forEach(program -> links.add(program.linked()));
    context.programs().forEach(program -> links.add(program.linked()));
    this.linked = Task.all(links).map(all -> Task.Done.DONE);
  }

  /** Whether it still holds, for the scene and the settings as they are now. */
  boolean suits(boolean withFloats) {
    boolean suits =
        list.equals(scene.drawList())
            && settingsRevision == settings.variantRevision()
            && peeledLayers == scene.peeledLayers()
            && floats == withFloats;
    for (int i = 0; suits && i < needed.length; i++) {
      suits = needed[i] == kinds.get(i).needed().test(scene, settings);
    }
    return suits;
  }

  FrameNeeds needs() {
    return needs;
  }

  Task<Task.Done> linked() {
    return linked;
  }

  void update(boolean moved) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).pass.update(moved);
    }
  }

  void draw(Frame frame, ParameterScope camera) {
    measureDepth(frame.view());
    for (int slice = range.slices() - 1; slice >= 0; slice--) {
      frame.beginSlice(range, slice, scene.origin());
      camera.parameters().set("ViewProjection", frame.viewProjection());
      try {
        runPasses(frame);
      } finally {
        frame.endSlice();
      }
    }
  }

  void present(Frame frame) {
    presenter.present(frame.targets(), frame.view());
  }

  boolean wantsAnotherFrame() {
    boolean wanted = false;
    for (int i = 0; i < steps.size(); i++) {
      wanted |= steps.get(i).pass.wantsAnotherFrame();
    }
    return wanted;
  }

  int drawCalls() {
    int calls = 0;
    for (Step step : steps) {
      calls += step.pass.drawCalls();
    }
    return calls;
  }

  @Override
  public void dispose() {
    steps.forEach(step -> step.pass.dispose());
    presenter.dispose();
  }

  private void runPasses(Frame frame) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.drawsScene) {
        frame.openScene();
      } else {
        frame.closeScene();
      }
      step.pass.draw(frame);
    }
  }

  /** A user's effect may move vertices, and may read the planes: it gets one pair, round all. */
  private void measureDepth(View view) {
    range.begin(view.viewpoint(), view.window());
    if (scene.effect() == null) {
      range.addBatches(list.bounds(), scene.solid(), list.seeThrough());
    } else {
      range.addSphere(scene.center(), list.bounds().radius() * Math.max(list.swell(), 1.05));
    }
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).pass.addBounds(range);
    }
    range.finish(scene.effect() == null);
  }

  /** A curve that is applied at the end could not tell an unlit colour from light. */
  private ColorSpace linearSpace(ToneMapping curve) {
    return !floats || (list.hasUnlit() && curve != ToneMapping.NONE)
        ? ColorSpace.DISPLAY_LINEAR
        : ColorSpace.SCENE_LINEAR;
  }

  private Directives surfaceDirectives(Directives directives, Set<Attachment> written) {
    directives
        .enable("VIEW_" + settings.debugView().name(), true)
        .enable("SECTION", settings.section() != null)
        .enable("SHADOWS", written.contains(Attachment.SHADOW_MAP))
        .enable("AMBIENT_OCCLUSION", written.contains(Attachment.OCCLUSION));
    PrefilterLobe.describeLevels(directives);
    int lights = scene.lights().lights().size();
    return lights == 0 ? directives : directives.set("LIGHTS", lights);
  }
}
