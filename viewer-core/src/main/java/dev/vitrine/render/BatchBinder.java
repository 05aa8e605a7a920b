package dev.vitrine.render;

import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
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
import dev.vitrine.render.store.MaterialStore;
import dev.vitrine.scene.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds each batch its programs. Batches that need the same variant of a material share one
 * binding.
 */
final class BatchBinder {
  private final RenderDevice gpu;
  private final GeometryStore geometry;
  private final MaterialStore materials;
  private final @Nullable EffectStore effect;
  private final Scopes scopes;
  private final Directives frameDirectives;
  private final boolean wantsSilhouettes;
  private final Map<Variant, Shared> variants = new HashMap<>();
  private final Set<Program> programs = new LinkedHashSet<>();

  /**
   * The engine's values.
   *
   * @param frame for the camera's passes
   * @param casting the same names, for the shadow passes
   * @param scene lights and poses, which both read
   */
  record Scopes(ParameterScope frame, ParameterScope casting, ParameterScope scene)
      implements Resource {
    @Override
    public void dispose() {
      frame.dispose();
      casting.dispose();
      scene.dispose();
    }
  }

  private record Variant(
      Material material,
      String layerName,
      String traits,
      boolean faceted,
      @Nullable ParameterScope deformation,
      boolean skinned,
      boolean tinted,
      boolean receivesShadow) {}

  private record Shared(
      Binding shading,
      RenderState state,
      @Nullable RenderState backFaces,
      @Nullable Binding silhouette) {}

  BatchBinder(
      RenderDevice gpu,
      GeometryStore geometry,
      MaterialStore materials,
      @Nullable EffectStore effect,
      Scopes scopes,
      Directives frameDirectives,
      boolean wantsSilhouettes) {
    this.gpu = gpu;
    this.geometry = geometry;
    this.materials = materials;
    this.effect = effect;
    this.scopes = scopes;
    this.frameDirectives = frameDirectives;
    this.wantsSilhouettes = wantsSilhouettes;
  }

  /** Every program that the batches so far have needed. */
  Set<Program> programs() {
    return programs;
  }

  void bind(Batch batch) {
    Batch.Key key = batch.key;
    UserEffect.Pass pass = key.material().userPass();
    Shape surface =
        pass != null && pass.normals != null ? key.shape().withNormals(pass.normals) : key.shape();
    boolean wireframe = pass != null ? pass.wireframe : frameDirectives.has("VIEW_WIREFRAME");
    GeometryStore.Resident shape = geometry.get(wireframe ? surface.wireframe() : surface);
    Variant variant =
        new Variant(
            key.material(),
            batch.layer.name(),
            shape.traits(),
            !surface.equals(key.shape()),
            shape.deformation(),
            key.skinned(),
            key.tinted(),
            key.receivesShadow());
    Shared shared =
        variants.computeIfAbsent(variant, wanted -> share(wanted, batch.layer, shape.directives()));
    batch.ready =
        new Batch.Ready(
            shape.input(),
            shared.shading(),
            shared.state(),
            shared.backFaces(),
            key.castsShadow() ? shared.silhouette() : null);
  }

  private Shared share(Variant variant, RenderLayer layer, Directives shapeDirectives) {
    Directives directives =
        new Directives()
            .include(frameDirectives)
            .include(variant.material().directives())
            .include(shapeDirectives)
            .enable("FACETED", variant.faceted())
            .enable("SKINNED", variant.skinned())
            .enable("TINTED", variant.tinted())
            .enable("SHADOWS", frameDirectives.has("SHADOWS") && variant.receivesShadow());
    Binding shading = bindPass(variant, Effect.DEFAULT_PASS, directives, scopes.frame());
    boolean casts = wantsSilhouettes && variant.material().effect().hasPass(Effect.SHADOW_PASS);
    Binding silhouette =
        casts ? bindPass(variant, Effect.SHADOW_PASS, directives, scopes.casting()) : null;
    RenderState state = layer.state();
    if (directives.has("SECTION")
        && state.blend().replaces()
        && state.rasterizer().cull() == RenderState.Cull.BACK) {
      state = state.withCull(RenderState.Cull.NONE);
    }
    // Blending both sides of a closed shape comes out right if its far side goes first.
    if (!state.blend().replaces()
        && state.rasterizer().cull() == RenderState.Cull.NONE
        && !directives.has("POINTS")
        && !directives.has("LINES")) {
      return new Shared(
          shading,
          state.withCull(RenderState.Cull.BACK),
          state.withCull(RenderState.Cull.FRONT),
          silhouette);
    }
    return new Shared(shading, state, null, silhouette);
  }

  private Binding bindPass(
      Variant variant, String pass, Directives directives, ParameterScope view) {
    List<ParameterScope> feeding =
        new ArrayList<>(List.of(materials.scope(variant.material()), view, scopes.scene()));
    if (variant.deformation() != null) {
      feeding.add(variant.deformation());
    }
    if (effect != null) {
      feeding.add(effect.scope);
    }
    Binding binding = gpu.bind(variant.material().effect(), pass, directives, feeding);
    programs.add(binding.program());
    return binding;
  }
}
