package dev.vitrine.gltf.document;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.json.Json;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the JSON, which may be empty. It checks what is read from it, and knows its path so
 * that it can say where a fault is; the path is spelled out only then.
 */
public final class Property {
  private final ImportReport report;
  private final @Nullable Property parent;
  private final @Nullable String key;
  private final int index;
  private final @Nullable Json json;

  private Property(
      ImportReport report,
      @Nullable Property parent,
      @Nullable String key,
      int index,
      @Nullable Json json) {
    this.report = report;
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.json = json;
  }

  public static Property root(Json json, ImportReport report) {
    return new Property(report, null, null, 0, json);
  }

  public boolean exists() {
    return json != null;
  }

  /** Its position in the list that holds it. */
  public int index() {
    return index;
  }

  public Property get(String member) {
    return new Property(report, this, member, 0, json == null ? null : json.member(member));
  }

  public List<String> keys() {
    return json == null ? List.of() : json.keys();
  }

  /** The length of a list; zero if it is missing. */
  public int size() {
    int size = json == null ? 0 : json.size();
    if (size < 0) {
      throw invalid("must be a list");
    }
    if (size > Limits.LIST_LENGTH) {
      throw tooLarge("has " + size + " items, and the limit is " + Limits.LIST_LENGTH);
    }
    return size;
  }

  /** An item below {@link #size()}. */
  public Property at(int position) {
    return new Property(report, this, null, position, requireNonNull(json).item(position));
  }

  public List<Property> items() {
    int size = size();
    List<Property> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(at(i));
    }
    return items;
  }

  public boolean is(Json.Kind kind) {
    return json != null && json.kind() == kind;
  }

  /** Empty if it is missing or no text: nothing is drawn wrongly for want of a name. */
  public String label() {
    String text = json == null ? null : json.text();
    return text == null ? "" : text;
  }

  public String text() {
    String text = required().text();
    if (text == null) {
      throw invalid("must be text");
    }
    return text;
  }

  /** The position of the text among the choices. */
  public int choice(String... choices) {
    int position = Arrays.asList(choices).indexOf(text());
    if (position < 0) {
      throw invalid("must be one of " + String.join(", ", choices));
    }
    return position;
  }

  public boolean flag(boolean fallback) {
    return json == null ? fallback : json.isTrue() || json.number() == 1;
  }

  /** A whole number that is not negative. */
  public int count() {
    double value = required().number();
    if (value > Integer.MAX_VALUE) {
      throw tooLarge("is above the limit of " + Integer.MAX_VALUE);
    }
    if (!(value >= 0) || value != (int) value) {
      throw invalid("must be a whole number, zero or more");
    }
    return (int) value;
  }

  public int count(int fallback) {
    return json == null ? fallback : count();
  }

  /** An index into one of the file's lists. */
  public int indexInto(IndexedList list) {
    int value = count();
    if (value >= list.size()) {
      throw invalid(
          "refers to "
              + list.path()
              + "["
              + value
              + "], but that list has "
              + list.size()
              + (list.size() == 1 ? " item" : " items"));
    }
    return value;
  }

  public int optionalIndexInto(IndexedList list) {
    return json == null ? Asset.NONE : indexInto(list);
  }

  public int[] indicesInto(IndexedList list) {
    int[] indices = new int[size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = at(i).indexInto(list);
    }
    return indices;
  }

  public float number(float fallback) {
    return json == null ? fallback : (float) finite(json.number(), fallback);
  }

  /** As many numbers as there are fallbacks, which are overwritten and returned. */
  public double[] numbers(double... values) {
    if (json != null) {
      int size = size();
      if (size != values.length) {
        repaired(
            "has " + size + " numbers in place of " + values.length,
            "The rest are defaults or ignored");
      }
      for (int i = 0; i < Math.min(size, values.length); i++) {
        values[i] = finite(json.numberAt(i), values[i]);
      }
    }
    return values;
  }

  /** One number if there is one fallback, otherwise a list. */
  public float[] floats(float... fallbacks) {
    if (fallbacks.length == 1 && !is(Json.Kind.ARRAY)) {
      return new float[] {number(fallbacks[0])};
    }
    double[] wide = new double[fallbacks.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = fallbacks[i];
    }
    wide = numbers(wide);
    float[] values = new float[wide.length];
    for (int i = 0; i < wide.length; i++) {
      values[i] = (float) wide[i];
    }
    return values;
  }

  public @Nullable Bytes embeddedBytes() {
    return required().embeddedBytes();
  }

  public Failure invalid(String fault) {
    return new Failure(
        ProblemCode.INVALID_MODEL,
        describe(fault) + " Export the model again, or check it with the Khronos glTF Validator.");
  }

  public Failure tooLarge(String fault) {
    return new Failure(
        ProblemCode.MODEL_TOO_LARGE,
        describe(fault) + " Simplify the model, or split it into several files.");
  }

  /** Adds this place to what a decoder says of the data that it describes. */
  public Failure blame(Failure cause) {
    return cause.problem().code() == ProblemCode.DAMAGED_COMPRESSION
        ? new Failure(
            ProblemCode.DAMAGED_COMPRESSION,
            describe("cannot be decompressed: " + cause.problem().message())
                + " Download or export the model again.")
        : cause;
  }

  public void repaired(String fault, String remedy) {
    report.warn(ProblemCode.MODEL_REPAIRED, describe(fault) + " " + remedy + ".");
  }

  /** As a person reads it: {@code nodes[0].mesh}. */
  public String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
  }

  /** As an animation names it: {@code /nodes/0/mesh}. */
  public String pointer() {
    return parent == null
        ? ""
        : parent.pointer() + "/" + (key == null ? Integer.toString(index) : key);
  }

  private String describe(String fault) {
    return "In " + report.fileName() + ", " + path() + " " + fault + ".";
  }

  private Json required() {
    if (json == null) {
      throw invalid("is missing");
    }
    return json;
  }

  private double finite(double value, double fallback) {
    if (Math.abs(value) <= Float.MAX_VALUE) {
      return value;
    }
    repaired("holds something other than a finite number", "The default is used");
    return fallback;
  }
}
