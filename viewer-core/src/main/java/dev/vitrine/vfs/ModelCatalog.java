package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The models that a drop, an archive or a link holds. */
public final class ModelCatalog {
  private final List<LocalFile> models;
  private final FileIndex index;
  private final @Nullable Link link;
  private final KnownModels known;
  private final Platform platform;

  /** The downloaded file that everything came from: its path here, and its final address. */
  record Link(String path, String url) {}

  ModelCatalog(
      ModelSearch.Result found, @Nullable Link link, KnownModels known, Platform platform) {
    this.models = found.models();
    this.index = new FileIndex(found.files(), platform.unicode());
    this.link = link;
    this.known = known;
    this.platform = platform;
  }

  /** Their paths, the likeliest first. Never empty. */
  public List<String> models() {
    List<String> paths = new ArrayList<>();
    models.forEach(model -> paths.add(FilePaths.ofModel(model.path())));
    return paths;
  }

  public Task<ModelFiles> open(String model, Transfer transfer) {
    int position = models().indexOf(model);
    if (position < 0) {
      return Task.failed(
          new Failure(
              ProblemCode.NO_MODEL,
              "There is no model called "
                  + model
                  + " in what you opened. Choose one of those listed."));
    }
    LocalFile file = models.get(position);
    transfer.expectMore(true);
    // A download that is its own model has been counted already.
    boolean counted = isDownload(file) && !file.source().isCompressed();
    return (counted ? file.read(transfer.cancellation()) : transfer.read(file))
        .map(
            content -> {
              FileHead head = FileHead.of(content);
              ModelSignature.Verdict verdict = known.judge(head, model);
              if (verdict == null) {
                throw known.refusal(model, Format.of(head));
              }
              transfer.expectMore(known.signatures().get(verdict.index()).namesFiles());
              return new OpenModel(
                  FilePaths.name(model),
                  content,
                  resolver(file, transfer),
                  platform.scheduler(),
                  transfer,
                  transfer.isProgressive() && isDownload(file));
            });
  }

  private boolean isDownload(LocalFile file) {
    return link != null && link.path().equals(file.path());
  }

  private UriResolver resolver(LocalFile file, Transfer transfer) {
    return link != null && isDownload(file)
        ? new RemoteUriResolver(link.url(), platform, transfer)
        : new LocalUriResolver(
            file, index, link != null || transfer.remoteAllowed(), platform, transfer);
  }
}
