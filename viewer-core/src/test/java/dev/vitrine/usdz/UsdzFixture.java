package dev.vitrine.usdz;

import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.raster.JdkImageCodec;
import dev.vitrine.material.TestEffects;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Parts;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;

/** A model is imported and then saved through the part. */
abstract class UsdzFixture {
  final GltfBuilder gltf = new GltfBuilder();
  final MaterialBuilder paint = gltf.material("Paint");
  int maxTextureSize = Integer.MAX_VALUE;
  boolean onWall;

  Model open() {
    return TestModels.of(gltf, TestEffects.builtIn());
  }

  SavedStage save() {
    return save(open());
  }

  SavedStage save(Model model) {
    ManualScheduler scheduler = new ManualScheduler();
    InProcessParts host = new InProcessParts(scheduler);
    host.services.put(Usdz.PART, Usdz.service(new JdkImageCodec()));
    Task<Bytes> usdz =
        Usdz.run(
            new Parts(host),
            model,
            (image, plan) -> Task.failed(image.undecodable()),
            maxTextureSize,
            onWall);
    scheduler.runDeferred();
    return SavedStage.of(usdz.result().toArray());
  }
}
