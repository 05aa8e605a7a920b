package dev.vitrine.e2e.harness;

import dev.vitrine.samples.GltfBuilder;
import org.junit.jupiter.api.AfterEach;

/**
 * As {@link StageTest}, on a smaller stage that llvmpipe draws. Only the tests that are marked
 * {@link EveryBrowser} run in WebKit and Firefox.
 */
public abstract class TracedStageTest {
  protected final Stage stage = Stage.forTracing();
  protected final GltfBuilder gltf = new GltfBuilder();

  /** Has the stage's pictures traced, from the next one on. */
  protected Stage trace(int samples) {
    return stage.set("path-tracing", "").set("path-tracing-samples", String.valueOf(samples));
  }

  @AfterEach
  final void clearStage() {
    stage.reset();
    stage.viewer().assertNoUncaughtErrors();
  }
}
