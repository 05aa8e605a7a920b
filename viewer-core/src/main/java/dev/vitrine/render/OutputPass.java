package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;

/** Develops a frame that was drawn in linear light: tone mapping, then sRGB. */
final class OutputPass {
  private final Graphics graphics;
  private final ParameterScope scope;
  private final Binding binding;

  OutputPass(Graphics graphics, Directives directives) {
    this.graphics = graphics;
    this.scope = graphics.newScope();
    this.binding = graphics.bindBuiltIn("output", Effect.DEFAULT_PASS, directives, scope);
  }

  Program program() {
    return binding.program();
  }

  void draw(FrameTargets targets) {
    FrameTargets.Linear linear = requireNonNull(targets.linear());
    graphics.device().resolve(targets.scene(), linear.lightTarget());
    graphics.device().beginPass(linear.developedTarget());
    scope.setTexture("Picture", linear.light(), Sampler.EXACT);
    graphics.drawScreen(binding, RenderLayer.FULL_SCREEN);
  }
}
