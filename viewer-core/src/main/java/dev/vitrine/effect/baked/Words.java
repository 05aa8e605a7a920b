package dev.vitrine.effect.baked;

import java.util.ArrayList;
import java.util.List;

/**
 * The little text handling that effects need, without the tables that the JDK's would bring to the
 * browser.
 */
public final class Words {
  private Words() {}

  /** Splits at white space, commas, colons, bars and round brackets. */
  public static List<String> of(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) <= ' ' || ",:|()".indexOf(text.charAt(at)) >= 0) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  public static String lower(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          letters[i] >= 'A' && letters[i] <= 'Z' ? (char) (letters[i] + 'a' - 'A') : letters[i];
    }
    return new String(letters);
  }

  /** Where a word is among others, whatever its case, or -1. */
  public static int indexIn(List<String> words, String word) {
    String wanted = lower(word);
    for (int i = 0; i < words.size(); i++) {
      if (lower(words.get(i)).equals(wanted)) {
        return i;
      }
    }
    return -1;
  }

  public static boolean isInName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** The end of the run of letters, digits and underscores that starts at a place. */
  public static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length() && isInName(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** As in "A, B or C". */
  public static String choice(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }
}
