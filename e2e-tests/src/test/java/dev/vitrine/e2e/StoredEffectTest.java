package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.WHITE;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Rgba;
import org.junit.jupiter.api.Test;

/** Users keep baked effects, so these files of each format version are never baked again. */
class StoredEffectTest extends EffectTest {
  private Snapshot wearStored(String name, String parameters) {
    stage
        .viewer()
        .eval(
            "await viewer.setEffect(JSON.parse(arg), { parameters: { " + parameters + " } })",
            TestEffects.file(name + ".json"));
    return stage.viewer().snapshot();
  }

  @Test
  void hooksOfVersionOneMoveTintAndCut() {
    darkness();
    sun(Math.PI, 60);
    card(matte(WHITE));
    stage.show(gltf);
    Snapshot picture =
        wearStored("shift-version-1", "Shift: [0.5, 0, 0], Filter: [0.5, 1, 0], CutAt: 0.5");
    expectColumns(picture, CLEAR, Rgba.of(0.25, 0.5, 0), Rgba.of(0.25, 0.5, 0), CLEAR);
  }

  @Test
  void aCompletePassOfVersionOneKeepsItsDefaults() {
    card(unlit(WHITE));
    stage.show(gltf);
    expectColumns(wearStored("paint-version-1", "Tenths: [-10, 0]"), GREEN, CLEAR);
  }
}
