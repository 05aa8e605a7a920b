package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Preprocessed GLSL as its declarations and functions. What is inside them is the driver's to
 * check.
 */
final class GlslUnit {
  /** A name, a number or one other character, with the white space before it. */
  record Token(String space, String text, Place line) {
    boolean isName() {
      return Words.isInName(text.charAt(0)) && !Words.isDigit(text.charAt(0));
    }
  }

  /**
   * What stands at the top level.
   *
   * @param function its name, if it defines one
   */
  record Item(List<Token> tokens, @Nullable String function) {
    /** Where a word stands outside all brackets, or -1. */
    int indexOf(String word) {
      int depth = 0;
      for (int i = 0; i < tokens.size(); i++) {
        if (depth == 0 && tokens.get(i).text().equals(word)) {
          return i;
        }
        depth += nesting(tokens.get(i).text());
      }
      return -1;
    }
  }

  private final List<Item> items = new ArrayList<>();

  GlslUnit(List<Baked.Line> lines) {
    List<Token> open = new ArrayList<>();
    int depth = 0;
    for (Token token : tokensOf(lines)) {
      open.add(token);
      depth += nesting(token.text());
      Item item = new Item(open, null);
      int body = depth == 0 && token.text().equals("}") ? item.indexOf("{") : -1;
      boolean function = body > 0 && open.get(body - 1).text().equals(")") && item.indexOf("(") > 0;
      if (function || (depth == 0 && token.text().equals(";"))) {
        items.add(function ? new Item(open, open.get(item.indexOf("(") - 1).text()) : item);
        open = new ArrayList<>();
      }
    }
    if (!open.isEmpty()) {
      throw open.get(0)
          .line()
          .invalid("What starts here does not end. Check its brackets and its semicolon.");
    }
  }

  /** Whether it is written in the words of GLSL ES 1.00. */
  boolean isVersion100() {
    for (Item item : items) {
      for (Token token : item.tokens()) {
        if (token.text().equals("gl_FragColor") || token.text().equals("gl_FragData")) {
          return true;
        }
      }
      if (List.of("attribute", "varying").contains(item.tokens().get(0).text())) {
        return true;
      }
    }
    return false;
  }

  List<Item> uniforms() {
    List<Item> found = new ArrayList<>(items);
    found.removeIf(item -> item.indexOf("uniform") < 0);
    return found;
  }

  boolean defines(String function) {
    for (Item item : items) {
      if (function.equals(item.function())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Every declaration, and the functions that the entries reach: another may do what this stage
   * cannot.
   *
   * @param mentioned starts as the entries, and ends as every name in the result
   */
  List<Item> reachedFrom(Set<String> mentioned) {
    boolean[] kept = new boolean[items.size()];
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int i = kept.length - 1; i >= 0; i--) {
        Item item = items.get(i);
        if (!kept[i] && (item.function() == null || mentioned.contains(item.function()))) {
          kept[i] = true;
          grown = true;
          item.tokens().forEach(token -> mentioned.add(token.text()));
        }
      }
    }
    List<Item> reached = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      if (kept[i]) {
        reached.add(items.get(i));
      }
    }
    return reached;
  }

  private static int nesting(String token) {
    return "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
  }

  private static List<Token> tokensOf(List<Baked.Line> lines) {
    List<Token> tokens = new ArrayList<>();
    for (Baked.Line line : lines) {
      String text = line.glsl();
      int spaceStart = 0;
      for (int at = 0; at < text.length(); ) {
        int end = Math.max(Words.endOfName(text, at), at + 1);
        // The point of "1.e3" must not set a name apart.
        if (Words.isDigit(text.charAt(at)) && text.startsWith(".", end)) {
          end = Words.endOfName(text, end + 1);
        }
        if (text.charAt(at) > ' ') {
          tokens.add(
              new Token(
                  spaceStart == 0 ? " " : text.substring(spaceStart, at),
                  text.substring(at, end),
                  line.origin()));
          spaceStart = end;
        }
        at = end;
      }
    }
    return tokens;
  }
}
