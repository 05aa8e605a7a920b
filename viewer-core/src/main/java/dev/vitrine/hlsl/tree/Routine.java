package dev.vitrine.hlsl.tree;

import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import java.util.List;

/** A function as its callers know it. It equals only itself, and the {@link Unit} has its body. */
public final class Routine {
  private final Symbol symbol;
  private final Type result;
  private final List<Variable> parameters;

  public Routine(Symbol symbol, Type result, List<Variable> parameters) {
    this.symbol = symbol;
    this.result = result;
    this.parameters = parameters;
  }

  public Symbol symbol() {
    return symbol;
  }

  public Type result() {
    return result;
  }

  /** Those of its first declaration, which hold the defaults. */
  public List<Variable> parameters() {
    return parameters;
  }
}
