package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.batch.Variant;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws glass and blended surfaces together, from the back to the front. Batches are sorted, which
 * cannot be right where they nest, cross or overlap themselves. So where the frame has the depths
 * of the nearest layers, they are drawn once for each, and once before for all that lies deeper.
 * Each fragment falls into just one of those rounds.
 */
final class SeeThroughPass implements Pass {
  static final Kind BLENDED =
      new Kind(
          (scene, settings) ->
              !scene.drawList().seeThrough().isEmpty() && !scene.drawList().hasGlass(),
          Set.of(
              Attachment.SHADOW_MAP,
              Attachment.OCCLUSION,
              Attachment.LAYER_DEPTHS,
              Attachment.LINEAR_LIGHT),
          Set.of(Attachment.SCENE),
          SeeThroughPass::new);

  static final Kind WITH_GLASS =
      new Kind(
          (scene, settings) -> scene.drawList().hasGlass(),
          BLENDED.reads(),
          Set.of(Attachment.SCENE, Attachment.BACKDROP),
          SeeThroughPass::new);

  private static final int COPIES_FOR_SORTED_GLASS = 3;

  private final Device device;
  private final GpuScene scene;
  private final Backdrop backdrop;
  private final @Nullable LayerBounds layers;
  private final Technique nearest;
  private final Technique deeper;

  private SeeThroughPass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.backdrop = new Backdrop(context);
    this.layers = scene.peeledLayers() > 0 ? new LayerBounds(context) : null;
    this.nearest = technique(context, SeeThroughPass::statesOf);
    this.deeper = layers == null ? nearest : technique(context, SeeThroughPass::deeperStatesOf);
  }

  @Override
  public void draw(Frame frame) {
    scene.drawList().sortSeeThrough(frame.view().viewpoint());
    if (layers == null) {
      drawRound(frame, nearest, COPIES_FOR_SORTED_GLASS);
      return;
    }
    List<FrameTargets.Image> depths = frame.targets().layerDepths();
    for (int layer = depths.size(); layer >= 0; layer--) {
      layers.select(depths, layer);
      drawRound(frame, layer == 0 ? nearest : deeper, 1);
    }
  }

  @Override
  public int drawCalls() {
    int calls = 0;
    for (Batch batch : scene.drawList().seeThrough()) {
      calls += batch.calls() * nearest.callsFor(batch);
    }
    return calls;
  }

  @Override
  public void dispose() {
    if (layers != null) {
      layers.dispose();
    }
  }

  private void drawRound(Frame frame, Technique technique, int copiesForGlass) {
    backdrop.allow(copiesForGlass);
    List<Batch> batches = scene.drawList().seeThrough();
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (batch.isWithin(frame.viewProjection(), scene.origin())) {
        backdrop.before(batch, frame);
        technique.draw(device, batch);
      }
    }
  }

  private static Technique technique(
      PassContext context, Function<Variant, List<RenderState>> states) {
    Directives peeling = new Directives().enable("PEELED", context.scene().peeledLayers() > 0);
    return context
        .binder()
        .technique(
            context.scene().drawList().seeThrough(),
            Effect.DEFAULT_PASS,
            peeling,
            context.camera(),
            states);
  }

  /** Blending both sides of a closed shape comes out right if its far side goes first. */
  private static List<RenderState> statesOf(Variant variant) {
    RenderState state = variant.state();
    return !state.blend().replaces()
            && state.rasterizer().cull() == RenderState.Cull.NONE
            && variant.isSurface()
        ? List.of(state.withCull(RenderState.Cull.FRONT), state.withCull(RenderState.Cull.BACK))
        : List.of(state);
  }

  /** The near side of a volume stands for all of it, so its far side does not absorb again. */
  private static List<RenderState> deeperStatesOf(Variant variant) {
    return variant.directives().has("VOLUME")
        ? List.of(variant.state().withCull(RenderState.Cull.BACK))
        : statesOf(variant);
  }
}
