package dev.vitrine.trace.film;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.ColorSpace;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.trace.denoise.Denoiser;
import org.jspecify.annotations.Nullable;

/** Makes a picture of a film: denoised, exposed and tone mapped, as premultiplied sRGB. */
public final class Developer implements Resource {
  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Denoiser denoiser;
  private ToneMapping curve = ToneMapping.NEUTRAL;
  private @Nullable Exposure denoised;
  private int denoisedSamples;

  Developer(RenderDevice gpu) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
    this.denoiser = new Denoiser(gpu);
  }

  public ToneMapping toneMapping() {
    return curve;
  }

  public void setToneMapping(ToneMapping value) {
    curve = value;
  }

  /** Draws it at the bottom left of a target. */
  public void develop(Exposure exposure, Target target) {
    blend(exposure, exposure.samples(), target, null, 1);
  }

  /**
   * The same, mixed with a real-time picture. A fade shows the same count of samples again and
   * again, and it is denoised once.
   */
  public void blend(
      Exposure exposure, int samples, Target target, @Nullable Texture realTime, double share) {
    Film film = exposure.film();
    if (!exposure.equals(denoised) || samples != denoisedSamples) {
      denoised = exposure;
      denoisedSamples = samples;
      Texture light =
          denoiser.filter(film.radiance(), film.albedo(), film.normal(), samples, film.fineness());
      scope.setTexture("Light", light, Sampler.EXACT);
    }
    Texture unlit = film.unlit();
    scope.setTexture("UnlitSum", unlit != null ? unlit : film.radiance(), Sampler.EXACT);
    scope.setTexture("RealTime", realTime != null ? realTime : film.radiance(), Sampler.EXACT);
    scope.parameters().set("Fineness", film.fineness());
    scope.parameters().set("Exposure", exposure.shot().stage().exposure());
    scope.parameters().set("TracedShare", realTime != null ? share : 1);
    // A browser may give a large canvas fewer pixels than it was asked for, and stretch them.
    Rect area =
        Rect.ofSize(
            Math.min(film.width(), target.width()), Math.min(film.height(), target.height()));
    Device device = gpu.device();
    device.beginPass(PassDescriptor.keeping(target));
    device.setViewport(area);
    device.setScissor(area);
    gpu.drawScreen(bind(film), RenderLayer.FULL_SCREEN);
    device.endPass(PassDescriptor.Store.ALL);
  }

  /** Starts on the programs for a film. */
  Task<Task.Done> linked(Film film) {
    return bind(film).program().linked().then(done -> denoiser.linked());
  }

  private Binding bind(Film film) {
    return gpu.bindBuiltIn(
        "develop",
        Effect.DEFAULT_PASS,
        ColorSpace.SCENE_LINEAR.finishing(curve).include(film.directives()),
        scope);
  }

  /** Frees what it holds of the last picture. */
  void release() {
    denoised = null;
    denoiser.release();
  }

  @Override
  public void dispose() {
    denoiser.dispose();
    scope.dispose();
  }
}
