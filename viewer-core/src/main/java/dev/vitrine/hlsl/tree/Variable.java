package dev.vitrine.hlsl.tree;

import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import org.jspecify.annotations.Nullable;

/** A global, a local or a parameter. It equals only itself. */
public final class Variable {
  public enum Storage {
    LOCAL,
    PARAMETER,
    STATIC,
    UNIFORM,
    /** A global texture or sampler. */
    RESOURCE
  }

  private final Symbol symbol;
  private final Slot slot;
  private final Storage storage;
  private final @Nullable Expr initializer;
  private boolean outlivesLoop;

  /** A parameter's initializer is its default. */
  public Variable(Symbol symbol, Slot slot, Storage storage, @Nullable Expr initializer) {
    this.symbol = symbol;
    this.slot = slot;
    this.storage = storage;
    this.initializer = initializer;
  }

  public Symbol symbol() {
    return symbol;
  }

  public Slot slot() {
    return slot;
  }

  public Type type() {
    return slot.type();
  }

  public Storage storage() {
    return storage;
  }

  public @Nullable Expr initializer() {
    return initializer;
  }

  /** Its value, where that is known and cannot change. */
  public Expr.@Nullable Constant constant() {
    boolean fixed = slot.has("const") && (storage == Storage.LOCAL || storage == Storage.STATIC);
    return fixed && initializer instanceof Expr.Constant constant ? constant : null;
  }

  /** Whether it is a for loop's counter that is used after the loop, as HLSL allows. */
  public boolean outlivesLoop() {
    return outlivesLoop;
  }

  public void outliveLoop() {
    outlivesLoop = true;
  }

  public Direction direction() {
    if (slot.has("inout") || (slot.has("in") && slot.has("out"))) {
      return Direction.INOUT;
    }
    return slot.has("out") ? Direction.OUT : Direction.IN;
  }
}
