package dev.vitrine.usdz;

import java.util.HashMap;
import java.util.Map;

/** Names for the children of one prim: identifiers in ASCII, and no two alike. */
final class PrimNames {
  private final String ofNameless;

  /** Each name that is taken, and the last number that was tried after it. */
  private final Map<String, Integer> taken = new HashMap<>();

  PrimNames(String ofNameless) {
    this.ofNameless = ofNameless;
  }

  String claim(String wanted) {
    String stem = wanted.isEmpty() ? ofNameless : identifier(wanted);
    String name = stem;
    while (taken.containsKey(name)) {
      name = stem + "_" + taken.merge(stem, 1, Integer::sum);
    }
    taken.put(name, 1);
    return name;
  }

  private static String identifier(String text) {
    StringBuilder name = new StringBuilder(isDigit(text.charAt(0)) ? "_" : "");
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      boolean latin = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
      name.append(latin || isDigit(letter) ? letter : '_');
    }
    return name.toString();
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }
}
