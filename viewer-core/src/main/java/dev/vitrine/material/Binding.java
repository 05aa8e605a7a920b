package dev.vitrine.material;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program tied to the scopes that feed it. Names are looked up once, on first use, in the order
 * in which the scopes are given; after that applying a binding is a walk over two arrays.
 */
public final class Binding {
  private final Program program;
  private final List<ParameterScope> scopes;
  private @Nullable Inputs inputs;

  public Binding(Program program, List<ParameterScope> scopes) {
    this.program = program;
    this.scopes = scopes;
  }

  public Program program() {
    return program;
  }

  public void apply(Device device, RenderState state, boolean mirrored) {
    if (inputs == null) {
      inputs = findInputs(program.layout());
    }
    device.setPipeline(program, state, mirrored);
    UniformBlock[] blocks = inputs.blocks();
    for (int slot = 0; slot < blocks.length; slot++) {
      device.bindUniforms(slot, blocks[slot].current());
    }
    ParameterScope.TextureSlot[] textures = inputs.textures();
    for (int unit = 0; unit < textures.length; unit++) {
      device.bindTexture(unit, textures[unit].texture, textures[unit].sampler);
    }
  }

  private Inputs findInputs(Program.Layout layout) {
    UniformBlock[] blocks = new UniformBlock[layout.blocks().size()];
    for (int slot = 0; slot < blocks.length; slot++) {
      blocks[slot] = findBlock(layout.blocks().get(slot));
    }
    ParameterScope.TextureSlot[] textures =
        new ParameterScope.TextureSlot[layout.textures().size()];
    for (int unit = 0; unit < textures.length; unit++) {
      textures[unit] = findTexture(layout.textures().get(unit));
    }
    return new Inputs(blocks, textures);
  }

  private UniformBlock findBlock(Program.Block layout) {
    for (ParameterScope scope : scopes) {
      if (scope.feeds(layout)) {
        return scope.block(layout);
      }
    }
    return scopes.get(0).block(layout);
  }

  /** A suffix after an underscore lets a program read one texture through several uniforms. */
  private ParameterScope.TextureSlot findTexture(String uniform) {
    int suffix = uniform.indexOf('_');
    String name = suffix < 0 ? uniform : uniform.substring(0, suffix);
    for (ParameterScope scope : scopes) {
      ParameterScope.TextureSlot slot = scope.slot(name);
      if (slot != null) {
        return slot;
      }
    }
    throw new Failure(
        ProblemCode.SHADER_FAILED,
        "An effect reads the texture " + name + ", which is not set. Give it one.");
  }

  private record Inputs(UniformBlock[] blocks, ParameterScope.TextureSlot[] textures) {}
}
