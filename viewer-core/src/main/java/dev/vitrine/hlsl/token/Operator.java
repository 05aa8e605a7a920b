package dev.vitrine.hlsl.token;

import org.jspecify.annotations.Nullable;

/** The binary operators that HLSL, its preprocessor and GLSL spell and rank alike. */
public enum Operator {
  OR("||", 1, Group.LOGIC),
  AND("&&", 2, Group.LOGIC),
  BIT_OR("|", 3, Group.BITS),
  BIT_XOR("^", 4, Group.BITS),
  BIT_AND("&", 5, Group.BITS),
  EQUAL("==", 6, Group.COMPARISON),
  NOT_EQUAL("!=", 6, Group.COMPARISON),
  LESS("<", 7, Group.COMPARISON),
  GREATER(">", 7, Group.COMPARISON),
  LESS_EQUAL("<=", 7, Group.COMPARISON),
  GREATER_EQUAL(">=", 7, Group.COMPARISON),
  SHIFT_LEFT("<<", 8, Group.SHIFT),
  SHIFT_RIGHT(">>", 8, Group.SHIFT),
  ADD("+", 9, Group.ARITHMETIC),
  SUBTRACT("-", 9, Group.ARITHMETIC),
  MULTIPLY("*", 10, Group.ARITHMETIC),
  DIVIDE("/", 10, Group.ARITHMETIC),
  REMAINDER("%", 10, Group.ARITHMETIC);

  public enum Group {
    LOGIC,
    COMPARISON,
    BITS,
    SHIFT,
    ARITHMETIC
  }

  private final String symbol;
  private final int precedence;
  private final Group group;

  Operator(String symbol, int precedence, Group group) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.group = group;
  }

  public static @Nullable Operator of(String symbol) {
    for (Operator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    return null;
  }

  /** The operator within a compound assignment such as {@code +=}. */
  public static @Nullable Operator ofAssignment(String symbol) {
    Operator operator = symbol.endsWith("=") ? of(symbol.substring(0, symbol.length() - 1)) : null;
    return operator == null || operator.group == Group.COMPARISON ? null : operator;
  }

  public String symbol() {
    return symbol;
  }

  public int precedence() {
    return precedence;
  }

  public Group group() {
    return group;
  }

  public boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }

  /** With 1 for true. The caller rules out a division by zero. */
  public long onIntegers(long a, long b) {
    return switch (this) {
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case BIT_AND -> a & b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      // Wasm traps where the least integer is divided by -1.
      case DIVIDE -> b == -1 ? -a : a / b;
      case REMAINDER -> a % b;
      default -> holds((double) a, (double) b) ? 1 : 0;
    };
  }

  public double onReals(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default -> holds(a, b) ? 1 : 0;
    };
  }

  private boolean holds(double a, double b) {
    return switch (this) {
      case OR -> a != 0 || b != 0;
      case AND -> a != 0 && b != 0;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case GREATER -> a > b;
      case LESS_EQUAL -> a <= b;
      case GREATER_EQUAL -> a >= b;
      default -> throw new IllegalStateException(symbol + " is no test");
    };
  }
}
