package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.token.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** The {@code #if} groups that are open in one file. */
final class Conditionals {
  private final Deque<Group> groups = new ArrayDeque<>();

  boolean active() {
    return groups.isEmpty() || groups.getLast().active();
  }

  /** The condition is not evaluated within text that is skipped. */
  void open(Token directive, BooleanSupplier condition) {
    boolean skipped = !active();
    boolean holds = !skipped && condition.getAsBoolean();
    groups.addLast(new Group(directive, holds, skipped || holds));
  }

  void alternative(Token directive, BooleanSupplier condition) {
    Group group = pop(directive);
    if (group.directive().is("else")) {
      throw directive.error("#" + directive.text() + " cannot follow #else.");
    }
    boolean holds = !group.settled() && condition.getAsBoolean();
    groups.addLast(new Group(directive, holds, group.settled() || holds));
  }

  void close(Token directive) {
    pop(directive);
  }

  void requireAllClosed() {
    if (!groups.isEmpty()) {
      Token directive = groups.getLast().directive();
      throw directive.error("This #" + directive.text() + " has no #endif.");
    }
  }

  private Group pop(Token directive) {
    if (groups.isEmpty()) {
      throw directive.error("This #" + directive.text() + " has no #if.");
    }
    return groups.removeLast();
  }

  /** Once a group is {@code settled}, none of its later branches is taken. */
  private record Group(Token directive, boolean active, boolean settled) {}
}
