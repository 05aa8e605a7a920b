package dev.vitrine.hlsl.source;

import org.jspecify.annotations.Nullable;

/** Finds what an {@code #include} names. */
@FunctionalInterface
public interface Includes {
  Includes NONE = (path, from) -> null;

  /**
   * Null where there is no such file. Sources of one name are one file to {@code #pragma once}.
   *
   * @param path what stands between the quotes or angle brackets
   */
  @Nullable Source find(String path, Source from);
}
