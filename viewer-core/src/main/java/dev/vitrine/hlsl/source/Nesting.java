package dev.vitrine.hlsl.source;

/** Bounds a recursion that follows the input, since Wasm cannot catch a stack overflow. */
public final class Nesting {
  private static final int LIMIT = 128;

  private final String what;
  private int depth;

  /** The message of the error begins with {@code what}, a plural. */
  public Nesting(String what) {
    this.what = what;
  }

  public void enter(Position at) {
    if (++depth > LIMIT) {
      throw at.error(what + " nest more than " + LIMIT + " deep here. Split this into steps.");
    }
  }

  public void leave() {
    depth--;
  }
}
