package dev.vitrine.render.device;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Effects;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.ProgramCache;
import dev.vitrine.material.RenderLayer;
import java.util.List;

/** A device with its programs, and the ways to draw on it that need no mesh. */
public final class RenderDevice {
  private final Device device;
  private final Effects effects;
  private final ProgramCache programs;
  private final VertexInput screenTriangle;
  private final VertexInput square;

  public RenderDevice(Device device, Effects effects) {
    this.device = device;
    this.effects = effects;
    this.programs = new ProgramCache(device);
    // The vertex shaders of these two make their corners from the vertex number.
    this.screenTriangle =
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.TRIANGLES, 3, List.of(), null));
    this.square =
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.TRIANGLE_STRIP, 4, List.of(), null));
  }

  public Device device() {
    return device;
  }

  public ProgramCache programs() {
    return programs;
  }

  public Effect builtIn(String name) {
    return effects.named(name);
  }

  public ParameterScope newScope() {
    return new ParameterScope(device, new Parameters());
  }

  public Binding bind(
      Effect effect, String pass, Directives directives, List<ParameterScope> scopes) {
    return new Binding(programs.get(effect, pass, directives), scopes);
  }

  public Binding bindBuiltIn(
      String effect, String pass, Directives directives, ParameterScope... scopes) {
    return bind(builtIn(effect), pass, directives, List.of(scopes));
  }

  public void drawScreen(Binding binding, RenderLayer layer) {
    binding.apply(device, layer.state(), false);
    device.draw(screenTriangle, 0, 1);
  }

  public void drawSquare(Binding binding, RenderLayer layer) {
    binding.apply(device, layer.state(), false);
    device.draw(square, 0, 1);
  }

  /** Fills one image of a texture. */
  public void drawInto(Texture texture, int layer, int level, Binding binding) {
    Target target = device.createTarget(new Target.Attached(texture, layer, level));
    fill(PassDescriptor.overwriting(target), binding);
    target.dispose();
  }

  /** A pass of one draw over the whole target. */
  public void fill(PassDescriptor pass, Binding binding) {
    device.beginPass(pass);
    drawScreen(binding, RenderLayer.FULL_SCREEN);
    device.endPass(PassDescriptor.Store.ALL);
  }
}
