package dev.vitrine.convert.read;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import java.util.Locale;

/**
 * Reads a file of lines of words, in any encoding and with any line ends, and makes no garbage for
 * a keyword or a number. A word that starts with # begins a comment.
 */
public final class TextReader {
  /** So many cannot overflow an int. */
  private static final int SAFE_DIGITS = 9;

  private final Faults faults;
  private final ByteWindow window;
  private final int markLength;
  private boolean joinsLines;
  private int line;
  private int linesRead;

  // Indices into the window: the next byte to read, the end of its line, and the line after that.
  private int at;
  private int end;
  private int next;

  public TextReader(Faults faults, Bytes file) {
    Bytes text = Encodings.asUtf8(file);
    this.faults = faults;
    this.window = new ByteWindow(text);
    this.markLength = file.length() - text.length();
  }

  /** Lets a backslash at the end of a line continue it. */
  public TextReader joiningLines() {
    joinsLines = true;
    return this;
  }

  /** Moves to the next line that is not blank. It may be a comment. */
  public boolean nextLine() {
    while (next < window.length || window.hasMore()) {
      at = next;
      line = linesRead + 1;
      do {
        findLineEnd();
      } while (joinsLines && joinNextLine());
      skipBlanks();
      if (at < end) {
        return true;
      }
    }
    at = end;
    return false;
  }

  /** Whether the file ends in this line, with no line end. */
  public boolean lineIsUnended() {
    return next == end;
  }

  public String place() {
    return "line " + Math.max(line, 1);
  }

  /** Where binary data that follows this line starts. */
  public int offsetOfNextLine() {
    return markLength + window.offsetOf(next);
  }

  /** Whether this line has another word before any comment. */
  public boolean hasWord() {
    skipBlanks();
    return at < end && window.bytes[at] != '#';
  }

  /** Moves to the next word, on this line or a later one. */
  public boolean seekWord() {
    while (!hasWord()) {
      if (!nextLine()) {
        return false;
      }
    }
    return true;
  }

  /** Passes the next word if it is this one, which is given in lower case, in any case. */
  public boolean take(String keyword) {
    skipBlanks();
    int after = at + keyword.length();
    if (after > end) {
      return false;
    }
    byte[] bytes = window.bytes;
    for (int i = at; i < after; i++) {
      int c = bytes[i];
      if ((c >= 'A' && c <= 'Z' ? c | ' ' : c) != keyword.charAt(i - at)) {
        return false;
      }
    }
    if (after < end && blankAt(after) == 0) {
      return false;
    }
    at = after;
    return true;
  }

