package dev.vitrine.render.texture;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.ImageUsage;
import dev.vitrine.material.Material;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the textures of one model at the sizes that the {@link TextureBudget} grants. An image is
 * decoded again whenever its size changes, and its pixels are freed once they are uploaded.
 */
public final class TextureLoader implements Resource {
  /** Below this a texture is too small to be worth a level. */
  private static final int SMALLEST_SIDE = 64;

  private final TextureMemory memory;
  private final ModelTextures textures;
  private final EarlyDecodes decodes;
  private final Owner owner;
  private final TextureBudget.Tenant tenancy = new Tenancy();
  private final Map<Image, Entry> entries = new LinkedHashMap<>();
  private boolean warnedOfBudget;

  /** The model. */
  public interface Owner extends Warnings {
    /** Whether another is on its way to take its place. */
    boolean isLeaving();

    /** A texture that may be on show has come, or has changed its size. */
    void textureChanged();
  }

  public TextureLoader(
      TextureMemory memory, ModelTextures textures, EarlyDecodes decodes, Owner owner) {
    this.memory = memory;
    this.textures = textures;
    this.decodes = decodes;
    this.owner = owner;
    memory.budget.join(tenancy);
  }

  /**
   * Loads the images that are not there yet, awaited ones as they arrive. One that fails is a
   * warning.
   */
  public Task<Task.Done> load(List<Material> materials) {
    List<Task<Task.Done>> loads = new ArrayList<>();
    ModelTextures.usages(materials)
        .forEach(
            (image, usage) -> {
              if ((image.file() != null || image.isAwaited()) && !entries.containsKey(image)) {
                loads.add(enter(image, usage).recover(this::warnOf));
              }
            });
    memory.budget.share();
    return Task.all(loads)
        .then(all -> atGrantedSizes())
        .map(
            all -> {
              decodes.end();
              return Task.Done.DONE;
            });
  }

  /** Loads an image for a use that no material makes of it yet, or fails. */
  public Task<Task.Done> add(Image image, ImageUsage usage) {
    if (image.isAwaited()) {
      Entry awaited = entries.get(image);
      if (awaited != null) {
        awaited.usage = awaited.usage.and(usage);
      }
    }
    if (image.file() == null) {
      return Task.done();
    }
    Entry known = entries.get(image);
    if (known != null && known.usage.and(usage).equals(known.usage)) {
      return known.loaded;
    }
    Task<Task.Done> loaded = enter(image, known == null ? usage : known.usage.and(usage));
    loaded.listen(done -> {}, failure -> entries.remove(image));
    memory.budget.share();
    return loaded;
  }

  /** Gives an image that has no file its pixels, if one of the materials reads it. */
  public void paint(Image image, Pixels pixels, List<Material> materials) {
    ImageUsage usage = ModelTextures.usages(materials).get(image);
    if (usage != null) {
      ImageSize size = new ImageSize(pixels.width(), pixels.height());
      textures.put(image, pixels, size.within(memory.limits.maxTextureSize()), usage, true);
    }
  }

  /** Frees the textures of an image, and says so, unless one of the materials reads it. */
  public boolean release(Image image, List<Material> materials) {
    if (ModelTextures.usages(materials).containsKey(image)) {
      return false;
    }
    entries.remove(image);
    textures.remove(image);
    memory.budget.share();
    return true;
  }

  /** Ends the loads that are under way, with nothing more uploaded. */
  @Override
  public void dispose() {
    List<Entry> abandoned = new ArrayList<>(entries.values());
    entries.clear();
    decodes.end();
    memory.budget.leave(tenancy);
    abandoned.forEach(entry -> entry.loaded.complete(Task.Done.DONE));
  }

  private Task<Task.Done> enter(Image image, ImageUsage usage) {
    Entry entry = new Entry(image, usage);
    entries.put(image, entry);
    if (image.isAwaited()) {
      image.whenThere().listen(entry::arrive, entry.loaded::fail);
    } else {
      entry.open(image.present());
    }
    return entry.loaded;
  }

