package dev.vitrine.vfs;

import org.jspecify.annotations.Nullable;

/** The tables of characters that the platform has already, and that are too large to download. */
public interface Unicode {
  /** The text in an encoding of the WHATWG's list, or null if it is not valid there. */
  @Nullable String decode(byte[] bytes, String encoding);

  /** Composed and in lower case, so that names which look alike are equal. */
  String fold(String text);
}
