package dev.vitrine.vfs;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a model of one format is known.
 *
 * @param title what people call the format
 * @param extensions in lower case, the usual one first. They put files in order, and settle doubts.
 * @param namesFiles whether such a model is likely to need other files
 */
public record ModelSignature(
    String title, List<String> extensions, boolean namesFiles, Function<FileHead, Match> test) {

  /** How well a file's start fits. */
  public enum Match {
    NONE,

    /** Nothing speaks for it or against it. Such a file counts only under the format's own name. */
    IF_NAMED,
    /** It could be. Such a file counts if it is of no known kind, and alone or named so. */
    POSSIBLE,
    CERTAIN;

    public static Match certainIf(boolean marked) {
      return marked ? CERTAIN : NONE;
    }
  }

  /**
   * A file's format.
   *
   * @param index its place in the list of signatures
   */
  public record Verdict(int index, Match match) {}

  /** The first of the signatures that fit best; null for no model. */
  public static @Nullable Verdict judge(
      List<ModelSignature> signatures, FileHead head, String path) {
    int promised = promisedBy(signatures, path);
    Verdict possible = null;
    for (int index = 0; index < signatures.size(); index++) {
      Match match = signatures.get(index).test().apply(head);
      if (match == Match.CERTAIN) {
        return new Verdict(index, match);
      } else if ((match != Match.IF_NAMED || index == promised)
          && match.compareTo(possible == null ? Match.NONE : possible.match()) > 0) {
        possible = new Verdict(index, match);
      }
    }
    return possible != null && Format.of(head) == Format.UNKNOWN ? possible : null;
  }

  /** The place of the format that a file's name promises, or -1. */
  static int promisedBy(List<ModelSignature> signatures, String path) {
    String unpacked = path.endsWith(".gz") ? path.substring(0, path.lastIndexOf('.')) : path;
    String extension = FilePaths.extension(FilePaths.ofModel(unpacked));
    for (int index = 0; index < signatures.size(); index++) {
      if (signatures.get(index).extensions().contains(extension)) {
        return index;
      }
    }
    return -1;
  }
}
