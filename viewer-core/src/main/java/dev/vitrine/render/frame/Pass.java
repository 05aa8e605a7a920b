package dev.vitrine.render.frame;

import dev.vitrine.gpu.Resource;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.settings.RenderSettings;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * One step of a frame. It is made for one draw list and one variant of the settings, and owns what
 * it alone uses.
 */
public interface Pass extends Resource {
  /**
   * When a pass is needed, what it reads if an earlier one has written it, what it writes, and how
   * it is made.
   */
  record Kind(
      BiPredicate<GpuScene, RenderSettings> needed,
      Set<Attachment> reads,
      Set<Attachment> writes,
      Function<PassContext, Pass> maker) {}

  /**
   * Does what no viewpoint matters to, before any pass draws.
   *
   * @param moved whether the pose is new to this pass
   */
  default void update(boolean moved) {}

  /** Says where it draws, beyond the batches, so that near and far planes leave room for that. */
  default void addBounds(DepthRange range) {}

  /** Called for each view, and for each slice of its depth from far to near. */
  default void draw(Frame frame) {}

  /** Whether drawing the same view again would give a better picture. */
  default boolean wantsAnotherFrame() {
    return false;
  }

  /** For the model's statistics. */
  default int drawCalls() {
    return 0;
  }

  @Override
  default void dispose() {}
}