  /** An image that comes late may shrink those before it. */
  private Task<Task.Done> atGrantedSizes() {
    List<Task<Task.Done>> decoding = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (!entry.decoded.isEnded()) {
        decoding.add(entry.decoded.ended());
      }
    }
    return decoding.isEmpty() ? Task.done() : Task.all(decoding).then(all -> atGrantedSizes());
  }

  private Task<Task.Done> warnOf(Failure failure) {
    owner.warn(failure.problem().code(), failure.problem().message());
    return Task.done();
  }

  private void warnOfBudget(EncodedImage example, ImageSize size) {
    if (!warnedOfBudget && !owner.isLeaving()) {
      warnedOfBudget = true;
      owner.warn(
          ProblemCode.IMAGE_SCALED,
          "The textures on this page need more than the "
              + Math.round(memory.budget.bytes() / 1e6)
              + " MB that this device can spare, so the largest are scaled down: "
              + example.name()
              + " from "
              + example.size().describe()
              + " to "
              + size.describe()
              + " pixels, for one. Use smaller images, or KTX2 with mipmaps.");
    }
  }

  private final class Tenancy implements TextureBudget.Tenant {
    @Override
    public List<Entry> claims() {
      return new ArrayList<>(entries.values());
    }

    @Override
    public boolean isLeaving() {
      return owner.isLeaving();
    }

    @Override
    public void granted() {
      claims().forEach(Entry::update);
    }
  }

  /** One image, from its file or its fallback's to its textures. */
  private final class Entry implements TextureBudget.Claim {
    private final Image image;
    private final Task<Task.Done> loaded = new Task<>();
    private Task<Task.Done> decoded = Task.done();
    private ImageUsage usage;
    private Image source;
    private @Nullable EncodedImage encoded;
    private @Nullable ImageSize uploaded;
    private int lostLevels;
    private boolean busy;

    Entry(Image image, ImageUsage usage) {
      this.image = image;
      this.usage = usage;
      this.source = image;
    }

    @Override
    public double bytes(int lost) {
      if (encoded == null) {
        return 0;
      }
      ImageSize size = encoded.textureSize(memory.limits, lost);
      return ModelTextures.byteSize(
          size, encoded.plan(memory.limits, usage, size).format(), usage, encoded.hasAlpha());
    }

    @Override
    public int mostLostLevels() {
      return encoded == null ? 0 : encoded.size().halvingsTo(SMALLEST_SIDE);
    }

    @Override
    public void grant(int lost) {
      lostLevels = lost;
    }

    void open(Image candidate) {
      source = candidate;
      try {
        encoded = EncodedImage.read(candidate.name(), requireNonNull(candidate.file()));
      } catch (Failure failure) {
        fallBack(failure);
      }
    }

    void arrive(Image arrived) {
      if (isWanted() && arrived.file() != null) {
        open(arrived);
        memory.budget.share();
      } else {
        loaded.complete(Task.Done.DONE);
      }
    }

    void update() {
      EncodedImage file = encoded;
      if (file == null || busy || !isWanted() || grantedSize(file).equals(uploaded)) {
        return;
      }
      busy = true;
      ImageSize size = grantedSize(file);
      boolean freesMemory = uploaded != null && size.longestSide() < uploaded.longestSide();
      decoded =
          memory.decodes.run(
              file.decodedBytes(file.plan(memory.limits, usage, size)),
              freesMemory,
              () -> decode(file));
      decoded.listen(done -> settle(), this::fail);
    }

    private boolean isWanted() {
      return equals(entries.get(image));
    }

    private ImageSize grantedSize(EncodedImage file) {
      return file.textureSize(memory.limits, lostLevels);
    }

    private Task<Task.Done> decode(EncodedImage file) {
      ImageSize size = grantedSize(file);
      if (!isWanted() || size.equals(uploaded)) {
        return Task.done();
      }
      return decodes
          .take(source, file, file.plan(memory.limits, usage, size), memory)
          .then(pixels -> memory.inTurn(() -> upload(file, pixels, size)));
    }

    private void upload(EncodedImage file, Pixels pixels, ImageSize size) {
      if (isWanted()) {
        textures.put(image, pixels, size, usage, file.hasAlpha());
        if (uploaded == null) {
          file.warnOfChanges(memory.limits, owner);
        }
        owner.textureChanged();
        if (!size.equals(file.textureSize(memory.limits, 0))) {
          warnOfBudget(file, size);
        }
        uploaded = size;
      }
      pixels.close();
    }

    private void settle() {
      busy = false;
      loaded.complete(Task.Done.DONE);
      update();
    }

    /** If it is only another size that cannot be had, the texture stays as it is for good. */
    private void fail(Failure failure) {
      if (uploaded == null && isWanted()) {
        busy = false;
        fallBack(failure);
      }
    }

    private void fallBack(Failure failure) {
      encoded = null;
      Supplier<Task<Image>> fallback = source.fallback();
      if (fallback == null) {
        loaded.fail(failure);
        return;
      }
      fallback
          .get()
          .listen(
              next -> {
                if (isWanted()) {
                  owner.warn(
                      failure.problem().code(), next.takesOverAfter(failure.problem().message()));
                  open(next);
                  memory.budget.share();
                }
              },
              absent -> loaded.fail(failure));
    }
  }
}
