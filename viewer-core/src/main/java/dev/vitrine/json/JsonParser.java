package dev.vitrine.json;

import dev.vitrine.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/** The platform's own JSON parser. */
@FunctionalInterface
public interface JsonParser {
  /** How text is stored. */
  enum Encoding {
    /** Read as Windows-1252, the superset of Latin-1, where it is not valid UTF-8. */
    UTF_8,
    UTF_16LE,
    UTF_16BE
  }

  /** Null unless the text, which has no byte order mark, is exactly one JSON value. */
  @Nullable Json parse(Bytes text, Encoding encoding);
}
