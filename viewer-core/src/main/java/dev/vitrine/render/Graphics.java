package dev.vitrine.render;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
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
import dev.vitrine.material.UserEffect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all viewers on one device share: its programs, and the textures that never change. */
public final class Graphics {
  private final Device device;
  private final Effects effects;
  private final ProgramCache programs;
  private final VertexInput screenTriangle;
  private final VertexInput square;
  private @Nullable Texture albedoTable;
  private @Nullable Task<Texture> studio;

  public Graphics(Device device, Effects effects) {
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

  /** The generated default environment, prefiltered. It is not the caller's to dispose. */
  public Task<Texture> studio() {
    if (studio == null) {
      studio = EnvironmentPass.bakeStudio(this);
    }
    return studio;
  }

  /** Starts to link each pass of an effect for the simplest of meshes. */
  public List<Task<Task.Done>> check(UserEffect effect) {
    List<Task<Task.Done>> links = new ArrayList<>();
    for (UserEffect.Pass pass : effect.passes) {
      links.add(programs.get(pass.effect, Effect.DEFAULT_PASS, new Directives()).linked());
      if (pass.effect.hasPass(Effect.SHADOW_PASS)) {
        links.add(programs.get(pass.effect, Effect.SHADOW_PASS, new Directives()).linked());
      }
    }
    return links;
  }

  public void forget(Effect effect) {
    programs.forget(effect);
  }

  /** The format for light, which can be brighter than white wherever the device allows. */
  PixelFormat lightFormat() {
    return device.capabilities().floatTargets() ? PixelFormat.RGBA16F : PixelFormat.RGBA8;
  }

  /** For light without colour, which takes a quarter of the memory and of the reading. */
  PixelFormat greyLightFormat() {
    return device.capabilities().floatTargets() ? PixelFormat.R16F : PixelFormat.RGBA8;
  }

  /** Made on first use, which a load can bring forward to a moment when it is only waiting. */
  public Texture albedoTable() {
    if (albedoTable == null) {
      albedoTable =
          device.createTexture(
              Texture.Descriptor.flat(PixelFormat.RGBA8, AlbedoTable.SIZE, AlbedoTable.ROWS));
      albedoTable.write(AlbedoTable.pixels());
    }
    return albedoTable;
  }

  ParameterScope newScope() {
    return new ParameterScope(device, new Parameters());
  }

  Binding bind(Effect effect, String pass, Directives directives, List<ParameterScope> scopes) {
    return new Binding(programs.get(effect, pass, directives), scopes);
  }

  Binding bindBuiltIn(String effect, String pass, Directives directives, ParameterScope... scopes) {
    return bind(effects.named(effect), pass, directives, List.of(scopes));
  }

  void drawScreen(Binding binding, RenderLayer layer) {
    binding.apply(device, layer.state(), false);
    device.draw(screenTriangle, 0, 1);
  }

  void drawSquare(Binding binding, RenderLayer layer) {
    binding.apply(device, layer.state(), false);
    device.draw(square, 0, 1);
  }

  /** Fills one image of a texture. */
  void drawInto(Texture texture, int layer, int level, Binding binding) {
    Target target = device.createTarget(new Target.Attached(texture, layer, level));
    device.beginPass(target);
    drawScreen(binding, RenderLayer.FULL_SCREEN);
    target.dispose();
  }
}
