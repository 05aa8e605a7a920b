package dev.vitrine.render;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import dev.vitrine.material.UserEffect;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.ibl.AlbedoTable;
import dev.vitrine.render.ibl.EnvironmentBaker;
import dev.vitrine.render.ibl.Studio;
import dev.vitrine.render.texture.TextureMemory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all viewers on one device share: its programs, and the textures that never change. */
public final class Graphics {
  private final RenderDevice gpu;
  private final double resolutionShare;
  private final TextureMemory textureMemory;
  private final Map<Studio, Task<Texture>> studios = new HashMap<>();
  private @Nullable Texture albedoTable;

  public Graphics(Device device, Effects effects) {
    this(device, effects, 1);
  }

  /** The share is of a view's width and height: the most that this device is trusted with. */
  public Graphics(Device device, Effects effects, double resolutionShare) {
    this.resolutionShare = resolutionShare;
    this.gpu = new RenderDevice(device, effects);
    this.textureMemory = new TextureMemory(device);
  }

  public TextureMemory textureMemory() {
    return textureMemory;
  }

  double resolutionShare() {
    return resolutionShare;
  }

  public RenderDevice gpu() {
    return gpu;
  }

  public Device device() {
    return gpu.device();
  }

  /** The generated default environment, prefiltered. It is not the caller's to dispose. */
  public Task<Texture> studio() {
    return studio(Studio.SOFTBOXES);
  }

  /** The same for any studio. A room's part must have been loaded. */
  public Task<Texture> studio(Studio studio) {
    return studios.computeIfAbsent(studio, key -> EnvironmentBaker.bakeStudio(gpu, key));
  }

  /** Starts to link each pass of an effect for the simplest of meshes. */
  public List<Task<Task.Done>> check(UserEffect effect) {
    List<Task<Task.Done>> links = new ArrayList<>();
    for (UserEffect.Pass pass : effect.passes()) {
      links.add(gpu.programs().get(pass.effect(), Effect.DEFAULT_PASS, new Directives()).linked());
      if (pass.effect().hasPass(Effect.SHADOW_PASS)) {
        links.add(gpu.programs().get(pass.effect(), Effect.SHADOW_PASS, new Directives()).linked());
      }
    }
    return links;
  }

  public void forget(Effect effect) {
    gpu.programs().forget(effect);
  }

  /** Made on first use, which a load can bring forward to a moment when it is only waiting. */
  public Texture albedoTable() {
    if (albedoTable == null) {
      albedoTable = AlbedoTable.upload(device());
    }
    return albedoTable;
  }
}
