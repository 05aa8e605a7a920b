package dev.vitrine.vfs;

import java.util.ArrayList;
import java.util.List;

/** Paths with forward slashes, relative to the top of a drop. */
final class FilePaths {
  private static final String PACKAGE_MANIFEST = "/[Content_Types].xml";

  private FilePaths() {}

  /**
   * What a model is called. That of a package, such as a 3MF or SOG file, is opened by the manifest
   * at its top.
   */
  static String ofModel(String path) {
    return path.endsWith(PACKAGE_MANIFEST) || path.endsWith(".sog/meta.json")
        ? path.substring(0, path.lastIndexOf('/'))
        : path;
  }

  /** Splits at either slash and applies each {@code .} and {@code ..}. */
  static List<String> segments(String path) {
    List<String> segments = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= path.length(); end++) {
      if (end == path.length() || path.charAt(end) == '/' || path.charAt(end) == '\\') {
        String segment = path.substring(start, end);
        int last = segments.size() - 1;
        if (segment.equals("..") && last >= 0 && !segments.get(last).equals("..")) {
          segments.remove(last);
        } else if (!segment.isEmpty() && !segment.equals(".")) {
          segments.add(segment);
        }
        start = end + 1;
      }
    }
    return segments;
  }

  static String normalize(String path) {
    return String.join("/", segments(path));
  }

  /** With its closing slash; empty at the top. */
  static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  static String name(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** In lower case, without the dot. */
  static String extension(String path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : asciiLowerCase(name.substring(dot + 1));
  }

  static String asciiLowerCase(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= 'A' && characters[i] <= 'Z') {
        characters[i] = (char) (characters[i] - 'A' + 'a');
      }
    }
    return new String(characters);
  }
}
