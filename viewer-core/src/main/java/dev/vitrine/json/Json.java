package dev.vitrine.json;

import dev.vitrine.bytes.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only view of one JSON value. Each call may cross into the browser, so ask once. */
public interface Json {
  /** The kinds of value. */
  enum Kind {
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    ARRAY,
    OBJECT
  }

  Kind kind();

  /** Null if this is no object, or if the member is missing or is JSON's null. */
  @Nullable Json member(String key);

  /** Empty if this is no object. */
  List<String> keys();

  /** The length of an array; -1 for anything else. */
  int size();

  /** An item of an array, which must be there. */
  Json item(int index);

  /** NaN if this is no number. */
  double number();

  /** The same as {@code item(index).number()}, in one call. */
  double numberAt(int index);

  boolean isTrue();

  /** Null if this is no string. */
  @Nullable String text();

  /** This value as JSON text. */
  String source();

  /** What a well-formed base64 data URI holds, without making it a Java string; else null. */
  @Nullable Bytes embeddedBytes();
}
