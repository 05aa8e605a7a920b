package dev.vitrine.convert.bake;

import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.image.raster.Png;
import dev.vitrine.image.raster.Raster;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes one of glTF's maps out of those that another format keeps apart. It makes one at a time,
 * since pixels take much memory.
 */
public final class MapBaker {
  private static final int MAX_MAPS = 256;
  private static final int LONGEST_SIDE = 4096;

  /** How far from clear or opaque JPEG may move a level. */
  private static final int ALPHA_NOISE = 8;

  private static final double EDGE_SHARE = 0.1;

  private final ModelFiles files;
  private final ImageCodec codec;
  private final Warnings warnings;
  private final Map<Order, Task<Baked>> orders = new HashMap<>();
  private Task<Task.Done> queue = Task.done();

  /**
   * What to make of some pictures, which are all of one size. It is equal to another that makes the
   * same.
   */
  public interface Recipe {
    /** Null if the first one's file will do as it is. */
    @Nullable Raster apply(List<Raster> sources);
  }

  /** A map that has been made, and what its alpha would do as a base colour's. */
  public record Baked(Texture texture, Coverage coverage) {}

  private record Order(List<Texture> sources, Recipe recipe) {}

  public MapBaker(ModelFiles files, ImageCodec codec, Warnings warnings) {
    this.files = files;
    this.codec = codec;
    this.warnings = warnings;
  }

  /**
   * The map lies as the first source does. If it cannot be made there is a warning, and it is never
   * used.
   */
  public void bake(List<Texture> sources, Recipe recipe, Consumer<Baked> use) {
    Order order = new Order(sources, recipe);
    Task<Baked> map = orders.get(order);
    if (map == null) {
      map = orders.size() < MAX_MAPS ? enqueue(order) : refuse();
      orders.put(order, map);
    }
    map.listen(use, failure -> {});
  }

  /** Ends when all that has been asked for is made and used. */
  public Task<Task.Done> finish() {
    List<Task<Task.Done>> ends = new ArrayList<>();
    orders
        .values()
        .forEach(map -> ends.add(map.map(baked -> Task.Done.DONE).recover(failure -> Task.done())));
    return Task.all(ends).map(all -> Task.Done.DONE);
  }

  private Task<Baked> enqueue(Order order) {
    List<Task<Bytes>> reads = new ArrayList<>();
    order.sources().forEach(source -> reads.add(files.read(source.uri())));
    Task<Baked> map =
        queue
            .then(turn -> Task.all(reads))
            .then(read -> decode(order.sources(), read))
            .then(sources -> make(order, sources));
    queue = map.map(baked -> Task.Done.DONE).recover(this::warnOf);
    return map;
  }

  private Task<Baked> refuse() {
    String message =
        files.name()
            + " has more than the limit of "
            + MAX_MAPS
            + " maps that must be made from others. The rest are left out.";
    if (orders.size() == MAX_MAPS) {
      warnings.warn(ProblemCode.MODEL_REPAIRED, message);
    }
    return Task.failed(new Failure(ProblemCode.MODEL_TOO_LARGE, message));
  }

  /** Brings all to the size of the largest. */
  private Task<List<Raster>> decode(List<Texture> sources, List<Bytes> read) {
    List<EncodedImage> images = new ArrayList<>();
    int width = 1;
    int height = 1;
    for (int i = 0; i < read.size(); i++) {
      images.add(EncodedImage.read(sources.get(i).uri(), read.get(i)));
      width = Math.max(width, images.get(i).size().width());
      height = Math.max(height, images.get(i).size().height());
    }
    ImageSize size = new ImageSize(Math.min(width, LONGEST_SIDE), Math.min(height, LONGEST_SIDE));
    List<Task<Raster>> decoded = new ArrayList<>();
    images.forEach(
        image -> decoded.add(codec.decode(image, size).map(raster -> raster.resized(size))));
    return Task.all(decoded);
  }

  private Task<Baked> make(Order order, List<Raster> sources) {
    Texture first = order.sources().get(0);
    Raster made = order.recipe().apply(sources);
    Coverage coverage = coverageOf(made != null ? made : sources.get(0));
    return made == null
        ? Task.of(new Baked(first, coverage))
        : Png.encode(made, codec)
            .map(png -> new Baked(new Texture(first.uri(), png, first.layout()), coverage));
  }

  /**
   * A cut-out, such as a leaf, has holes, and little else that is not opaque but their soft edges.
   */
  private static Coverage coverageOf(Raster map) {
    byte[] rgba = map.rgba();
    int holes = 0;
    int veiled = 0;
    for (int at = Raster.ALPHA; at < rgba.length; at += 4) {
      int alpha = rgba[at] & 0xff;
      holes += alpha < ALPHA_NOISE ? 1 : 0;
      veiled += alpha >= ALPHA_NOISE && alpha <= 255 - ALPHA_NOISE ? 1 : 0;
    }
    if (holes + veiled == 0) {
      return Coverage.OPAQUE;
    }
    return holes > 0 && veiled < EDGE_SHARE * rgba.length / 4 ? Coverage.MASK : Coverage.BLEND;
  }

  /** A blocked download keeps its own code, so that a host can offer to allow it. */
  private Task<Task.Done> warnOf(Failure failure) {
    ProblemCode code = failure.problem().code();
    warnings.warn(
        code == ProblemCode.REMOTE_BLOCKED || code == ProblemCode.IMAGE_UNREADABLE
            ? code
            : ProblemCode.IMAGE_MISSING,
        "The model is shown without one of its textures. " + failure.problem().message());
    return Task.done();
  }
}
