package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Resource;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.texture.EarlyDecodes;
import dev.vitrine.render.texture.TextureLoader;
import dev.vitrine.scene.Model;

/** What one model holds on one device. It ends with the model, or with the context. */
final class GpuResidency implements Resource {
  private final Renderer renderer;
  private final TextureLoader textures;
  private final Task<Task.Done> linked;
  private final Task<Task.Done> textured;
  private final Cancellation cancellation = new Cancellation();

  /** Uploads geometry and images while the shaders link. */
  GpuResidency(
      Graphics graphics,
      Model model,
      RenderSettings renderSettings,
      EarlyDecodes images,
      TextureLoader.Owner owner,
      Scheduler scheduler) {
    this.renderer = new Renderer(graphics, model.scene(), renderSettings);
    this.textures =
        new TextureLoader(graphics.textureMemory(), renderer.materials().textures(), images, owner);
    renderer.materials().textures().setProvisional(true);
    // The first upload goes ahead of the links, behind which it would block the thread.
    this.textured =
        scheduler
            .inOwnTurn(model, cancellation)
            .then(later -> textures.load(later.drawnMaterials()))
            .map(
                done -> {
                  renderer.materials().textures().setProvisional(false);
                  return done;
                });
    this.linked =
        renderer
            .upload(model.shapes(), scheduler, cancellation)
            .then(done -> scheduler.inOwnTurn(done, cancellation))
            .then(
                done -> {
                  // The driver has shaders to link while this thread makes the table.
                  scheduler.defer(graphics::albedoTable);
                  return renderer.prepare();
                })
            // If an effect may be to blame, the first frame takes it off and tries again.
            .recover(
                failure ->
                    !renderSettings.effects().isEmpty()
                            && failure.problem().code() == ProblemCode.SHADER_FAILED
                        ? Task.done()
                        : Task.failed(failure));
  }

  Renderer renderer() {
    return renderer;
  }

  TextureLoader textures() {
    return textures;
  }

  /** Ends when the shape can be drawn. */
  Task<Task.Done> linked() {
    return linked;
  }

  /** Ends when each image has its texture or has been warned of. */
  Task<Task.Done> textured() {
    return textured;
  }

  @Override
  public void dispose() {
    cancellation.cancel();
    renderer.dispose();
    textures.dispose();
  }
}
