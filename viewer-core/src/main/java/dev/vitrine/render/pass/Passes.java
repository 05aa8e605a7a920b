package dev.vitrine.render.pass;

import dev.vitrine.render.frame.Pass;
import java.util.List;

/** Every kind of pass, in the order of a frame. */
public final class Passes {
  public static final List<Pass.Kind> IN_ORDER =
      List.of(
          ShadowPass.KIND,
          DepthPeelPass.KIND,
          GBufferPass.KIND,
          AmbientOcclusionPass.KIND,
          EdgeDetectionPass.KIND,
          OpaquePass.KIND,
          SkyboxPass.KIND,
          SolidTexelPass.KIND,
          GroundShadowPass.KIND,
          EdgePass.SOLID,
          SplatPass.SRGB,
          SplatPass.LINEAR,
          SeeThroughPass.BLENDED,
          SeeThroughPass.WITH_GLASS,
          EdgePass.SEE_THROUGH,
          GuidePass.KIND);

  private Passes() {}
}
