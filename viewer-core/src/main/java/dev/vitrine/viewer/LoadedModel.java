package dev.vitrine.viewer;

import dev.vitrine.animation.Animator;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.export.Export;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageUsage;
import dev.vitrine.image.Ktx2Preview;
import dev.vitrine.inspect.Outline;
import dev.vitrine.inspect.Picker;
import dev.vitrine.material.Material;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.render.texture.EarlyDecodes;
import dev.vitrine.render.texture.TextureLoader;
import dev.vitrine.scene.Model;
import dev.vitrine.usdz.Usdz;
import dev.vitrine.vfs.ModelFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A model that has been read, with its animation and its place on the GPU. It outlives a lost
 * context.
 */
public final class LoadedModel {
  private final Model model;
  private final Animator animator;
  private final ModelFiles files;
  private final Task<Task.Done> downloaded;
  private final Picker picker;
  private final Services services;
  private final Host host;
  private final RenderSettings renderSettings;
  private final Task<Task.Done> firstUpload = new Task<>();
  private final EarlyDecodes images;
  private final TextureOwner textureOwner = new TextureOwner();
  private final Map<Image, Pixels> painted = new HashMap<>();
  private @Nullable GpuResidency residency;
  private @Nullable Renderer renderer;
  private @Nullable Outline outline;
  private Runnable onChange = () -> {};
  private Runnable onComplete = () -> {};
  private int uploads;
  private boolean complete;

  LoadedModel(
      Model model,
      ModelFiles files,
      Task<Task.Done> downloaded,
      EarlyDecodes images,
      Services services,
      Host host,
      RenderSettings renderSettings) {
    this.model = model;
    this.animator = new Animator(model, host);
    this.files = files;
    this.downloaded = downloaded;
    this.picker = new Picker(model);
    picker.setSplats(this::castAtSplats);
    this.images = images;
    this.services = services;
    this.host = host;
    this.renderSettings = renderSettings;
  }

  public Model model() {
    return model;
  }

  public Animator animator() {
    return animator;
  }

  public ModelFiles files() {
    return files;
  }

  /**
   * Ends when the files are whole. Those of a progressive load are not at first, or ever if it is
   * given up.
   */
  public Task<Task.Done> downloaded() {
    return downloaded;
  }

  /** One file packed from the model's, with the edits that it has at this moment. */
  public Task<Bytes> export(Message options) {
    return downloaded.then(whole -> Export.run(services.parts(), files, model, options));
  }

  /** A USDZ of what the model shows at this moment. */
  public Task<Bytes> exportUsdz(int maxTextureSize, boolean onWall) {
    return downloaded.then(
        whole -> Usdz.run(services.parts(), model, services.images(), maxTextureSize, onWall));
  }

  public Ktx2Preview ktx2Preview() {
    return new Ktx2Preview(services.images());
  }

  public Picker picker() {
    return picker;
  }

  public Outline outline() {
    if (outline == null) {
      outline = new Outline(model);
    }
    return outline;
  }

  public int drawCalls() {
    return renderer == null ? 0 : renderer.drawCalls();
  }

  public double gpuBytes() {
    return renderer == null ? 0 : renderer.gpuBytes();
  }

  /** As {@link Model#setSurface}, for a surface with the same maps. */
  public void setSurface(int material, Surface surface) {
    Material before = model.materials().get(material).material();
    model.setSurface(material, surface);
    retire(before);
  }

  /**
   * As {@link Model#setMap}, once the image is decoded. If that fails, the material stays as it
   * was.
   */
  public Task<Task.Done> setMap(
      int material, SurfaceMap map, @Nullable Image image, @Nullable TextureUse reading) {
    SurfaceMaterial surface = model.materials().get(material);
    boolean seeThrough =
        map == SurfaceMap.BASE_COLOR && surface.surface().coverage() != Surface.Coverage.OPAQUE;
    boolean mipmapped = reading == null || reading.sampler().mipmap() != null;
    ImageUsage usage = new ImageUsage(map.isSrgb(), !map.isSrgb(), mipmapped, seeThrough);
    return host.graphics()
        .then(
            graphics ->
                residency == null || image == null
                    ? Task.done()
                    : residency.textures().add(image, usage))
        .then(
            added -> {
              Material before = surface.material();
              model.setMap(material, map, image, reading);
              retire(before);
              // This finds the image there, unless the context was lost meanwhile.
              return residency == null
                  ? Task.done()
                  : residency.textures().load(List.of(surface.material()));
            });
  }

