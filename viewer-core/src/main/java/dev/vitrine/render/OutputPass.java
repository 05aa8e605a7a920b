package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;

/** Develops a frame that was drawn in linear light: tone mapping, then sRGB. */
final class OutputPass {
  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Binding binding;

  OutputPass(RenderDevice gpu, Directives directives) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
    this.binding = gpu.bindBuiltIn("output", Effect.DEFAULT_PASS, directives, scope);
  }

  Program program() {
    return binding.program();
  }

  void draw(FrameTargets targets) {
    FrameTargets.Linear linear = requireNonNull(targets.linear());
    gpu.device().resolve(targets.scene(), linear.lightTarget());
    gpu.device().beginPass(linear.developedTarget());
    scope.setTexture("Picture", linear.light(), Sampler.EXACT);
    gpu.drawScreen(binding, RenderLayer.FULL_SCREEN);
  }
}
