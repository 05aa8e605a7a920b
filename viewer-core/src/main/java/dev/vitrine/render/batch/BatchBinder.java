package dev.vitrine.render.batch;

import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.Material;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.UserEffect;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.store.EffectStore;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.scene.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each batch its vertices and its variant, and makes the passes their techniques. */
public final class BatchBinder {
  private final RenderDevice gpu;
  private final GpuScene scene;
  private final Directives frameDirectives;
  private final Map<Likeness, Variant> variants = new HashMap<>();
  private final Set<Program> programs = new LinkedHashSet<>();

  /** What batches of one variant agree in. */
  private record Likeness(
      Material material,
      String layerName,
      String traits,
      boolean faceted,
      @Nullable ParameterScope deformation,
      boolean skinned,
      boolean tinted,
      boolean receivesShadow) {}

  public BatchBinder(RenderDevice gpu, GpuScene scene, Directives frameDirectives) {
    this.gpu = gpu;
    this.scene = scene;
    this.frameDirectives = frameDirectives;
    scene.drawList().batches().forEach(this::bind);
  }

  /** Every program that the techniques so far have needed. */
  public Set<Program> programs() {
    return programs;
  }

  /**
   * Starts on the programs that draw some batches with a pass of their effects.
   *
   * @param view holds the values of frame.glsl, and whatever else the pass gives its shaders
   */
  public Technique technique(
      List<Batch> batches,
      String pass,
      Directives directives,
      ParameterScope view,
      Function<Variant, List<RenderState>> states) {
    return technique(
        batches, variant -> variant.material().effect(), pass, directives, view, states);
  }

  /** The same with other effects than the materials' own, which read the same values and images. */
  public Technique technique(
      List<Batch> batches,
      Function<Variant, Effect> effects,
      String pass,
      Directives directives,
      ParameterScope view,
      Function<Variant, List<RenderState>> states) {
    Technique technique = new Technique();
    for (Batch batch : batches) {
      Variant variant = batch.variant();
      if (!technique.knows(variant)) {
        Directives all = new Directives().include(variant.directives()).include(directives);
        Binding binding = gpu.bind(effects.apply(variant), pass, all, scopesOf(variant, view));
        programs.add(binding.program());
        technique.add(variant, binding, states.apply(variant));
      }
    }
    return technique;
  }

  private List<ParameterScope> scopesOf(Variant variant, ParameterScope view) {
    List<ParameterScope> scopes =
        new ArrayList<>(List.of(scene.materials().scope(variant.material()), view, scene.scope()));
    ParameterScope deformation = variant.deformation();
    if (deformation != null) {
      scopes.add(deformation);
    }
    EffectStore effect = scene.effect();
    if (effect != null) {
      scopes.addAll(effect.scopesFor(variant.material()));
    }
    return scopes;
  }

  private void bind(Batch batch) {
    Batch.Key key = batch.key;
    UserEffect.Pass pass = key.material().userPass();
    Shape surface =
        pass != null && pass.normals() != null
            ? key.shape().withNormals(pass.normals())
            : key.shape();
    boolean wireframe = pass != null ? pass.wireframe() : frameDirectives.has("VIEW_WIREFRAME");
    GeometryStore.Resident shape = scene.geometry().get(wireframe ? surface.wireframe() : surface);
    Likeness likeness =
        new Likeness(
            key.material(),
            batch.layer.name(),
            shape.traits(),
            !surface.equals(key.shape()),
            shape.deformation(),
            key.skinned(),
            key.tinted(),
            key.receivesShadow());
    batch.bind(
        shape.input(),
        variants.computeIfAbsent(
            likeness, first -> variantOf(first, batch.layer, shape.directives())));
  }

  private Variant variantOf(Likeness likeness, RenderLayer layer, Directives shapeDirectives) {
    Directives directives =
        new Directives()
            .include(frameDirectives)
            .include(likeness.material().directives())
            .include(shapeDirectives)
            .enable("FACETED", likeness.faceted())
            .enable("SKINNED", likeness.skinned())
            .enable("TINTED", likeness.tinted())
            .enable("SHADOWS", frameDirectives.has("SHADOWS") && likeness.receivesShadow());
    RenderState state = layer.state();
    if (directives.has("SECTION")
        && state.blend().replaces()
        && state.rasterizer().cull() == RenderState.Cull.BACK) {
      state = state.withCull(RenderState.Cull.NONE);
    }
    // Faces give way to the lines and points that lie on them. The GPU biases triangles alone.
    if (scene.drawList().hasLinesOrPoints()) {
      state = state.pushedBack(2, 1);
    }
    return new Variant(likeness.material(), directives, likeness.deformation(), state);
  }
}
