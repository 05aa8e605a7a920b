package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.Position;

/** Where in the source the writer is, and how much more it may write. */
final class Progress {
  private final Budget budget =
      new Budget(
          32_000_000, "The GLSL for this shader is too large. Use smaller arrays or fewer calls.");
  private Position position;

  Progress(Position start) {
    this.position = start;
  }

  Position position() {
    return position;
  }

  void moveTo(Position next) {
    position = next;
  }

  /** An expression is counted again within each one around it, as it is copied again. */
  Code count(Code code) {
    spend(code.text().length());
    return code;
  }

  void spend(int characters) {
    budget.spend(characters, position);
  }
}
