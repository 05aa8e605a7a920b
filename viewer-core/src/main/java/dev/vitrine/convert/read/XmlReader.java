package dev.vitrine.convert.read;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.problem.Failure;
import java.util.Arrays;

/**
 * Pulls the elements of an XML file one at a time. A document type is refused, so no entity can be
 * declared and none is expanded. Elements are known by their names without prefix.
 */
public final class XmlReader {
  private static final int MAX_DEPTH = 256;
  private static final int MAX_ATTRIBUTES = 256;

  private final Faults faults;
  private final ByteWindow window;

  /** The hash of each open element's name, to hold its end tag against. */
  private final int[] open = new int[MAX_DEPTH];

  /** For each attribute of the tag, where its name starts and ends, and where its value does. */
  private final int[] attributes = new int[4 * MAX_ATTRIBUTES];

  private int attributeCount;
  private int depth;
  private boolean closesItself;
  private int line = 1;

  // Indices into the window. The piece is the tag or the text that was read last.
  private int pieceStart;
  private int pieceEnd;
  private int nameStart;
  private int nameEnd;

  public XmlReader(Faults faults, Bytes file) {
    this.faults = faults;
    this.window = new ByteWindow(Encodings.asUtf8(file));
  }

  /** How many elements are open, the current one included. */
  public int depth() {
    return depth;
  }

  /**
   * Moves to the next child of the element that was current at that depth, past all that is left of
   * the last child. False once that element has ended. The root is the child of depth 0.
   */
  public boolean nextChildOf(int parent) {
    while (true) {
      if (closesItself) {
        closesItself = false;
        depth--;
      }
      if (depth < parent) {
        return false;
      }
      if (!readText()) {
        if (depth > 0) {
          throw faults.cutShort(place(), "the XML ends inside an element");
        }
        return false;
      }
      if (readMarkup() && depth == parent + 1) {
        return true;
      }
    }
  }

  public boolean is(String name) {
    return matches(afterPrefix(nameStart, nameEnd), nameEnd, name);
  }

  /** The current element's text, up to its first tag. Its attributes cannot be read afterwards. */
  public String text() {
    attributeCount = 0;
    if (closesItself || !readText()) {
      return "";
    }
    return XmlEscapes.undo(Encodings.decode(window.bytes, pieceStart, pieceEnd)).trim();
  }

  public boolean has(String attribute) {
    return find(attribute) >= 0;
  }

  /** Empty if there is no such attribute. A name such as "*:path" stands for any prefix. */
  public String attribute(String name) {
    int found = find(name);
    return found < 0
        ? ""
        : XmlEscapes.undo(
            Encodings.decode(window.bytes, attributes[found + 2], attributes[found + 3]));
  }

  public double number(String attribute) {
    int found = require(attribute);
    return checked(
        attribute, Decimals.real(window.bytes, attributes[found + 2], attributes[found + 3]));
  }

  public int integer(String attribute) {
    int found = require(attribute);
    int value = Decimals.integer(window.bytes, attributes[found + 2], attributes[found + 3]);
    if (value < 0) {
      throw damaged(
          attribute
              + " should be a whole number from 0 up, but is "
              + Faults.quoted(attribute(attribute)));
    }
    return value;
  }

  public int integerOr(String attribute, int absent) {
    return has(attribute) ? integer(attribute) : absent;
  }

  /** A list with blanks between its numbers; empty if there is no such attribute. */
  public double[] numbers(String attribute) {
    int found = find(attribute);
    if (found < 0) {
      return new double[0];
    }
    int end = attributes[found + 3];
    double[] numbers = new double[(end - attributes[found + 2] + 1) / 2];
    int count = 0;
    for (int at = attributes[found + 2]; at < end; ) {
      int first = at;
      while (at < end && !isBlank(at)) {
        at++;
      }
      numbers[count++] = checked(attribute, Decimals.real(window.bytes, first, at));
      at = afterBlanks(at, end);
    }
    return Arrays.copyOf(numbers, count);
  }

  public String file() {
    return faults.file();
  }

  public String place() {
    return "line " + line;
  }

  public Failure damaged(String what) {
    return faults.damaged(place(), what);
  }

  private double checked(String attribute, double value) {
    if (!(Math.abs(value) <= Float.MAX_VALUE)) {
      throw damaged(
          attribute + " should hold numbers, but is " + Faults.quoted(attribute(attribute)));
    }
    return value;
  }

  private int require(String attribute) {
    int found = find(attribute);
    if (found < 0) {
      throw damaged("the attribute " + attribute + " is missing");
    }
    return found;
  }

  private int find(String name) {
    boolean anyPrefix = name.charAt(0) == '*';
    String wanted = anyPrefix ? name.substring(2) : name;
    for (int i = 0; i < 4 * attributeCount; i += 4) {
      int end = attributes[i + 1];
      if (matches(anyPrefix ? afterPrefix(attributes[i], end) : attributes[i], end, wanted)) {
        return i;
      }
    }
    return -1;
  }

