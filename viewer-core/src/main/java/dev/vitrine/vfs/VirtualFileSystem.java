package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.List;

/** The one way in for bytes: links, dropped files, folders and archives all end as a catalog. */
public final class VirtualFileSystem {
  private final KnownModels known;
  private final Platform platform;

  /** Takes the signatures of all that counts as a model, the preferred format first. */
  public VirtualFileSystem(List<ModelSignature> formats, Platform platform) {
    this.known = new KnownModels(formats);
    this.platform = platform;
  }

  /** One plain file, such as an environment. The URL may be relative to the page. */
  public Task<Bytes> download(String url, Transfer transfer) {
    return Download.of(url, platform, transfer)
        .map(file -> Format.requireRealFile(Uris.shown(url), file.body()));
  }

  public Task<ModelCatalog> openUrl(String url, Transfer transfer) {
    transfer.expectMore(true);
    return Download.of(url, platform, transfer, transfer.isProgressive())
        .then(
            received -> {
              LocalFile file = LocalFile.of(fileName(received.url()), received.body());
              ModelCatalog.Link link = new ModelCatalog.Link(file.path(), received.url());
              return ModelSearch.of(List.of(file), known, platform, transfer)
                  .map(found -> new ModelCatalog(found, link, known, platform));
            });
  }

  /** Where two files have the same path the later one counts, so a second drop can mend a first. */
  public Task<ModelCatalog> openFiles(List<LocalFile> files, Transfer transfer) {
    return ModelSearch.of(files, known, platform, transfer)
        .map(found -> new ModelCatalog(found, null, known, platform));
  }

  private String fileName(String url) {
    String path = Uris.isWeb(url) ? Uris.unescape(Uris.withoutQuery(url), platform.unicode()) : "";
    String name = FilePaths.name(FilePaths.normalize(path));
    return name.isEmpty() ? "model" : name;
  }
}
