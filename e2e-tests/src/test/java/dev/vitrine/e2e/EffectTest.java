package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.Snapshot;
import org.junit.jupiter.api.AfterEach;

/** A picture test that puts effects on the stage's viewer. */
abstract class EffectTest extends CardTest {
  Snapshot wear(String name, String options) {
    return TestEffects.wear(stage.viewer(), name, options);
  }

  @AfterEach
  final void takeTheEffectOff() {
    stage.viewer().eval("await viewer.setEffect(null)");
  }
}
