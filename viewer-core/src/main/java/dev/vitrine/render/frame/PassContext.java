package dev.vitrine.render.frame;

import dev.vitrine.gpu.Program;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.BatchBinder;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.settings.RenderSettings;
import java.util.List;

/**
 * What passes are made from.
 *
 * @param camera holds the values of frame.glsl for the view being drawn
 * @param directives make a shader write what the picture's {@link ColorSpace} holds
 * @param programs those that the frame waits for, beside the binder's
 */
public record PassContext(
    RenderDevice gpu,
    GpuScene scene,
    RenderSettings settings,
    ParameterScope camera,
    Directives directives,
    BatchBinder binder,
    List<Program> programs) {

  /** Starts on the program of a built-in effect. */
  public Binding bind(String effect, String pass, Directives variant, ParameterScope... scopes) {
    Binding binding = gpu.bindBuiltIn(effect, pass, variant, scopes);
    programs.add(binding.program());
    return binding;
  }
}
