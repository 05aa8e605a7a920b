package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** The other files of a drop or an archive. */
final class LocalUriResolver implements UriResolver {
  private final LocalFile model;
  private final FileIndex index;
  private final boolean remoteAllowed;
  private final Platform platform;
  private final Transfer transfer;

  LocalUriResolver(
      LocalFile model,
      FileIndex index,
      boolean remoteAllowed,
      Platform platform,
      Transfer transfer) {
    this.model = model;
    this.index = index;
    this.remoteAllowed = remoteAllowed;
    this.platform = platform;
    this.transfer = transfer;
  }

  @Override
  public boolean lacks(String uri) {
    return !isAddress(uri) && index.find(model, uri) == null;
  }

  @Override
  public Task<Bytes> read(String uri) {
    if (isAddress(uri) && (remoteAllowed || !Uris.isWeb(uri))) {
      return Download.of(uri, platform, transfer).map(Network.Received::body);
    }
    FileIndex.Match match = index.find(model, uri);
    if (match == null) {
      return Task.failed(Uris.isWeb(uri) ? blocked(uri) : missing(uri));
    }
    if (!match.exact()) {
      UriResolver.warnOfGuess(uri, match.file().path(), transfer);
    }
    return transfer.read(match.file());
  }

  private static boolean isAddress(String uri) {
    return Uris.isWeb(uri) || Uris.scheme(uri).equals("blob");
  }

  private Failure missing(String uri) {
    return new Failure(
        ProblemCode.MISSING_FILE,
        Uris.shown(Uris.unescape(uri, platform.unicode()))
            + " is missing: "
            + FilePaths.name(model.path())
            + " needs it, and it is not among the files that you opened. Drop it here to complete the model.");
  }

  private Failure blocked(String uri) {
    return new Failure(
        ProblemCode.REMOTE_BLOCKED,
        FilePaths.name(model.path())
            + " asks for "
            + Uris.shown(uri)
            + ", and a dropped model makes no request unless you agree. Allow the download, or drop that file here.");
  }
}
