package dev.vitrine.hlsl.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generated text that knows where each of its lines came from.
 *
 * @param text every line of it ends in a line break
 * @param origins one for each line. A line of the compiler's own has the place that called for it
 */
public record MappedText(String text, List<Position> origins) {
  /** Where a line came from, counting from 1, or null if the text has no such line. */
  public @Nullable Position origin(int line) {
    return line >= 1 && line <= origins.size() ? origins.get(line - 1) : null;
  }
}
