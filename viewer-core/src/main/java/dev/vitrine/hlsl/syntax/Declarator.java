package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One declared name and what follows it.
 *
 * @param semantic empty where there is none
 * @param packOffset in bytes, or {@link #UNPLACED}
 * @param state the settings in a sampler's braces
 */
public record Declarator(
    Position position,
    String name,
    List<Expression> dimensions,
    String semantic,
    int packOffset,
    @Nullable Expression initializer,
    Map<String, String> state) {
  public static final int UNPLACED = -1;
}