  /** Shows pixels, such as a canvas has, wherever a map reads an image that has no file. */
  public void paint(Image image, Pixels pixels) {
    if (residency != null) {
      residency.textures().paint(image, pixels, model.drawnMaterials());
    }
    painted.put(image, pixels);
  }

  private double[] castAtSplats(Vector3dc origin, Vector3dc direction, double near, double far) {
    SplatStore splats = renderer == null ? null : renderer.splats();
    return splats == null ? new double[0] : splats.cast(origin, direction, near, far);
  }

  /** Frees what only this material needed, if another has taken its place. */
  private void retire(Material material) {
    List<Material> drawn = model.drawnMaterials();
    if (residency != null && !drawn.contains(material)) {
      residency.renderer().materials().forget(material);
      for (Material.ImageUse use : material.images().values()) {
        if (residency.textures().release(use.image(), drawn)) {
          painted.remove(use.image());
        }
      }
    }
  }

  /** Whether another model is on its way to take its place, and has first call on the memory. */
  void setLeaving(boolean leaving) {
    textureOwner.leaving = leaving;
  }

  /** Hears when the model's picture has changed with no one asking. */
  void onRepaint(Runnable listener) {
    onChange = listener;
  }

  /** Hears when it has become {@link #isComplete complete}. */
  void onComplete(Runnable listener) {
    onComplete = listener;
  }

  /** Whether its files are whole, and every texture is on the GPU. */
  boolean isComplete() {
    return complete;
  }

  /** Null until all of the model is on the GPU, or its shape if images are still downloading. */
  @Nullable Renderer renderer() {
    return renderer;
  }

  /** Takes the model to the host's device. The task ends the first time that this succeeds. */
  Task<Task.Done> upload() {
    int upload = ++uploads;
    host.graphics()
        .then(
            graphics -> {
              if (upload != uploads) {
                return new Task<Renderer>();
              }
              GpuResidency resident =
                  new GpuResidency(
                      graphics, model, renderSettings, images, textureOwner, services.scheduler());
              residency = resident;
              Task<Task.Done> splats =
                  resident
                      .renderer()
                      .uploadSplats(services.parts(), textureOwner, () -> onChange.run());
              Task<Task.Done> whole = downloaded.then(files -> resident.textured());
              whole.listen(done -> completeUpload(upload), failure -> {});
              // With nothing left to download, a moment without textures would only be a flicker.
              return splats
                  .then(packed -> resident.linked())
                  .then(done -> downloaded.isEnded() ? whole.ended() : Task.done())
                  .map(done -> resident.renderer());
            })
        .listen(
            ready -> {
              if (upload == uploads) {
                renderer = ready;
                painted.forEach(this::paint);
                firstUpload.complete(Task.Done.DONE);
                host.requestFrame();
              }
            },
            firstUpload::fail);
    return firstUpload;
  }

  private void completeUpload(int upload) {
    if (upload == uploads) {
      complete = true;
      onComplete.run();
    }
  }

  /** Frees all that the model holds on the GPU. */
  void releaseGpu() {
    uploads++;
    complete = false;
    images.end();
    if (residency != null) {
      residency.dispose();
    }
    residency = null;
    renderer = null;
  }

  private final class TextureOwner implements TextureLoader.Owner {
    private final Set<String> said = new HashSet<>();
    private boolean leaving;

    /** What is wrong with an image is not said again after a lost context. */
    @Override
    public void warn(ProblemCode code, String message) {
      if (said.add(message)) {
        host.warned(new Problem(code, message));
      }
    }

    @Override
    public boolean isLeaving() {
      return leaving;
    }

    @Override
    public void textureChanged() {
      if (renderer != null) {
        renderer.texturesChanged();
        onChange.run();
      }
    }
  }
}
