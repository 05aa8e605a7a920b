package dev.vitrine.convert.bake;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes one of glTF's maps out of those that another format keeps apart. It makes one at a time,
 * since pixels take much memory.
 */
public final class MapBaker {
  public static final int MAX_MAPS = 256;
  private static final int LONGEST_SIDE = 4096;
  private static final double MAX_SOURCE_PIXELS = 1 << 28;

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
    /** It may draw in them. Null if the first one's file will do as it is. */
    @Nullable Raster apply(List<Raster> sources);
  }

  /**
   * A map that has been made.
   *
   * @param clearShare the share of its pixels that are not opaque
   * @param veiledShare the share that are neither nearly clear nor nearly opaque
   */
  public record Baked(Texture texture, double clearShare, double veiledShare) {}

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

  private Task<List<Raster>> decode(List<Texture> sources, List<Bytes> read) {
    int width = 1;
    int height = 1;
    for (int i = 0; i < read.size(); i++) {
      ImageSize size = ImageSummary.of(read.get(i)).size();
      double pixels = (double) size.width() * size.height();
      if (pixels <= 0 || pixels > MAX_SOURCE_PIXELS) {
        throw new Failure(
            ProblemCode.IMAGE_UNREADABLE,
            sources.get(i).uri()
                + " is damaged, too large or of another kind. Save it as PNG or JPEG.");
      }
      width = Math.min(Math.max(width, size.width()), LONGEST_SIDE);
      height = Math.min(Math.max(height, size.height()), LONGEST_SIDE);
    }
    List<Task<Raster>> decoded = new ArrayList<>();
    for (int i = 0; i < read.size(); i++) {
      decoded.add(codec.decode(sources.get(i).uri(), read.get(i), width, height));
    }
    return Task.all(decoded);
  }

  private Task<Baked> make(Order order, List<Raster> sources) {
    Texture first = order.sources().get(0);
    Raster made = order.recipe().apply(sources);
    Raster shown = made != null ? made : sources.get(0);
    double clear = (double) shown.countAlpha(0, 254) / shown.pixels();
    double veiled = (double) shown.countAlpha(16, 239) / shown.pixels();
    Function<Bytes, Texture> embedding = png -> new Texture(first.uri(), png, first.layout());
    return (made == null ? Task.of(first) : codec.toPng(made).map(embedding))
        .map(texture -> new Baked(texture, clear, veiled));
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
