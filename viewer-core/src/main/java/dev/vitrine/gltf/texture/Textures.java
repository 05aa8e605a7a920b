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
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Textures, samplers and images. Only the images that are sent for are fetched, and a fallback only
 * once it is needed.
 */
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
  private final Function<Property, List<Property>> extensionSources;
  private final Resources resources;
  private final ImageListener listener;
  private final IndexedList textures;
  private final IndexedList samplers;
  private final IndexedList images;
  private final Map<Integer, Task<Image>> sentFor = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, List<Property>> fallbacks = new HashMap<>();
  private final List<Problem> missing = new ArrayList<>();

  public record Source(int image, Sampler sampler) {}

  /** {@code extensionSources} gives the images that a texture's extensions name, the best first. */
  public Textures(
      Property root,
      Buffers buffers,
      Resources resources,
      Function<Property, List<Property>> extensionSources,
      ImageListener listener,
      Cancellation cancellation) {
    this.buffers = buffers;
    this.extensionSources = extensionSources;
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
    List<Property> candidates = new ArrayList<>(extensionSources.apply(texture));
    candidates.add(texture.get("source"));
    candidates.removeIf(candidate -> !candidate.exists());
    if (candidates.isEmpty()) {
      texture.repaired(
          "has no image in a format that Vitrine reads", "The material is drawn without it");
      return null;
    }
    int image = candidates.remove(0).indexInto(images);
    if (!candidates.isEmpty()) {
      fallbacks.putIfAbsent(image, candidates);
    }
    Property sampler = texture.get("sampler");
    return new Source(
        image, sampler.exists() ? readSampler(samplers.follow(sampler)) : Sampler.TRILINEAR_REPEAT);
  }

  public void sendFor(int index) {
    if (sentFor.containsKey(index)) {
      return;
    }
    List<Property> others = fallbacks.getOrDefault(index, List.of());
    Resources.Resource file = open(images.at(index));
    names.put(index, file.name());
    sentFor.put(
        index,
        withFallbacks(file, others)
            .recover(failure -> replaceMissing(file.name(), failure.problem(), others))
            .map(
                image -> {
                  if (image.file() != null && !cancellation.isCancelled()) {
                    listener.arrived(index, image);
                  }
                  return image;
                }));
  }

  /**
   * Every image of the file; at once if it is progressive, with those that are {@link
   * Image#isAwaited awaited}. Warns of the missing ones only now, when the model is known to show.
   */
  public Task<List<Image>> finish(Warnings warnings) {
    List<Task<Image>> all = new ArrayList<>();
    for (int index = 0; index < images.size(); index++) {
      Task<Image> image = sentFor.get(index);
      all.add(image != null ? image : Task.of(absent(index)));
    }
    Task<List<Image>> whole =
        Task.all(all)
            .map(
                arrived -> {
                  missing.forEach(problem -> warnings.warn(problem.code(), problem.message()));
                  return arrived;
                });
    return resources.files().isProgressive() ? Task.of(asTheyStand(all)) : whole;
  }

  /** Images that name one file are one, awaited or not, and so share a texture. */
  private List<Image> asTheyStand(List<Task<Image>> all) {
    Map<String, Image> awaited = new HashMap<>();
    List<Image> standing = new ArrayList<>();
    for (Task<Image> image : all) {
      standing.add(
          image.isEnded()
              ? image.result()
              : awaited.computeIfAbsent(
                  names.get(standing.size()), name -> new Image(name, null, null, image)));
    }
    return standing;
  }

  private Resources.Resource open(Property image) {
    Property view = image.get("bufferView");
    if (!view.exists() && image.get("uri").exists()) {
      return resources.openImage(image);
    }
    String name = resources.nameOfEmbedded(image);
    return new Resources.Resource(
        name,
        view.exists()
            ? buffers.view(view).bytes().then(resources.files()::whenThere)
            : Task.failed(
                new Failure(ProblemCode.IMAGE_MISSING, name + " has neither a file nor data.")));
  }

  private Task<Image> withFallbacks(Resources.Resource file, List<Property> others) {
    return file.bytes()
        .map(
            bytes ->
                new Image(file.name(), bytes, others.isEmpty() ? null : () -> firstOf(others)));
  }

  /** The first of these images that can be had. */
  private Task<Image> firstOf(List<Property> references) {
    if (references.isEmpty()) {
      return Task.failed(new Failure(ProblemCode.IMAGE_MISSING, "No fallback can be had."));
    }
    List<Property> others = new ArrayList<>(references);
    Property first = others.remove(0);
    return Task.attempt(() -> withFallbacks(open(images.follow(first)), others))
        .recover(failure -> firstOf(others));
  }

  /** A blocked download keeps its own code, so that a host can offer to allow it. */
  private Task<Image> replaceMissing(String name, Problem cause, List<Property> others) {
    ProblemCode code =
        cause.code() == ProblemCode.REMOTE_BLOCKED ? cause.code() : ProblemCode.IMAGE_MISSING;
    return firstOf(others)
        .recover(none -> Task.of(new Image(name, null)))
        .map(
            image -> {
              String message =
                  image.file() != null
                      ? image.takesOverAfter(cause.message())
                      : "The model is shown without one of its textures. " + cause.message();
              missing.add(new Problem(code, message));
              return image;
            });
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
