package dev.vitrine.hlsl.tree;

import dev.vitrine.hlsl.type.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A whole checked program. Every list is in the order of the source.
 *
 * @param definitions each after all that it calls
 * @param statics the static globals, and the static locals of every function
 */
public record Unit(
    List<Definition> definitions,
    List<Member> uniforms,
    List<Variable> statics,
    List<Resource> resources) {

  /**
   * A function with its body.
   *
   * @param head its name, with the type, modifiers and semantic of its result
   */
  public record Definition(
      Routine routine, Slot head, List<Variable> parameters, List<Stmt> body) {}

  /** A uniform at its offset in bytes within a constant buffer. */
  public record Member(Variable variable, String buffer, int offset) {}

  /** A texture, or a sampler with its settings. */
  public record Resource(Variable variable, Map<String, String> state) {}

  public List<Definition> named(String name) {
    List<Definition> found = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition.head().name().equals(name)) {
        found.add(definition);
      }
    }
    return found;
  }
}
