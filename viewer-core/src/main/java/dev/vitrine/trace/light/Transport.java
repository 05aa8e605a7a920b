package dev.vitrine.trace.light;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.ibl.EnvironmentBaker;
import dev.vitrine.trace.scene.Shot;
import dev.vitrine.trace.scene.Surroundings;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that trace/path.glsl reads beside the geometry: materials, lights, the environment and the
 * camera. It owns the tables that it makes, and none of the textures that it is lent.
 */
public final class Transport implements Resource {
  private final RenderDevice gpu;
  private final ParameterScope scope;
  private Directives ofScene = new Directives();
  private Directives ofSurroundings = new Directives();
  private @Nullable SceneTable table;
  private @Nullable EnvironmentTree tree;

  public Transport(RenderDevice gpu) {
    this.gpu = gpu;
    this.scope = gpu.newScope();
  }

  /** The lights are rows as {@link dev.vitrine.render.store.LightTable} writes them. */
  public void setScene(List<TracedMaterial> materials, float[] lightRows) {
    if (table != null) {
      table.dispose();
      table = null;
    }
    table = new SceneTable(gpu.device(), materials, lightRows, scope);
    ofScene = table.directives();
  }

  /** Nothing can be traced until the task ends. It never does if others are set first. */
  public Task<Task.Done> setSurroundings(Surroundings surroundings) {
    Texture panorama = surroundings.panorama();
    Texture light = panorama != null ? panorama : surroundings.environment();
    Texture sky = surroundings.sky();
    ofSurroundings =
        new Directives()
            .enable("CUBE_ENVIRONMENT", isCube(light))
            .enable("HAS_SKY", sky != null)
            .enable("CUBE_SKY", sky != null && isCube(sky));
    scope.setTexture("AlbedoTable", surroundings.albedoTable(), Sampler.BILINEAR_CLAMP);
    scope.setTexture("Surroundings", light, samplerOf(light));
    if (sky != null) {
      scope.setTexture("Sky", sky, samplerOf(sky));
    }
    if (tree != null) {
      tree.dispose();
    }
    tree = new EnvironmentTree(gpu, light.descriptor(), ofSurroundings, scope);
    return tree.grown();
  }

  public void setShot(Shot shot) {
    ShotParameters.write(shot, scope.parameters());
  }

  /** They name only the lobes and lights that the scene has, which keeps the shader small. */
  public Directives directives() {
    return new Directives().include(ofScene).include(ofSurroundings);
  }

  public ParameterScope scope() {
    return scope;
  }

  @Override
  public void dispose() {
    if (table != null) {
      table.dispose();
    }
    if (tree != null) {
      tree.dispose();
    }
    scope.dispose();
  }

  private static boolean isCube(Texture picture) {
    return picture.descriptor().shape() == Texture.Shape.CUBE;
  }

  private static Sampler samplerOf(Texture picture) {
    return isCube(picture) ? Sampler.BILINEAR_CLAMP : EnvironmentBaker.PANORAMA_SAMPLER;
  }
}
