package dev.vitrine.viewer;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Image;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.export.Assembly;
import dev.vitrine.format.ImportContext;
import dev.vitrine.format.ModelFormat;
import dev.vitrine.gltf.texture.ImageListener;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.texture.EarlyDecodes;
import dev.vitrine.scene.Model;
import dev.vitrine.vfs.ModelCatalog;
import dev.vitrine.vfs.ModelFiles;
import dev.vitrine.vfs.Transfer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attempt to get from a source to a {@link LoadedModel}. Once cancelled it is silent. */
final class Load {
  /** The rest of the progress bar is for decoding and the first frame. */
  private static final double DOWNLOAD_SHARE = 0.85;

  private final Services services;
  private final Host host;
  private final Cancellation cancellation = new Cancellation();
  private final boolean withCredentials;
  private final boolean progressive;
  private final Task<Task.Done> downloaded = new Task<>();
  private Source source;
  private List<String> models = List.of();
  private boolean lackedFiles;

  Load(Source source, boolean withCredentials, boolean progressive, Services services, Host host) {
    this.source = source;
    this.withCredentials = withCredentials;
    // Several models are merged, which takes all of each.
    this.progressive = progressive && source.layout().isEmpty();
    this.services = services;
    this.host = host;
  }

  Source source() {
    return source;
  }

  /** The models that the source holds, once it has been opened. */
  List<String> models() {
    return models;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  /** Ends when the last file is there, which for a progressive load is after the model is made. */
  Task<Task.Done> downloaded() {
    return downloaded;
  }

  /**
   * Files that hold no model are taken as the rest of the {@code earlier} load, if that lacked
   * some.
   */
  Task<LoadedModel> run(@Nullable Load earlier, RenderSettings renderSettings) {
    Source incomplete =
        earlier != null && earlier.lackedFiles && earlier.source.url() == null
            ? earlier.source
            : null;
    Transfer transfer =
        new Transfer(
            this::warn,
            fraction -> host.progressed(fraction * DOWNLOAD_SHARE),
            cancellation,
            withCredentials,
            source.remoteAllowed());
    transfer.setProgressive(progressive);
    EarlyDecodes images = new EarlyDecodes(services.images());
    cancellation.onCancel(
        () -> {
          images.end();
          downloaded.fail(
              new Failure(
                  ProblemCode.NETWORK_FAILED,
                  "The model was not downloaded in full. Open it again."));
        });
    Task<ModelCatalog> found =
        Task.attempt(() -> open(transfer))
            .recover(
                failure -> {
                  ProblemCode code = failure.problem().code();
                  if (incomplete == null
                      || source.url() != null
                      || (code != ProblemCode.NO_MODEL && code != ProblemCode.NOT_A_MODEL)) {
                    return Task.failed(failure);
                  }
                  source = incomplete.completedBy(source.files());
                  return open(transfer);
                });
    Task<LoadedModel> loaded =
        found
            .then(
                catalog -> {
                  models = catalog.models();
                  return catalog.open(
                      source.model() != null ? source.model() : models.get(0), transfer);
                })
            .then(files -> source.layout().isEmpty() ? Task.of(files) : assemble(files, transfer))
            .then(files -> services.scheduler().inOwnTurn(files, cancellation))
            .then(files -> read(files, images))
            .then(
                opened -> {
                  followRest(opened.asset(), transfer);
                  return services.scheduler().inOwnTurn(opened, cancellation);
                })
            .then(opened -> bringToLife(opened, images, renderSettings))
            .then(made -> services.scheduler().inOwnTurn(made, cancellation));
    loaded.listen(
        made -> {}, failure -> lackedFiles |= failure.problem().code() == ProblemCode.MISSING_FILE);
    return loaded;
  }

  private Task<ModelCatalog> open(Transfer transfer) {
    String url = source.url();
    return url != null
        ? services.files().openUrl(url, transfer)
        : services.files().openFiles(source.files(), transfer);
  }

  private Task<ModelFiles> assemble(ModelFiles first, Transfer transfer) {
    List<Task<ModelFiles>> all = new ArrayList<>();
    for (Message model : source.layout()) {
      all.add(
          all.isEmpty()
              ? Task.of(first)
              : services
                  .files()
                  .openUrl(model.text("url"), transfer)
                  .then(catalog -> catalog.open(catalog.models().get(0), transfer)));
    }
    return Task.all(all)
        .then(files -> Assembly.run(services.parts(), files, source.layout(), cancellation));
  }

  private Task<ModelFormat.Opened> read(ModelFiles files, EarlyDecodes images) {
    return host.graphics()
        .then(
            graphics -> {
              ImageListener early = (index, image) -> images.start(image, graphics.textureMemory());
              return services
                  .formats()
                  .open(
                      files, new ImportContext(services.parts(), early, this::warn, cancellation));
            });
  }

  private void followRest(Asset asset, Transfer transfer) {
    List<Task<Image>> images = new ArrayList<>();
    asset.images().forEach(image -> images.add(image.whenThere()));
    transfer
        .rest()
        .then(whole -> Task.all(images))
        .listen(all -> downloaded.complete(Task.Done.DONE), downloaded::fail);
  }

  private Task<LoadedModel> bringToLife(
      ModelFormat.Opened opened, EarlyDecodes images, RenderSettings renderSettings) {
    return Model.make(opened.asset(), services.effects(), services.scheduler(), cancellation)
        .map(
            model -> {
              model.setOwnBasis(opened.basis());
              return new LoadedModel(
                  model, opened.gltf(), downloaded, images, services, host, renderSettings);
            });
  }

  private void warn(ProblemCode code, String message) {
    lackedFiles |=
        code == ProblemCode.IMAGE_MISSING
            || code == ProblemCode.MISSING_FILE
            || code == ProblemCode.REMOTE_BLOCKED;
    if (!cancellation.isCancelled()) {
      host.warned(new Problem(code, message));
    }
  }
}
