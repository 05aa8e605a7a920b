package dev.vitrine.viewer;

import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how a page's contexts have fared. One loss is bad luck. A context that is lost soon
 * after its making was probably asked for too much, so its successor is asked for less: first one
 * sample and half the textures, then ever fewer pixels as well.
 */
public final class ContextLosses {
  private static final double SOON_MILLISECONDS = 15_000;
  private static final int MOST_IN_A_ROW = 4;

  private double openedAt;
  private int inARow;

  public void opened(double milliseconds) {
    openedAt = milliseconds;
  }

  /** Says whether another context is worth trying. */
  public boolean lost(double milliseconds) {
    inARow = milliseconds - openedAt < SOON_MILLISECONDS ? inARow + 1 : 1;
    boolean hopeful = inARow <= MOST_IN_A_ROW;
    inARow = Math.min(inARow, MOST_IN_A_ROW);
    return hopeful;
  }

  /** What the next device will be asked for, out of what it says it can do. */
  public Capabilities trusted(Capabilities claimed) {
    if (inARow < 2) {
      return claimed;
    }
    Map<PixelFormat, List<Integer>> singleSampled = new HashMap<>();
    claimed.renderableFormats().keySet().forEach(format -> singleSampled.put(format, List.of()));
    return new Capabilities(
        claimed.maxTextureSize(),
        claimed.textureUnits(),
        claimed.textureBudget() / (1 << (inARow - 1)),
        claimed.compressedFormats(),
        singleSampled);
  }

  /** Of a view's width and height. */
  public double resolutionShare() {
    return 1.0 / (1 << Math.max(inARow - 2, 0));
  }

  /** What people should know of a device that is asked for less; null if it is not. */
  public @Nullable Problem warning() {
    return inARow < 2
        ? null
        : new Problem(
            ProblemCode.GPU_LIMIT,
            "The browser keeps taking the GPU away, so the picture is drawn more plainly."
                + " Close other tabs, and load the page again.");
  }

  public static Failure giveUp() {
    return new Failure(
        ProblemCode.CONTEXT_LOST,
        "The browser took the GPU away again and again, however little was asked of it."
            + " Close other tabs or restart the browser, or try a smaller model.");
  }
}
