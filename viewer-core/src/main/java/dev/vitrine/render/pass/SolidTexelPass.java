package dev.vitrine.render.pass;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gpu.Device;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Material;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Writes the depth of blended surfaces where they are wholly solid, as many a model that an
 * exporter has marked so is all over. They then hide what is behind them, whatever the order.
 */
final class SolidTexelPass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> !scene.drawList().seeThrough().isEmpty(),
          Set.of(),
          Set.of(Attachment.SCENE),
          SolidTexelPass::new);

  /** Another program then draws the same surface, and may round its depth otherwise. */
  private static final float CLEARANCE = 4;

  private final Device device;
  private final GpuScene scene;
  private final List<Batch> blended;
  private final Technique depthOnly;

  private SolidTexelPass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.blended = new ArrayList<>(scene.drawList().seeThrough());
    blended.removeIf(batch -> !mayBeSolid(batch));
    this.depthOnly =
        context
            .binder()
            .technique(
                blended,
                "SolidTexels",
                new Directives(),
                context.camera(),
                variant -> List.of(variant.state().depthOnly().pushedBack(CLEARANCE, 0)));
  }

  @Override
  public void draw(Frame frame) {
    depthOnly.drawVisible(device, blended, frame.viewProjection(), scene.origin());
  }

  /** Should a clip raise the alpha factor later, the sorting and peeling still hold the order. */
  private static boolean mayBeSolid(Batch batch) {
    Material material = batch.material();
    float[] color = material.parameters().get(SurfaceValue.BASE_COLOR.parameter());
    return material.userPass() == null
        && material.directives().has("ALPHA_BLEND")
        && !batch.isGlass()
        && color != null
        && color[3] >= 1;
  }
}
