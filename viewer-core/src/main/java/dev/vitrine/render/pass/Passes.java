package dev.vitrine.render.pass;

import dev.vitrine.render.frame.Pass;
import java.util.List;

/** Every kind of pass, in the order of a frame. */
public final class Passes {
  public static final List<Pass.Kind> IN_ORDER =
      List.of(
          ShadowPass.KIND,
          DepthPeelPass.KIND,
          OpaquePass.KIND,
          SkyboxPass.KIND,
          SolidTexelPass.KIND,
          GroundShadowPass.KIND,
          SeeThroughPass.BLENDED,
          SeeThroughPass.WITH_GLASS,
          GuidePass.KIND);

  private Passes() {}
}
