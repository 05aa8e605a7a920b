package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Finds the metatags in a text. A bracket opens one where a statement could start, which is never
 * where an index does, unless it holds one of HLSL's own attributes.
 */
final class Scanner {
  private static final List<String> ATTRIBUTES =
      Words.of(
          "unroll loop fastopt allow_uav_condition branch flatten forcecase call earlydepthstencil numthreads"
              + " maxvertexcount instance domain partitioning outputtopology outputcontrolpoints patchconstantfunc maxtessfactor");

  final List<Tag> tags = new ArrayList<>();

  /** What the {@code #include} lines name. */
  final List<String> included = new ArrayList<>();

  /**
   * The text with spaces in place of the tags, and of the version and extension lines that GLSL's
   * authors are used to.
   */
  final char[] code;

  private final String text;
  private final IntFunction<RuntimeException> unclosed;
  private int at;
  private char last = '}';
  private int statementStart;
  private int previousStatementStart;

  Scanner(String text, IntFunction<RuntimeException> unclosed) {
    this.text = text;
    this.unclosed = unclosed;
    this.code = text.toCharArray();
    while (at < text.length()) {
      step(text.charAt(at));
    }
  }

  /** Keeps the line breaks, so that what is left keeps its places. */
  static void blank(char[] code, int start, int end) {
    for (int i = start; i < end; i++) {
      code[i] = code[i] == '\n' || code[i] == '\r' ? code[i] : ' ';
    }
  }

  private void step(char c) {
    if (text.startsWith("//", at)) {
      at = after("\n", at);
    } else if (text.startsWith("/*", at)) {
      at = after("*/", at + 2);
    } else if (c == '#') {
      skipDirective();
    } else if (c <= ' ' || c == '\ufeff') {
      blank(code, at, c == '\ufeff' ? at + 1 : at);
      at++;
    } else if (c != '[' || !readTag()) {
      last = c;
      at++;
      if (c == ';' || c == '{' || c == '}') {
        previousStatementStart = statementStart;
        statementStart = at;
      }
    }
  }

  private boolean readTag() {
    int nameStart = at + 1;
    while (text.startsWith(" ", nameStart)) {
      nameStart++;
    }
    int nameEnd = Words.endOfName(text, nameStart);
    // The previews of Wave Engine 3 wrote [Begin-Pass].
    if (text.startsWith("-", nameEnd)
        && Words.indexIn(List.of("Begin", "End"), text.substring(nameStart, nameEnd)) >= 0) {
      nameEnd = Words.endOfName(text, nameEnd + 1);
    }
    String name = text.substring(nameStart, nameEnd).replace('-', '_');
    String lower = Words.lower(name);
    boolean bounds = lower.startsWith("begin_") || lower.startsWith("end_");
    boolean betweenStatements = last == ';' || last == '{' || last == '}';
    if (name.isEmpty()
        || Words.isDigit(name.charAt(0))
        || ATTRIBUTES.contains(lower)
        || !(betweenStatements
            || (bounds
                && (lower.endsWith("_pass")
                    || lower.endsWith("_library")
                    || lower.endsWith("_resourcelayout"))))) {
      return false;
    }
    int close = text.indexOf(']', at);
    if (close < 0 || close >= after("\n", at)) {
      throw unclosed.apply(at);
    }
    List<String> arguments = Words.of(text.substring(nameStart + name.length(), close));
    tags.add(new Tag(name, arguments, at, close + 1, last == ';' ? previousStatementStart : at));
    blank(code, at, close + 1);
    at = close + 1;
    last = bounds ? '}' : last;
    return true;
  }

  private void skipDirective() {
    int start = at;
    do {
      at = after("\n", at);
    } while (at < text.length()
        && (text.startsWith("\\\n", at - 2) || text.startsWith("\\\r\n", at - 3)));
    String line = text.substring(start + 1, at).trim();
    int comment = line.indexOf("/*");
    if (comment >= 0 && !line.contains("*/") && !line.substring(0, comment).contains("//")) {
      at = after("*/", at);
    }
    if (line.startsWith("version") || line.startsWith("extension")) {
      blank(code, start, at);
    } else if (line.startsWith("include")) {
      String path = line.substring("include".length()).trim();
      int close = path.indexOf(path.startsWith("<") ? '>' : '"', 1);
      included.add(close < 0 ? path : path.substring(1, close));
    }
  }

  private int after(String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found + mark.length();
  }
}
