package dev.vitrine.vfs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the address of a page about a file, which is what people copy, into the file's own. */
final class ShareLinks {
  private static final String GITHUB_RAW = "https://raw.githubusercontent.com";

  private ShareLinks() {}

  static String toFile(String url) {
    if (!Uris.isWeb(url)) {
      return url;
    }
    String origin = Uris.origin(url);
    String host = origin.substring(origin.indexOf("//") + 2);
    String path = Uris.withoutQuery(url).substring(origin.length());
    List<String> segments = FilePaths.segments(path);
    switch (host.startsWith("www.") ? host.substring("www.".length()) : host) {
      case "github.com" -> {
        if (segments.size() > 4 && List.of("blob", "raw").contains(segments.remove(2))) {
          return GITHUB_RAW + "/" + String.join("/", segments);
        }
      }
      case "dropbox.com" -> {
        if (path.startsWith("/s/") || path.startsWith("/scl/fi/")) {
          return "https://dl.dropboxusercontent.com"
              + path
              + Uris.query(url).replace("dl=0", "dl=1");
        }
      }
      default -> {}
    }
    return url;
  }

  /** Where GitHub keeps the file for which it gave a Git LFS pointer; null for another host. */
  static @Nullable String largeFileStore(String url) {
    return Uris.origin(url).equals(GITHUB_RAW)
        ? "https://media.githubusercontent.com/media" + url.substring(GITHUB_RAW.length())
        : null;
  }
}
