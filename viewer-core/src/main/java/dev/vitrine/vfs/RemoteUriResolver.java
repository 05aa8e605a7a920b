package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;

/**
 * The files beside a model on its server. A server cannot be searched, so the few addresses that a
 * URI may mean are tried in turn.
 */
final class RemoteUriResolver implements UriResolver {
  private final String base;
  private final Platform platform;
  private final Transfer transfer;

  private record Attempt(String url, boolean guess) {}

  /** The base is the model's address after any redirects. */
  RemoteUriResolver(String base, Platform platform, Transfer transfer) {
    this.base = base;
    this.platform = platform;
    this.transfer = transfer;
  }

  @Override
  public boolean lacks(String uri) {
    return attempts(uri).isEmpty();
  }

  @Override
  public Task<Bytes> read(String uri) {
    List<Attempt> attempts = attempts(uri);
    if (attempts.isEmpty()) {
      return Task.failed(
          new Failure(
              ProblemCode.MISSING_FILE,
              Uris.shown(uri)
                  + " is missing: the model's link has no folder to look in. Use a GLB, or open all its files together."));
    }
    Task<Bytes> first = fetch(uri, attempts.get(0));
    Task<Bytes> outcome = first;
    for (int i = 1; i < attempts.size(); i++) {
      Attempt next = attempts.get(i);
      // If no attempt succeeds, the failure worth telling is that of the address in the model.
      outcome =
          outcome.recover(
              failure -> isAbsence(failure) ? fetch(uri, next).recover(other -> first) : first);
    }
    return outcome;
  }

  private Task<Bytes> fetch(String uri, Attempt attempt) {
    return Download.of(attempt.url(), platform, transfer)
        .map(
            file -> {
              // Hosts of single-page apps answer any unknown path with their page.
              if (Format.of(FileHead.of(file.body())) == Format.WEB_PAGE) {
                throw new Failure(
                    ProblemCode.NOT_FOUND,
                    Uris.shown(attempt.url())
                        + " was not found: the server sent a web page in its place. Upload the file beside the model.");
              }
              if (attempt.guess()) {
                UriResolver.warnOfGuess(uri, Uris.shown(attempt.url()), transfer);
              }
              return file.body();
            });
  }

  private static boolean isAbsence(Failure failure) {
    ProblemCode code = failure.problem().code();
    return code == ProblemCode.NOT_FOUND
        || code == ProblemCode.ACCESS_DENIED
        || code == ProblemCode.HTTP_ERROR;
  }

  private List<Attempt> attempts(String uri) {
    List<Attempt> attempts = new ArrayList<>();
    boolean onDisk = Uris.isDiskPath(uri);
    if (!onDisk && !Uris.scheme(uri).isEmpty()) {
      attempts.add(new Attempt(uri, false));
      return attempts;
    }
    if (!Uris.isWeb(base)) {
      return attempts;
    }
    String path = escapeStrays(uri);
    if (!onDisk) {
      add(attempts, path, false);
      if (path.indexOf('?') < 0 && !path.startsWith("//")) {
        // A signed link's token often covers the whole folder.
        add(attempts, path + Uris.query(base), false);
      }
      add(attempts, escapeStrays(uri.replace("%", "%25")), false);
      add(attempts, escapeStrays(Uris.before(uri, '#')), false);
    }
    String name = "./" + FilePaths.name(Uris.before(path, '?'));
    add(attempts, name, true);
    if (onDisk) {
      add(attempts, FilePaths.name(FilePaths.normalize(FilePaths.folder(path))) + "/" + name, true);
    }
    String plain = Uris.unescape(onDisk ? name : path, platform.unicode());
    add(attempts, escapeStrays(platform.unicode().fold(plain)), true);
    return attempts;
  }

  private void add(List<Attempt> attempts, String reference, boolean guess) {
    String url = platform.network().resolve(base, reference);
    // A guess never leaves the model's server.
    if (url == null || (guess && !Uris.origin(url).equals(Uris.origin(base)))) {
      return;
    }
    for (Attempt attempt : attempts) {
      if (attempt.url().equals(url)) {
        return;
      }
    }
    attempts.add(new Attempt(url, guess));
  }

  /** Makes a file's name safe as a URL, leaving the escapes that it has already. */
  private static String escapeStrays(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < uri.length(); i++) {
      char c = uri.charAt(i);
      if (c == '#') {
        escaped.append("%23");
      } else if (c == '%' && Uris.escapeAt(uri, i) < 0) {
        escaped.append("%25");
      } else {
        escaped.append(c == '\\' ? '/' : c);
      }
    }
    return escaped.toString();
  }
}
