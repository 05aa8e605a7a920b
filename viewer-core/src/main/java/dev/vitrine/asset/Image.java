package dev.vitrine.asset;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An image file, still encoded: that is far smaller than its pixels, and is all that a lost context
 * or an export needs.
 *
 * @param name what to call it in a message
 * @param file null if it is unused, is painted by the host, or could not be had and has been warned
 *     of
 * @param fallback fetches the image to try if this one cannot be decoded; for one that is painted,
 *     a file of how it looks now
 * @param arrival for one that was still downloading when its model was read: what it then stands
 *     for
 */
public record Image(
    String name,
    @Nullable Bytes file,
    @Nullable Supplier<Task<Image>> fallback,
    @Nullable Task<Image> arrival) {
  public Image(String name, @Nullable Bytes file) {
    this(name, file, null);
  }

  public Image(String name, @Nullable Bytes file, @Nullable Supplier<Task<Image>> fallback) {
    this(name, file, fallback, null);
  }

  @Override
  public @Nullable Bytes file() {
    return present().file;
  }

  @Override
  public @Nullable Supplier<Task<Image>> fallback() {
    return present().fallback;
  }

  /** Whether its file is still on its way. */
  public boolean isAwaited() {
    return arrival != null && !arrival.isEnded();
  }

  /** What has arrived in its place, or itself. */
  public Image present() {
    return arrival != null && arrival.isEnded() ? arrival.result() : this;
  }

  public Task<Image> whenThere() {
    return arrival != null ? arrival : Task.of(this);
  }

  /** Itself, or what stands for it in a saved model if it is painted. */
  public Task<Image> withFile() {
    return file == null && fallback != null ? fallback.get() : whenThere();
  }

  /** The warning for when this image takes the place of one that failed. */
  public String takesOverAfter(String failure) {
    return failure + " Its fallback, " + name + ", is used in its place.";
  }
}
