package dev.vitrine.format;

import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelSignature;
import dev.vitrine.vfs.ModelSignature.Match;
import java.util.List;

/** How the mesh formats are known. This is all that the engine holds of them. */
public final class MeshSignatures {
  /** A package's manifest, or its model alone. */
  public static final ModelSignature THREE_MF =
      new ModelSignature(
          "3MF",
          List.of("3mf"),
          true,
          head ->
              Match.certainIf(
                  head.textContainsAny("3dmanufacturing-3dmodel", "/3dmanufacturing/core/")));

  public static final ModelSignature OBJ =
      new ModelSignature("OBJ", List.of("obj"), true, MeshSignatures::matchObj);

  public static final ModelSignature PLY =
      new ModelSignature(
          "PLY",
          List.of("ply"),
          false,
          head -> Match.certainIf(words(head).startsWith("\nply \n")));

  /** Binary STL has no mark, so a damaged one could be any file. */
  public static final ModelSignature STL =
      new ModelSignature(
          "STL",
          List.of("stl"),
          false,
          head -> fitsItsFacets(head) || isTextStl(head) ? Match.CERTAIN : Match.IF_NAMED);

  private static final int STL_HEADER_BYTES = 84;
  private static final int STL_FACET_BYTES = 50;

  private MeshSignatures() {}

  /** A binary file may start with "solid" too. */
  public static boolean isTextStl(FileHead head) {
    String words = words(head);
    return !fitsItsFacets(head)
        && (words.contains("\nouter loop ")
            || words.contains("facet normal ")
            || words.contains("\nendsolid "));
  }

  /** A binary file's length follows from its count of triangles. Some writers add a few bytes. */
  private static boolean fitsItsFacets(FileHead head) {
    long facets = (head.size() - STL_HEADER_BYTES) / STL_FACET_BYTES;
    return facets > 0
        && head.bytes().length >= STL_HEADER_BYTES
        && facets == LittleEndian.getInt(head.bytes(), STL_HEADER_BYTES - Integer.BYTES);
  }

  /**
   * Comments may fill all of the head. So may an MTL file's, but that has most often given itself
   * away by then.
   */
  private static Match matchObj(FileHead head) {
    String words = words(head);
    if (words.contains("\nv 0")
        || words.contains("\nvn 0")
        || words.contains("\nvt 0")
        || words.contains("\nmtllib ")) {
      return Match.CERTAIN;
    } else if (!words.startsWith("\n#") || words.contains("\nnewmtl ")) {
      return Match.NONE;
    }
    String afterComments = words.replace("\n#", "");
    return afterComments.indexOf('\n') == afterComments.length() - 1
            && head.size() > head.bytes().length
        ? Match.POSSIBLE
        : Match.IF_NAMED;
  }

  /**
   * The text in lower case, with a line feed before each line, one space after each word, and a
   * zero for each digit, sign and point.
   */
  private static String words(FileHead head) {
    StringBuilder words = new StringBuilder("\n");
    for (char c : (head.text() + "\n").toCharArray()) {
      char last = words.charAt(words.length() - 1);
      if (c > ' ') {
        words.append(c >= 'A' && c <= 'Z' ? (char) (c | ' ') : c >= '+' && c <= '9' ? '0' : c);
      } else if (last != '\n') {
        words.append(last == ' ' ? "" : " ").append(c == '\n' || c == '\r' ? "\n" : "");
      }
    }
    return words.toString();
  }
}
