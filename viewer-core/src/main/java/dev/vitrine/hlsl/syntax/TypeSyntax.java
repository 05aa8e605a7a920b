package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it was written. */
public sealed interface TypeSyntax {
  Position position();

  /** A name, with what follows it in angle brackets: {@code matrix<float, 2, 3>}. */
  record Named(Position position, String name, @Nullable TypeSyntax element, List<Expression> sizes)
      implements TypeSyntax {}

  record Struct(
      Position position,
      String name,
      List<Declaration.Variables> members,
      List<Declaration.Routine> methods)
      implements TypeSyntax {}
}
