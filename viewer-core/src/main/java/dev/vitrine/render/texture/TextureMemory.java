package dev.vitrine.render.texture;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;

/** What the images of all models on one device share: its memory, and the way into it. */
public final class TextureMemory {
  private static final double SHARE_FOR_DECODING = 0.25;

  final Capabilities limits;
  final TextureBudget budget;
  final DecodeQueue decodes;

  private final Device device;
  private Task<Task.Done> lastUpload = Task.done();

  public TextureMemory(Device device) {
    this.device = device;
    this.limits = device.capabilities();
    this.budget = new TextureBudget(limits.textureBudget());
    this.decodes = new DecodeQueue(limits.textureBudget() * SHARE_FOR_DECODING);
  }

  /** One upload at a time, since a second would block the thread until the first is through. */
  Task<Task.Done> inTurn(Runnable upload) {
    Task<Task.Done> uploaded =
        lastUpload.then(
            free -> {
              upload.run();
              return device.finished();
            });
    lastUpload = uploaded.ended();
    return uploaded;
  }
}
