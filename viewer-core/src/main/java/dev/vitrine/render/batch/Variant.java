package dev.vitrine.render.batch;

import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Material;
import dev.vitrine.material.ParameterScope;
import org.jspecify.annotations.Nullable;

/** How some batches are drawn: they share their programs, what feeds those, and their state. */
public final class Variant {
  private final Material material;
  private final Directives directives;
  private final @Nullable ParameterScope deformation;
  private final RenderState state;

  Variant(
      Material material,
      Directives directives,
      @Nullable ParameterScope deformation,
      RenderState state) {
    this.material = material;
    this.directives = directives;
    this.deformation = deformation;
    this.state = state;
  }

  public Material material() {
    return material;
  }

  public Directives directives() {
    return directives;
  }

  public RenderState state() {
    return state;
  }

  public boolean isSurface() {
    return !directives.has("POINTS") && !directives.has("LINES");
  }

  @Nullable ParameterScope deformation() {
    return deformation;
  }
}
