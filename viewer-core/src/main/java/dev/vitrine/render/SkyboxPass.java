package dev.vitrine.render;

import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.ibl.EnvironmentBaker;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3dc;

/** Fills what the opaque pass left empty with the surroundings. */
final class SkyboxPass implements Resource {
  /**
   * Parallel rays would all meet the sky at one point, so an orthographic view borrows this lens.
   */
  private static final double ORTHOGRAPHIC_HALF_HEIGHT = 0.27;

  private final RenderDevice gpu;
  private final ParameterScope scope;
  private final Binding binding;

  SkyboxPass(RenderDevice gpu, Texture sky, Directives frameDirectives, ParameterScope frame) {
    boolean panorama = sky.descriptor().shape() == Texture.Shape.FLAT;
    this.gpu = gpu;
    this.scope = gpu.newScope();
    this.binding =
        gpu.bindBuiltIn(
            "skybox",
            Effect.DEFAULT_PASS,
            new Directives().include(frameDirectives).enable("PANORAMA", panorama),
            scope,
            frame);
    scope.setTexture(
        "Sky", sky, panorama ? EnvironmentBaker.PANORAMA_SAMPLER : Sampler.BILINEAR_CLAMP);
  }

  Program program() {
    return binding.program();
  }

  void draw(Viewpoint viewpoint, double aspect) {
    double halfHeight =
        viewpoint.isOrthographic() ? ORTHOGRAPHIC_HALF_HEIGHT : viewpoint.halfHeight();
    setRay("RayForward", viewpoint.back(), -1);
    setRay("RayRight", viewpoint.right(), halfHeight * aspect);
    setRay("RayUp", viewpoint.up(), halfHeight);
    gpu.drawScreen(binding, RenderLayer.SKYBOX);
  }

  private void setRay(String name, Vector3dc direction, double length) {
    scope
        .parameters()
        .set(name, direction.x() * length, direction.y() * length, direction.z() * length, 0);
  }

  @Override
  public void dispose() {
    scope.dispose();
  }
}
