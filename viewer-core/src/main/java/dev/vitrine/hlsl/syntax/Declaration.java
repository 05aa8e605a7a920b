package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a source is made of. */
public sealed interface Declaration {
  /** Variables, fields or a parameter; with the modifier "typedef", names for types. */
  record Variables(Set<String> modifiers, TypeSyntax type, List<Declarator> declarators)
      implements Declaration {}

  record Buffer(String name, List<Variables> members) implements Declaration {}

  record Namespace(Position position, String name, List<Declaration> members)
      implements Declaration {}

  /** A resource of a type that WebGL 2 lacks. It does no harm until it is used. */
  record Unavailable(Position position, String name, String type) implements Declaration {}

  /**
   * A function, or without a body its prototype.
   *
   * @param head the modifiers and type of the result, with the function's name and semantic
   */
  record Routine(Variables head, List<Variables> parameters, Statement.@Nullable Block body)
      implements Declaration {}
}
