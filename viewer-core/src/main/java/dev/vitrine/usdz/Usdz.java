package dev.vitrine.usdz;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.Service;
import dev.vitrine.scene.Model;
import dev.vitrine.snapshot.SceneSender;
import dev.vitrine.snapshot.SentScene;

/**
 * Both ends of the job that saves a model, as it stands, for iOS Quick Look. The engine sends its
 * decoded scene and not the files, so the part knows neither glTF nor any compression of meshes.
 */
public final class Usdz {
  public static final String PART = "usdz";

  /** Nobody saves two models at once, so a job is no reason to start another worker. */
  private static final int NO_COST = 0;

  private Usdz() {}

  /** The engine's end. It takes what transcodes KTX2, and the longest side of a texture. */
  public static Task<Bytes> run(
      Parts parts, Model model, ImageDecoder ktx2, int maxTextureSize, boolean onWall) {
    Message job =
        SceneSender.describe(model)
            .with("materials", SceneSender.materials(model))
            .with("maxTextureSize", maxTextureSize)
            .with("onWall", onWall ? 1 : 0);
    ImageSupply images = new ImageSupply(model.images(), ktx2, maxTextureSize);
    return parts
        .workers(PART)
        .run(job, NO_COST, images, new Cancellation())
        .map(result -> result.bytes("usdz"));
  }

  /** What the part serves. */
  public static Service service(ImageCodec codec) {
    return (job, images) -> {
      TextureBaker textures = new TextureBaker(images, codec, job.number("maxTextureSize"));
      Anchor anchor = job.number("onWall") == 1 ? Anchor.WALL : Anchor.FLOOR;
      return StageWriter.write(new SentScene(job), anchor, textures)
          .map(usdz -> new Message().with("usdz", usdz));
    };
  }
}
