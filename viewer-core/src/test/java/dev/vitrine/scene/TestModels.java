package dev.vitrine.scene;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.material.Effects;
import dev.vitrine.samples.GltfBuilder;

/** Imports a fixture and brings it to life, at once. */
public final class TestModels {
  private TestModels() {}

  public static Model of(GltfBuilder gltf, Effects effects) {
    ManualScheduler scheduler = new ManualScheduler();
    Task<Model> model = Model.make(TestImporter.read(gltf), effects, scheduler, new Cancellation());
    scheduler.runDeferred();
    return model.result();
  }
}
