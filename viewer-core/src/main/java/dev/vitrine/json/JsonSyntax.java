package dev.vitrine.json;

/** Finds where a text stops being JSON, since not every browser's parser tells. */
final class JsonSyntax {
  private final JsonText text;
  private final StringBuilder closers = new StringBuilder();
  private int at;

  JsonSyntax(JsonText text) {
    this.text = text;
  }

  static boolean isSpace(int unit) {
    return unit == ' ' || unit == '\n' || unit == '\r' || unit == '\t';
  }

  String firstFault() {
    String expected = firstUnmetExpectation();
    return text.at(at) == JsonText.END
        ? "it is cut short at " + text.place(at)
        : "at " + text.place(at) + " there should be " + expected;
  }

  private String firstUnmetExpectation() {
    while (true) {
      if (closer() == '}') {
        if (!takeToken('"')) {
          return "a name in double quotes";
        }
        if (!restOfString()) {
          return "a closing quote or a valid escape";
        }
        if (!takeToken(':')) {
          return "a colon";
        }
      }
      if (takeToken('{') || takeToken('[')) {
        char closer = text.at(at - 1) == '{' ? '}' : ']';
        if (!takeToken(closer)) {
          closers.append(closer);
          continue;
        }
      } else if (take("\"")) {
        if (!restOfString()) {
          return "a closing quote or a valid escape";
        }
      } else if (!word("true") && !word("false") && !word("null") && !number()) {
        return "a value (JSON has no comments, trailing commas or non-finite numbers)";
      }
      while (closers.length() > 0 && takeToken(closer())) {
        closers.setLength(closers.length() - 1);
      }
      if (closers.length() == 0) {
        return "nothing more, since the last bracket is closed";
      }
      if (!takeToken(',')) {
        return "a comma or " + closer();
      }
    }
  }

  private char closer() {
    return closers.length() == 0 ? ' ' : closers.charAt(closers.length() - 1);
  }

  private boolean restOfString() {
    while (!take("\"")) {
      if (text.at(at) < ' ') {
        return false;
      }
      if (text.at(at++) == '\\'
          && !take("\"\\/bfnrt")
          && !(take("u") && hex() && hex() && hex() && hex())) {
        return false;
      }
    }
    return true;
  }

  private boolean hex() {
    return take("0123456789abcdefABCDEF");
  }

  private boolean number() {
    take("-");
    if ((!take("0") && !digits()) || (take(".") && !digits())) {
      return false;
    }
    if (!take("eE")) {
      return true;
    }
    take("+-");
    return digits();
  }

  private boolean digits() {
    int start = at;
    while (text.at(at) >= '0' && text.at(at) <= '9') {
      at++;
    }
    return at > start;
  }

  private boolean word(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (text.at(at + i) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  private boolean takeToken(char token) {
    while (isSpace(text.at(at))) {
      at++;
    }
    boolean found = text.at(at) == token;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(String anyOf) {
    int unit = text.at(at);
    boolean found = unit != JsonText.END && anyOf.indexOf(unit) >= 0;
    at += found ? 1 : 0;
    return found;
  }
}