  /** Reads up to the next {@code <}. False if the file ends first. */
  private boolean readText() {
    pieceStart = pieceEnd;
    while (pieceEnd < window.length || slide()) {
      int c = window.bytes[pieceEnd];
      if (c == '<') {
        return true;
      }
      line += c == '\n' ? 1 : 0;
      pieceEnd++;
    }
    return false;
  }

  /** Reads from a {@code <} to its end, and says whether that started an element. */
  private boolean readMarkup() {
    pieceStart = pieceEnd++;
    int kind = nextByte();
    if (kind == '?') {
      skipPast("?>");
    } else if (kind == '!') {
      int second = nextByte();
      if (second != '-' && second != '[') {
        throw damaged("its XML declares a document type or an entity, which is not allowed");
      }
      skipPast(second == '-' ? "-->" : "]]>");
    } else {
      findTagEnd(kind);
      if (kind != '/') {
        startElement();
        return true;
      }
      int hash = readName(pieceStart + 2, pieceEnd - 1);
      if (depth == 0 || open[--depth] != hash) {
        throw damaged("the XML end tag " + piece() + " does not match its start tag");
      }
    }
    return false;
  }

  private void findTagEnd(int first) {
    int quote = 0;
    for (int c = first; c != '>' || quote != 0; c = nextByte()) {
      if (c == '<') {
        throw damaged("the XML tag " + piece() + " is not closed");
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
  }

  private void startElement() {
    if (depth == MAX_DEPTH) {
      throw faults.tooMany(MAX_DEPTH, "XML elements inside one another");
    }
    closesItself = window.bytes[pieceEnd - 2] == '/';
    int end = pieceEnd - (closesItself ? 2 : 1);
    open[depth++] = readName(pieceStart + 1, end);
    attributeCount = 0;
    for (int at = afterBlanks(nameEnd, end); at < end; ) {
      at = afterBlanks(readAttribute(at, end), end);
    }
  }

  /** Gives the name's hash. */
  private int readName(int from, int end) {
    int hash = 0;
    nameStart = from;
    for (nameEnd = from; nameEnd < end && !isBlank(nameEnd); nameEnd++) {
      hash = 31 * hash + window.bytes[nameEnd];
    }
    return hash;
  }

  /** Gives the index after the attribute. */
  private int readAttribute(int from, int end) {
    if (attributeCount == MAX_ATTRIBUTES) {
      throw faults.tooMany(MAX_ATTRIBUTES, "attributes in one XML tag");
    }
    byte[] bytes = window.bytes;
    int afterName = from;
    while (afterName < end && bytes[afterName] != '=' && !isBlank(afterName)) {
      afterName++;
    }
    int equals = afterBlanks(afterName, end);
    int opening = afterBlanks(equals + 1, end);
    int closing = opening + 1;
    while (closing < end && bytes[closing] != bytes[opening]) {
      closing++;
    }
    if (closing >= end
        || bytes[equals] != '='
        || (bytes[opening] != '"' && bytes[opening] != '\'')) {
      throw damaged("the XML tag " + piece() + " has an attribute that is not name=\"value\"");
    }
    int first = afterBlanks(opening + 1, closing);
    int last = closing;
    while (last > first && isBlank(last - 1)) {
      last--;
    }
    int slot = 4 * attributeCount++;
    attributes[slot] = from;
    attributes[slot + 1] = afterName;
    attributes[slot + 2] = first;
    attributes[slot + 3] = last;
    return closing + 1;
  }

  private void skipPast(String mark) {
    do {
      nextByte();
    } while (!Signature.isAt(window.bytes, pieceEnd - mark.length(), mark));
  }

  private int nextByte() {
    if (pieceEnd == window.length && !slide()) {
      throw faults.cutShort(place(), "the XML ends inside a tag");
    }
    int c = window.bytes[pieceEnd++];
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private boolean slide() {
    if (!window.hasMore()) {
      return false;
    } else if (!window.canKeep(pieceStart)) {
      throw faults.tooMany(ByteWindow.MAX_BYTES, "bytes in the XML tag or text at " + place());
    }
    window.slideTo(pieceStart);
    pieceEnd -= pieceStart;
    pieceStart = 0;
    return true;
  }

  private String piece() {
    return Faults.quoted(Encodings.decode(window.bytes, pieceStart, pieceEnd));
  }

  private boolean matches(int from, int to, String name) {
    return to - from == name.length() && Signature.isAt(window.bytes, from, name);
  }

  private int afterPrefix(int from, int to) {
    for (int at = from; at < to; at++) {
      if (window.bytes[at] == ':') {
        return at + 1;
      }
    }
    return from;
  }

  private int afterBlanks(int from, int end) {
    int at = from;
    while (at < end && isBlank(at)) {
      at++;
    }
    return at;
  }

  private boolean isBlank(int index) {
    return (window.bytes[index] & 0xff) <= ' ';
  }
}
