package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An effect and the libraries that it reaches: what the compiler reads, and where its places are.
 */
final class Sources {
  private static final String INCLUDE = "Include_Library";
  private static final List<String> DIRECTIVES = List.of("Directives", "Directive");
  private static final int MOST_DEPTH = 32;

  final Document effect;

  private final Function<String, @Nullable String> texts;
  private final Map<String, Document> libraries = new LinkedHashMap<>();

  /** Those that a metatag includes, each after those that it includes itself. */
  private final List<Document> tagged = new ArrayList<>();

  Sources(String text, Function<String, @Nullable String> libraryTexts) {
    this.effect = new Document(null, text);
    this.texts = libraryTexts;
    follow(effect, new ArrayList<>());
  }

  /** Whether it is a tag that says what the sources are. */
  static boolean isOwn(Tag tag) {
    return tag.is(INCLUDE) || tag.isAmong(DIRECTIVES);
  }

  boolean mention(String word) {
    List<Document> mentioning = documents();
    mentioning.removeIf(document -> !document.mentions(word));
    return !mentioning.isEmpty();
  }

  List<Document> documents() {
    List<Document> all = new ArrayList<>(List.of(effect));
    all.addAll(libraries.values());
    return all;
  }

  /** What stands before the first block can set a library up, so it comes before them. */
  List<Source> of(Document.Block pass) {
    List<Document.Block> others = effect.blocks(Document.PASS);
    others.remove(pass);
    int firstBlock = effect.blocks.get(0).begin().start();
    List<Source> sources = new ArrayList<>(List.of(effect.code(0, firstBlock, List.of())));
    tagged.forEach(library -> sources.add(library.code()));
    sources.add(effect.code(firstBlock, effect.code().text().length(), others));
    return sources;
  }

  /** The resource layout alone. */
  List<Source> layout() {
    List<Source> sources = new ArrayList<>(List.of(effect.code(0, 0, List.of())));
    effect
        .blocks(Document.LAYOUT)
        .forEach(block -> sources.add(effect.code(block.begin().start(), block.end(), List.of())));
    return sources;
  }

  boolean isInLayout(Position position) {
    Document.Block block =
        effect.equals(documentOf(position)) ? effect.blockAt(position.offset()) : null;
    return block != null && block.kind().equals(Document.LAYOUT);
  }

  Includes includes() {
    return (path, from) -> {
      Document library = libraries.get(path);
      return library == null ? null : library.code();
    };
  }

  /** Null for code that the user did not write. */
  @Nullable Document documentOf(Position position) {
    for (Document document : documents()) {
      if (document.sourceName().equals(position.source().name())) {
        return document;
      }
    }
    return null;
  }

  Document documentOf(Place place) {
    return place.library() == null ? effect : requireNonNull(libraries.get(place.library()));
  }

  Place placeOf(Position position, Place otherwise) {
    Document document = documentOf(position);
    return document == null ? otherwise : document.placeOf(position.offset());
  }

  List<Baked.Line> lines(MappedText glsl, Place otherwise) {
    List<Baked.Line> lines = new ArrayList<>();
    int start = 0;
    for (Position origin : glsl.origins()) {
      int end = glsl.text().indexOf('\n', start);
      lines.add(new Baked.Line(glsl.text().substring(start, end), placeOf(origin, otherwise)));
      start = end + 1;
    }
    return lines;
  }

  List<Baked.Directive> directives() {
    List<Baked.Directive> directives = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Document document : documents()) {
      for (Tag tag : document.tags) {
        if (tag.isAmong(DIRECTIVES)) {
          Baked.Directive directive = directive(tag, document);
          if (!taken.add(directive.name()) && !directives.contains(directive)) {
            throw document
                .placeOf(tag)
                .invalid(
                    "The directive "
                        + directive.name()
                        + " has other choices already. Give this one another name.");
          }
          directives.remove(directive);
          directives.add(directive);
        }
      }
    }
    return directives;
  }

  private static Baked.Directive directive(Tag tag, Document document) {
    List<String> words = tag.arguments();
    boolean sound = words.size() >= 2;
    for (String word : words) {
      sound &= Words.endOfName(word, 0) == word.length() && !Words.isDigit(word.charAt(0));
    }
    if (!sound) {
      throw document
          .placeOf(tag)
          .invalid(
              "A directive has a name and the macros that it chooses from, as in [Directives:UseTexture TEX_OFF TEX].");
    }
    // One without a name goes by its first choice, which is in capitals as macros are.
    String first = words.get(0);
    boolean nameless = !document.hasColon(tag) && first.equals(first.toUpperCase(Locale.ROOT));
    return new Baked.Directive(
        first, new ArrayList<>(words.subList(nameless ? 0 : 1, words.size())));
  }

  /**
   * An {@code #include} that finds nothing, or goes round in a circle, is the preprocessor's to
   * report.
   */
  private void follow(Document document, List<String> path) {
    for (Tag tag : document.tags) {
      if (tag.is(INCLUDE)) {
        String name = tag.arguments().isEmpty() ? "" : tag.arguments().get(0);
        if (path.contains(name) || path.size() >= MOST_DEPTH) {
          throw document
              .placeOf(tag)
              .invalid(
                  "The library "
                      + name
                      + " includes itself, or lies more than "
                      + MOST_DEPTH
                      + " libraries deep. Move what they share to one of its own.");
        }
        Document library = open(name, path);
        if (library == null) {
          throw document
              .placeOf(tag)
              .invalid(
                  "There is no library \"" + name + "\". Give its source in the option libraries.");
        }
        if (!tagged.contains(library)) {
          tagged.add(library);
        }
      }
    }
    if (path.size() < MOST_DEPTH) {
      document.included.forEach(name -> open(name, path));
    }
  }

  private @Nullable Document open(String name, List<String> path) {
    String text = libraries.containsKey(name) ? null : texts.apply(name);
    if (text != null) {
      Document library = new Document(name, text);
      for (Document.Block block : library.blocks) {
        if (!block.kind().equals(Document.LIBRARY)) {
          throw library
              .placeOf(block.begin())
              .invalid(
                  "A library has no passes and no resource layout. Move this block to the effect.");
        }
      }
      libraries.put(name, library);
      path.add(name);
      follow(library, path);
      path.remove(path.size() - 1);
    }
    return libraries.get(name);
  }
}
