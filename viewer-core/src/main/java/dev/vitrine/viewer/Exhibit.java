package dev.vitrine.viewer;

import dev.vitrine.animation.Animator;
import dev.vitrine.asset.Asset;
import dev.vitrine.async.Task;
import dev.vitrine.render.Look;
import dev.vitrine.render.Renderer;
import dev.vitrine.scene.Model;
import org.jspecify.annotations.Nullable;

/**
 * A model that has been read, with its animation and its place on the GPU. It outlives a lost
 * context.
 */
public final class Exhibit {
  private final Model model;
  private final Animator animator;
  private final Services services;
  private final Host host;
  private final Look look;
  private final Task<Task.Done> firstUpload = new Task<>();
  private ImageDecoding images;
  private @Nullable Residence residence;
  private @Nullable Renderer renderer;
  private int moves;

  Exhibit(Asset asset, ImageDecoding images, Services services, Host host, Look look) {
    this.model = new Model(asset, services.effects());
    this.animator = new Animator(model, host);
    this.images = images;
    this.services = services;
    this.host = host;
    this.look = look;
  }

  public Model model() {
    return model;
  }

  public Animator animator() {
    return animator;
  }

  /** Null until all of the model is on the GPU. */
  @Nullable Renderer renderer() {
    return renderer;
  }

  /** Takes the model to the host's device. The task ends the first time that this succeeds. */
  Task<Task.Done> moveIn() {
    int move = ++moves;
    host.graphics()
        .then(
            graphics -> {
              if (move != moves) {
                return new Task<Renderer>();
              }
              Residence home = new Residence(graphics, model, look, images, services.scheduler());
              residence = home;
              return home.uploaded().map(done -> home.renderer());
            })
        .listen(
            ready -> {
              if (move == moves) {
                renderer = ready;
                firstUpload.complete(Task.Done.DONE);
                host.requestFrame();
              }
            },
            firstUpload::fail);
    return firstUpload;
  }

  /** Frees all that the model holds on the GPU. */
  void moveOut() {
    moves++;
    images.cancel();
    // What was wrong with the images has been said once.
    images = new ImageDecoding(services.images(), (code, message) -> {});
    if (residence != null) {
      residence.dispose();
    }
    residence = null;
    renderer = null;
  }
}
