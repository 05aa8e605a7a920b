package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of an effect or of a library, cut into its blocks. */
final class Document {
  static final String LAYOUT = "ResourceLayout";
  static final String PASS = "Pass";
  static final String LIBRARY = "Library";
  private static final List<String> KINDS = List.of(LAYOUT, PASS, LIBRARY);

  /** Null for the effect itself. */
  final @Nullable String library;

  final List<Tag> tags = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final List<String> included;

  private final String text;
  private final char[] code;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  /** What stands between a Begin tag and its End tag. */
  record Block(String kind, Tag begin, int end) {
    boolean holds(int offset) {
      return offset >= begin.start() && offset < end;
    }
  }

  Document(@Nullable String library, String written) {
    this.library = library;
    this.text = Source.withLineFeeds(written);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lineStarts.add(at + 1);
    }
    Scanner scanner =
        new Scanner(text, at -> placeOf(at).invalid("This metatag has no closing ] on its line."));
    this.code = scanner.code;
    this.included = scanner.included;
    Tag open = null;
    for (Tag tag : scanner.tags) {
      String begun = kindOf(tag, "Begin_");
      String ended = kindOf(tag, "End_");
      if (begun == null && ended == null) {
        tags.add(tag);
      } else if (open == null && begun != null) {
        open = tag;
      } else if (open != null && ended != null && ended.equals(kindOf(open, "Begin_"))) {
        blocks.add(new Block(ended, open, tag.end()));
        open = null;
      } else {
        throw placeOf(tag)
            .invalid(
                open == null
                    ? tag + " ends nothing. Put [Begin_" + ended + "] before it."
                    : unended(open));
      }
    }
    if (open != null) {
      throw placeOf(open).invalid(unended(open));
    }
  }

  /** How the compiler calls this text. */
  String sourceName() {
    return library == null ? "" : "library " + library;
  }

  List<Block> blocks(String kind) {
    List<Block> found = new ArrayList<>(blocks);
    found.removeIf(block -> !block.kind().equals(kind));
    return found;
  }

  @Nullable Block blockAt(int offset) {
    for (Block block : blocks) {
      if (block.holds(offset)) {
        return block;
      }
    }
    return null;
  }

  boolean isInPass(Tag tag) {
    Block block = blockAt(tag.start());
    return block != null && block.kind().equals(PASS);
  }

  boolean mentions(String word) {
    return text.contains(word);
  }

  /** The tags that follow the declaration which holds an offset. */
  List<Tag> tagsAfter(int offset) {
    List<Tag> found = new ArrayList<>(tags);
    found.removeIf(tag -> !tag.follows(offset));
    return found;
  }

  /** As in {@code [Directives:Name A B]}, and not {@code [Directives A B]}. */
  boolean hasColon(Tag tag) {
    return text.substring(tag.start(), tag.end()).contains(":");
  }

  int offsetOf(Place place) {
    return lineStarts.get(place.line() - 1) + place.column() - 1;
  }

  /** The code between two offsets, less some blocks, in the very places that it has in the text. */
  Source code(int start, int end, List<Block> leftOut) {
    char[] kept = Arrays.copyOf(code, end);
    Scanner.blank(kept, 0, start);
    leftOut.forEach(
        block ->
            Scanner.blank(kept, Math.min(block.begin().start(), end), Math.min(block.end(), end)));
    return new Source(sourceName(), new String(kept));
  }

  Source code() {
    return code(0, code.length, List.of());
  }

  Place placeOf(Tag tag) {
    return placeOf(tag.start());
  }

  Place placeOf(int offset) {
    int found = Collections.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found + 1 : -found - 1;
    int lineStart = lineStarts.get(line - 1);
    int lineEnd = lineStart;
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    return new Place(library, line, offset - lineStart + 1, text.substring(lineStart, lineEnd));
  }

  private static String unended(Tag begin) {
    return begin + " is still open. End it with [End_" + kindOf(begin, "Begin_") + "].";
  }

  private static @Nullable String kindOf(Tag tag, String prefix) {
    boolean prefixed = Words.lower(tag.name()).startsWith(Words.lower(prefix));
    int kind = prefixed ? Words.indexIn(KINDS, tag.name().substring(prefix.length())) : -1;
    return kind < 0 ? null : KINDS.get(kind);
  }
}
