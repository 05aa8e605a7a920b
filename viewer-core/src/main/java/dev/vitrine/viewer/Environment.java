package dev.vitrine.viewer;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.hdr.HdrDecoding;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.Warnings;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.ibl.EnvironmentBaker;
import dev.vitrine.render.ibl.Studio;
import dev.vitrine.vfs.Transfer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One environment picture on its way to the GPU, or there. It owns its textures, unless it is one
 * of the shared studios.
 */
final class Environment implements Resource {
  private static final int WIDEST = 8192;

  private final String url;
  private final Cancellation cancellation = new Cancellation();
  private final Task<Graphics> graphics;
  private final Task<Texture> picture;
  private @Nullable Task<Texture> prefiltered;

  Environment(String url, boolean withCredentials, Services services, Host host) {
    this.url = url;
    this.graphics = host.graphics();
    Studio studio = Studio.named(url);
    if (studio != null) {
      Task<Task.Done> shader =
          studio.isRoom() ? services.parts().loadShaders(Studio.ROOMS) : Task.done();
      this.picture = shader.then(loaded -> graphics).then(ready -> ready.studio(studio));
      this.prefiltered = picture;
    } else {
      HdrDecoding.expect(services.parts(), url);
      Warnings warnings = (code, message) -> host.warned(new Problem(code, message));
      this.picture =
          Task.attempt(
                  () ->
                      services
                          .files()
                          .download(
                              url,
                              new Transfer(
                                  warnings, fraction -> {}, cancellation, withCredentials, true)))
              .then(
                  file ->
                      graphics.then(
                          ready ->
                              decode(url, file, ready.device().capabilities(), services, warnings)
                                  .then(pixels -> upload(ready.device(), pixels))));
    }
  }

  boolean isOf(String otherUrl) {
    return url.equals(otherUrl);
  }

  /** What a skybox shows. */
  Task<Texture> picture() {
    return picture;
  }

  /** What lights a model; made when first asked for. */
  Task<Texture> prefiltered() {
    if (prefiltered == null) {
      prefiltered =
          picture.then(
              panorama -> graphics.then(ready -> EnvironmentBaker.bake(ready.gpu(), panorama)));
    }
    return prefiltered;
  }

  @Override
  public void dispose() {
    cancellation.cancel();
    if (Studio.named(url) == null) {
      // A bake under way still reads the picture.
      Task<Texture> last = prefiltered == null ? picture : prefiltered;
      last.listen(
          texture -> List.of(texture, picture.result()).forEach(Resource::dispose), failure -> {});
    }
  }

  private Task<Pixels> decode(
      String address, Bytes file, Capabilities limits, Services services, Warnings warnings) {
    String name =
        address.startsWith("data:") || address.startsWith("blob:")
            ? "the environment image"
            : address;
    if (HdrDecoding.isRadiance(file)) {
      int widest = Math.min(limits.maxTextureSize(), WIDEST);
      return HdrDecoding.run(services.parts(), name, file, widest, cancellation);
    }
    EncodedImage image = EncodedImage.read(name, file);
    image.warnOfChanges(limits, warnings);
    return services.images().decode(image, image.planAsPicture(limits));
  }

  private Task<Texture> upload(Device device, Pixels pixels) {
    Task<Texture> texture =
        cancellation.isCancelled()
            ? new Task<>()
            : Task.of(EnvironmentBaker.uploadPanorama(device, pixels));
    pixels.close();
    return texture;
  }
}
