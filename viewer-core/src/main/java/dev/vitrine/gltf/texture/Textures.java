package dev.vitrine.gltf.texture;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.gltf.accessor.Buffers;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.document.Resources;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Sampler.Filter;
import dev.vitrine.gpu.Sampler.Wrap;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Textures, samplers and images. Only the images that are sent for are fetched. */
public final class Textures {
  private static final int NEAREST = 9728;
  private static final int LINEAR = 9729;
  private static final int NEAREST_MIPMAP_NEAREST = 9984;
  private static final int LINEAR_MIPMAP_NEAREST = 9985;
  private static final int NEAREST_MIPMAP_LINEAR = 9986;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int MIRRORED_REPEAT = 33648;

  private final Buffers buffers;
  private final Cancellation cancellation;
  private final Function<Property, @Nullable Property> extensionSource;
  private final Resources resources;
  private final ImageListener listener;
  private final IndexedList textures;
  private final IndexedList samplers;
  private final IndexedList images;
  private final Map<Integer, Task<Image>> sentFor = new HashMap<>();
  private final List<Problem> missing = new ArrayList<>();

  public record Source(int image, Sampler sampler) {}

  /** {@code extensionSource} gives the image that a texture's extensions name, if any do. */
  public Textures(
      Property root,
      Buffers buffers,
      Resources resources,
      Function<Property, @Nullable Property> extensionSource,
      ImageListener listener,
      Cancellation cancellation) {
    this.buffers = buffers;
    this.extensionSource = extensionSource;
    this.cancellation = cancellation;
    this.resources = resources;
    this.listener = listener;
    this.textures = new IndexedList(root.get("textures"));
    this.samplers = new IndexedList(root.get("samplers"));
    this.images = new IndexedList(root.get("images"));
  }

  /** Null, after a warning, for a texture without an image that can be read. */
  public @Nullable Source source(Property reference) {
    Property texture = textures.follow(reference);
    Property preferred = extensionSource.apply(texture);
    Property image = preferred != null && preferred.exists() ? preferred : texture.get("source");
    if (!image.exists()) {
      texture.repaired(
          "has no image in a format that Vitrine reads", "The material is drawn without it");
      return null;
    }
    Property sampler = texture.get("sampler");
    return new Source(
        image.indexInto(images),
        sampler.exists() ? readSampler(samplers.follow(sampler)) : Sampler.TRILINEAR_REPEAT);
  }

  public void sendFor(int index) {
    if (sentFor.containsKey(index)) {
      return;
    }
    Property json = images.at(index);
    Property view = json.get("bufferView");
    if (!view.exists() && !json.get("uri").exists()) {
      noteMissing(
          ProblemCode.IMAGE_MISSING,
          resources.nameOfEmbedded(json) + " has neither a file nor data.");
      sentFor.put(index, Task.of(absent(index)));
      return;
    }
    Resources.Resource file =
        view.exists()
            ? new Resources.Resource(resources.nameOfEmbedded(json), buffers.view(view).bytes())
            : resources.open(json);
    sentFor.put(
        index,
        file.bytes()
            .map(
                bytes -> {
                  Image image = new Image(file.name(), bytes);
                  if (!cancellation.isCancelled()) {
                    listener.arrived(index, image);
                  }
                  return image;
                })
            .recover(
                failure -> {
                  noteMissing(failure.problem().code(), failure.problem().message());
                  return Task.of(new Image(file.name(), null));
                }));
  }

  /**
   * Every image of the file. Warns of the missing ones only now, when the model is known to show.
   */
  public Task<List<Image>> finish(Warnings warnings) {
    List<Task<Image>> all = new ArrayList<>();
    for (int index = 0; index < images.size(); index++) {
      Task<Image> image = sentFor.get(index);
      all.add(image != null ? image : Task.of(absent(index)));
    }
    return Task.all(all)
        .map(
            arrived -> {
              missing.forEach(problem -> warnings.warn(problem.code(), problem.message()));
              return arrived;
            });
  }

  /** A blocked download keeps its own code, so that a host can offer to allow it. */
  private void noteMissing(ProblemCode code, String cause) {
    missing.add(
        new Problem(
            code == ProblemCode.REMOTE_BLOCKED ? code : ProblemCode.IMAGE_MISSING,
            "The model is shown without one of its textures. " + cause));
  }

  private Image absent(int index) {
    return new Image(resources.nameOfEmbedded(images.at(index)), null);
  }

  private static Sampler readSampler(Property json) {
    int minify = json.get("minFilter").count(0);
    Filter mipmap =
        switch (minify) {
          case NEAREST, LINEAR -> null;
          case NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST -> Filter.NEAREST;
          default -> Filter.LINEAR;
        };
    return new Sampler(
        filter(json.get("magFilter").count(0)),
        filter(minify),
        mipmap,
        wrap(json.get("wrapS")),
        wrap(json.get("wrapT")),
        false);
  }

  private static Filter filter(int code) {
    return code == NEAREST || code == NEAREST_MIPMAP_NEAREST || code == NEAREST_MIPMAP_LINEAR
        ? Filter.NEAREST
        : Filter.LINEAR;
  }

  private static Wrap wrap(Property code) {
    return switch (code.count(0)) {
      case CLAMP_TO_EDGE -> Wrap.CLAMP;
      case MIRRORED_REPEAT -> Wrap.MIRROR;
      default -> Wrap.REPEAT;
    };
  }
}
