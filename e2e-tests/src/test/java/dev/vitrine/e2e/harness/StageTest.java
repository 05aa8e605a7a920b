package dev.vitrine.e2e.harness;

import dev.vitrine.samples.GltfBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;

/** A test that only swaps models and attributes, and so can use the shared {@link Stage}. */
@EveryBrowser
@Tag("stage")
public abstract class StageTest {
  protected final Stage stage = Stage.shared();
  protected final GltfBuilder gltf = new GltfBuilder();

  @AfterEach
  final void clearStage() {
    stage.reset();
    stage.viewer().assertNoUncaughtErrors();
  }
}
