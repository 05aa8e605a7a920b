package dev.vitrine.viewer;

import dev.vitrine.asset.Asset;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.render.Renderer;
import dev.vitrine.scene.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rest of a viewer does at each step of a load, from its start to its first frame. */
final class LoadSteps {
  private final Viewer viewer;
  private final Host host;
  private @Nullable String variant;
  private int modelsShown;

  LoadSteps(Viewer viewer, Host host) {
    this.viewer = viewer;
    this.host = host;
  }

  int modelsShown() {
    return modelsShown;
  }

  void setVariant(@Nullable String name) {
    variant = name;
    viewer.withModel(loaded -> applyVariant(loaded.model()));
  }

  /** A load has begun, and whatever needs no model can be done meanwhile. */
  void expectModel() {
    viewer.lighting().update();
  }

  /** Ends when the model could be drawn. */
  Task<Task.Done> prepare(LoadedModel loaded, Cancellation cancellation) {
    applyVariant(loaded.model());
    Task<Task.Done> uploaded = loaded.upload();
    // Splats are measured on their way to the GPU.
    Task<Task.Done> bounded = loaded.model().scene().splats().isEmpty() ? Task.done() : uploaded;
    Task<Task.Done> measured =
        bounded.then(done -> viewer.framer().expect(loaded.model(), cancellation));
    return Task.all(List.of(uploaded, measured, viewer.lighting().update()))
        .map(all -> Task.Done.DONE);
  }

  /** The model has taken the place of the last one, or null has. */
  void replaced(@Nullable LoadedModel loaded) {
    modelsShown++;
    Model model = loaded == null ? null : loaded.model();
    viewer.activeCamera().watch(model);
    viewer.framer().adopt(model);
    viewer.playback().adopt(loaded);
    viewer.frames().abandonFrame();
    viewer.pathTracing().drop();
    viewer.turntable().interrupt();
    if (loaded == null) {
      host.showNothing();
      host.requestFrame();
      return;
    }
    loaded.onRepaint(viewer::invalidate);
    loaded.onComplete(viewer::repaint);
    applyVariant(loaded.model());
    viewer.resetCamera();
    // A page in a background tab gets no animation frames, and its model should still load.
    viewer.drawIfSeen();
  }

  /** Draws the frame that ends the load or first shows its shape, if nothing else is waited for. */
  void paintFirstFrame(Renderer renderer) {
    if (viewer.lighting().update().isEnded()
        && viewer.areSplatsSorted()
        && !viewer.framer().isMeasuring()
        && !viewer.deferredSettings().areWaiting()) {
      viewer.frames().drawFirst(renderer, () -> firstFrameShown(renderer));
    }
  }

  private void firstFrameShown(Renderer renderer) {
    Loader loader = viewer.loader();
    if (loader.awaitsFirstFrame()) {
      viewer.framer().follow(renderer.bounds());
      if (!loader.showsShape()) {
        viewer.playback().autoplay();
      }
      loader.frameShown();
    }
  }

  private void applyVariant(Model model) {
    if (!model.variants().list().isEmpty() || model.edits().variants() != null) {
      model.showVariant(variant == null ? Asset.NONE : model.variants().names().indexOf(variant));
    }
  }
}