  /** Passes the very next character if it is this one. */
  public boolean take(char mark) {
    boolean found = at < end && window.bytes[at] == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Whether the word that is being read goes on. */
  public boolean isInWord() {
    return at < end && blankAt(at) == 0 && window.bytes[at] != '#';
  }

  /** Whether the next word starts with this character. */
  public boolean isAt(char mark) {
    skipBlanks();
    return at < end && window.bytes[at] == mark;
  }

  /** The next word in lower case; empty at the end of the line. */
  public String keyword() {
    skipBlanks();
    int first = at;
    at = wordEnd();
    return Encodings.decode(window.bytes, first, at).toLowerCase(Locale.ROOT);
  }

  /**
   * Passes the next word if it is a number, and gives that or the fallback. One that is not finite
   * gives the fallback too.
   */
  public double numberOr(double fallback) {
    double value = hasNumber() ? number() : fallback;
    return Math.abs(value) <= Float.MAX_VALUE ? value : fallback;
  }

  /** The rest of the line, comment and all. */
  public String rest() {
    skipBlanks();
    int first = at;
    at = end;
    return Encodings.decode(window.bytes, first, end).trim();
  }

  /**
   * The rest of the line up to a # that stands alone, since names such as "Material #25" are
   * common.
   */
  public String name() {
    String rest = " " + rest().replace('\t', ' ') + " ";
    int comment = rest.indexOf(" # ");
    String name = (comment < 0 ? rest : rest.substring(0, comment)).trim();
    boolean quoted =
        name.length() > 1 && name.startsWith("\"") && name.indexOf('"', 1) == name.length() - 1;
    return quoted ? name.substring(1, name.length() - 1) : name;
  }

  public boolean hasNumber() {
    return hasWord() && !Double.isNaN(Decimals.real(window.bytes, at, withoutComma(wordEnd())));
  }

  /** NaN where the file spells out a number that is not finite. */
  public double number() {
    if (!hasWord()) {
      throw expected("a number");
    }
    int after = wordEnd();
    double value = Decimals.real(window.bytes, at, withoutComma(after));
    if (Double.isNaN(value) && !namesNonFinite(Encodings.decode(window.bytes, at, after))) {
      throw expected("a number");
    }
    at = after;
    return value;
  }

  /** A whole number, which a slash may end. */
  public int integer() {
    skipBlanks();
    byte[] bytes = window.bytes;
    int after = at;
    int plain = 0;
    for (int limit = Math.min(end, at + SAFE_DIGITS); after < limit; after++) {
      int digit = bytes[after] - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      plain = 10 * plain + digit;
    }
    if (after > at && (after == end || bytes[after] == '/' || bytes[after] == ' ')) {
      at = after;
      return plain;
    }
    return unusualInteger();
  }

  /** One with a sign, many digits or an odd end, or none at all. */
  private int unusualInteger() {
    byte[] bytes = window.bytes;
    int after = at;
    while (after < end && bytes[after] != '/' && bytes[after] != '#' && blankAt(after) == 0) {
      after++;
    }
    int value = Decimals.integer(bytes, at, withoutComma(after));
    if (value == Decimals.NO_INTEGER) {
      throw expected("a whole number");
    }
    at = after;
    return value;
  }

  /**
   * Says what stands here instead. In a last line that has no end, the file is most likely cut
   * short.
   */
  public Failure expected(String what) {
    String found =
        hasWord() ? Faults.quoted(Encodings.decode(window.bytes, at, wordEnd())) : "nothing";
    String mistake = what + " should come next, but there is " + found;
    at = wordEnd();
    boolean unfinished = lineIsUnended() && !hasWord();
    return unfinished ? faults.cutShort(place(), mistake) : damaged(mistake);
  }

  public Failure damaged(String what) {
    return faults.damaged(place(), what);
  }

  public Failure cutShort(String what) {
    return faults.cutShort(place(), what);
  }

  /** Scans on from {@code next}, and keeps all from {@code at} on in the window. */
  private void findLineEnd() {
    end = next;
    while (true) {
      byte[] bytes = window.bytes;
      int length = window.length;
      int i = end;
      while (i < length && bytes[i] != '\n' && bytes[i] != '\r') {
        i++;
      }
      end = i;
      // The byte after a carriage return must be in sight too.
      if (i + 1 < length || !window.hasMore()) {
        boolean pair = i + 1 < length && bytes[i] == '\r' && bytes[i + 1] == '\n';
        next = Math.min(i + (pair ? 2 : 1), length);
        linesRead++;
        return;
      }
      if (!window.canKeep(at)) {
        throw faults.tooMany(ByteWindow.MAX_BYTES, "bytes in " + place());
      }
      window.slideTo(at);
      end -= at;
      at = 0;
    }
  }

  /** A comment is not continued: it may end in a Windows folder. */
  private boolean joinNextLine() {
    byte[] bytes = window.bytes;
    int last = end - 1;
    while (last >= at && (bytes[last] == ' ' || bytes[last] == '\t')) {
      last--;
    }
    if (last < at || bytes[last] != '\\' || !hasWord()) {
      return false;
    }
    // A blank that the search above stops at, so that no stretch is searched twice.
    for (int i = last; i < next; i++) {
      bytes[i] = '\f';
    }
    return true;
  }

  private void skipBlanks() {
    byte[] bytes = window.bytes;
    while (at < end && bytes[at] <= ' ') {
      int blank = bytes[at] >= 0 ? 1 : blankAt(at);
      if (blank == 0) {
        return;
      }
      at += blank;
    }
  }

  /**
   * The length of the blank here, if any: a space, a control code, a no-break space or a stray byte
   * order mark.
   */
  private int blankAt(int index) {
    byte[] bytes = window.bytes;
    int c = bytes[index];
    if (c >= 0) {
      return c <= ' ' ? 1 : 0;
    } else if (c == (byte) 0xc2) {
      return index + 1 < end && bytes[index + 1] == (byte) 0xa0 ? 2 : 0;
    }
    return c == (byte) 0xef
            && index + 2 < end
            && bytes[index + 1] == (byte) 0xbb
            && bytes[index + 2] == (byte) 0xbf
        ? 3
        : 0;
  }

  private int wordEnd() {
    byte[] bytes = window.bytes;
    int after = at;
    while (after < end && (bytes[after] > ' ' || blankAt(after) == 0)) {
      after++;
    }
    return after;
  }

  /** Some scripts put commas between the numbers. */
  private int withoutComma(int after) {
    return after > at && window.bytes[after - 1] == ',' ? after - 1 : after;
  }

  /** As the C libraries print them: nan, -inf, -nan(ind), 1.#QNAN, -1.#IND00. */
  private static boolean namesNonFinite(String word) {
    String bare =
        word.toLowerCase(Locale.ROOT)
            .substring(word.startsWith("-") || word.startsWith("+") ? 1 : 0);
    return bare.equals("nan")
        || bare.startsWith("nan(")
        || bare.equals("inf")
        || bare.equals("infinity")
        || bare.startsWith("1.#");
  }
}
