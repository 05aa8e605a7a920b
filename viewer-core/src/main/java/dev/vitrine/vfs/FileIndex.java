package dev.vitrine.vfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the file that a URI means among those of a drop. An exact match wins over any guess. */
final class FileIndex {
  private static final List<String> IMAGE_EXTENSIONS = List.of("png", "jpg", "jpeg", "webp");

  private final List<LocalFile> files;
  private final Unicode unicode;
  private final Map<String, LocalFile> byPath = new HashMap<>();
  private final Map<String, List<Candidate>> byFoldedName = new HashMap<>();

  record Match(LocalFile file, boolean exact) {}

  private record Candidate(LocalFile file, String path) {}

  FileIndex(List<LocalFile> files, Unicode unicode) {
    this.files = files;
    this.unicode = unicode;
    files.forEach(file -> file.aliases().forEach(alias -> byPath.put(alias, file)));
    files.forEach(file -> byPath.put(file.path(), file));
  }

  @Nullable Match find(LocalFile model, String uri) {
    List<String> spellings =
        List.of(Uris.unescape(uri, unicode), uri, Uris.unescape(Uris.withoutQuery(uri), unicode));
    List<String> homes = new ArrayList<>(model.aliases());
    homes.add(0, model.path());
    for (String spelling : spellings) {
      for (String home : homes) {
        LocalFile file = byPath.get(FilePaths.normalize(FilePaths.folder(home) + spelling));
        if (file != null) {
          return new Match(file, true);
        }
      }
    }
    String folder = FilePaths.folder(model.path());
    for (String spelling : withOtherImageTypes(spellings)) {
      LocalFile file = nearestNamesake(FilePaths.normalize(folder + spelling));
      if (file != null) {
        return new Match(file, false);
      }
    }
    return null;
  }

  /** Asset stores convert textures, and leave the model naming the old ones. */
  private static List<String> withOtherImageTypes(List<String> spellings) {
    List<String> all = new ArrayList<>(spellings);
    String path = spellings.get(0);
    String extension = FilePaths.extension(path);
    if (IMAGE_EXTENSIONS.contains(extension)) {
      String stem = path.substring(0, path.length() - extension.length());
      IMAGE_EXTENSIONS.forEach(other -> all.add(stem + other));
    }
    return all;
  }

  /** Of the files with this name, the one whose path ends most alike, then starts most alike. */
  private @Nullable LocalFile nearestNamesake(String path) {
    if (byFoldedName.isEmpty()) {
      for (LocalFile file : files) {
        indexName(file, file.path());
        file.aliases().forEach(alias -> indexName(file, alias));
      }
    }
    List<String> wanted = FilePaths.segments(unicode.fold(path));
    LocalFile best = null;
    long bestScore = Long.MIN_VALUE;
    for (Candidate candidate :
        byFoldedName.getOrDefault(unicode.fold(FilePaths.name(path)), List.of())) {
      List<String> segments = FilePaths.segments(unicode.fold(candidate.path()));
      boolean sameCase = FilePaths.name(candidate.path()).equals(FilePaths.name(path));
      long score =
          ((long) sharedRun(wanted, segments, true) << 40)
              + ((long) sharedRun(wanted, segments, false) << 20)
              + (sameCase ? 1 << 19 : 0)
              - segments.size();
      if (score > bestScore) {
        best = candidate.file();
        bestScore = score;
      }
    }
    return best;
  }

  private void indexName(LocalFile file, String path) {
    byFoldedName
        .computeIfAbsent(unicode.fold(FilePaths.name(path)), name -> new ArrayList<>())
        .add(new Candidate(file, path));
  }

  private static int sharedRun(List<String> a, List<String> b, boolean fromEnd) {
    int run = 0;
    while (run < Math.min(a.size(), b.size())
        && a.get(fromEnd ? a.size() - 1 - run : run)
            .equals(b.get(fromEnd ? b.size() - 1 - run : run))) {
      run++;
    }
    return run;
  }
}
