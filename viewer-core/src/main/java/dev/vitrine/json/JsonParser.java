package dev.vitrine.json;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import org.jspecify.annotations.Nullable;

/** The platform's own JSON parser. */
@FunctionalInterface
public interface JsonParser {

  /** Null unless the text, which has no byte order mark, is exactly one JSON value. */
  @Nullable Json parse(Bytes text, TextEncoding encoding);
}
