package dev.vitrine.render.pass;

import static java.util.Objects.requireNonNull;

import dev.vitrine.part.Message;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.store.SplatStore;
import java.util.Set;
import org.joml.Vector4dc;

/** Has all splats drawn in one order, over what is solid and under what can be seen through. */
final class SplatPass implements Pass {
  static final Kind SRGB = kind(false, Set.of());
  static final Kind LINEAR = kind(true, Set.of(Attachment.LINEAR_LIGHT));

  private final GpuScene scene;
  private final RenderSettings settings;

  private SplatPass(PassContext context) {
    this.scene = context.scene();
    this.settings = context.settings();
  }

  private static Kind kind(boolean linear, Set<Attachment> reads) {
    return new Kind(
        (scene, settings) -> {
          SplatStore splats = scene.splats();
          return splats != null && splats.isLinear() == linear;
        },
        reads,
        Set.of(Attachment.SCENE),
        SplatPass::new);
  }

  @Override
  public void draw(Frame frame) {
    FrameTargets targets = frame.targets();
    boolean moreToHide = !scene.drawList().seeThrough().isEmpty() || settings.showsModelGuides();
    Message view =
        new Message()
            .with("viewProjection", frame.viewProjection().get(new double[16], 0))
            .with("origin", SplatStore.numbers(scene.origin()))
            .with("depths", frame.leastDepth(), frame.greatestDepth())
            .with("size", targets.format().width(), targets.format().height())
            .with("writesDepth", moreToHide ? 1 : 0);
    Vector4dc cut = settings.section();
    if (cut != null) {
      view.with("section", cut.x(), cut.y(), cut.z(), cut.w());
    }
    if (targets.format().linear()) {
      // The painter may have to encode the picture, to blend in sRGB.
      frame.closeScene();
      view.with("picture", targets.scene())
          .with("copy", targets.resolved().texture())
          .with("copyTarget", targets.resolved().target());
    }
    requireNonNull(scene.splats()).draw(view);
  }

  @Override
  public int drawCalls() {
    return 1;
  }
}
