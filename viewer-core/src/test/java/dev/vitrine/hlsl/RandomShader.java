package dev.vitrine.hlsl;

import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Intrinsic;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Shaders that always parse, and apply any operation to any types. */
final class RandomShader {
  private static final String[] BASES = {"float", "float", "int", "uint", "bool", "half"};
  private static final String[] SHAPES = {
    "", "", "1", "2", "3", "4", "4", "1x1", "1x3", "3x1", "2x2", "2x3", "3x2", "4x4"
  };
  private static final String[] MEMBERS = {
    "x", "xx", "yx", "rgb", "_11", "_m00_m11", "_12_11", "_21_11", "a", "b"
  };
  private static final String[] ATOMS = {
    "a", "b", "c", "a", "b", "c", "s", "list", "k", "u", "2", "-1.5", "3u", "true"
  };
  private static final String[] ASSIGNMENTS = {"=", "+=", "*=", "/=", "%=", "<<=", "&="};

  private final Random random;

  RandomShader(Random random) {
    this.random = random;
  }

  String next() {
    return """
        struct S { %s a; %s b[2]; };
        static const %s k = 3; %s u; Texture2D t; SamplerState how;
        %s f(%s %s x) { x = 1; return 0; }
        float4 VS(%s p : P, out %s v : V) : SV_Position { v = 1; return 0; }
        float4 PS() : SV_Target { %s a, list[2]; %s b; %s c; S s; %s; return 0; }
        """
        .formatted(
            type(),
            type(),
            type(),
            type(),
            type(),
            pick("in", "out", "inout"),
            type(),
            type(),
            type(),
            type(),
            type(),
            type(),
            expression(1 + random.nextInt(3)));
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick(ATOMS);
    }
    Supplier<String> operand = () -> "(" + expression(random.nextInt(depth)) + ")";
    return switch (random.nextInt(14)) {
      case 0, 1 -> operand.get() + pick(Operator.values()).symbol() + operand.get();
      case 2 -> pick("-", "!", "~", "++") + operand.get();
      case 3 -> operand.get() + pick("." + pick(MEMBERS), "[0]", "[" + operand.get() + "]", "--");
      case 4 -> place() + pick(ASSIGNMENTS) + operand.get();
      case 5 -> operand.get() + "?" + operand.get() + ":" + operand.get();
      case 6 -> "(" + pick(type(), type(), "S", type() + "[2]") + ")" + operand.get();
      case 7 -> type() + "(" + operand.get() + "," + operand.get() + ")";
      case 8 -> "f(" + place() + ")";
      case 9 -> "mul(" + operand.get() + "," + operand.get() + ")";
      case 10 ->
          pick("t.Sample(how,", "t.Load(", "t.GetDimensions(a,", "(a,") + operand.get() + ")";
      default -> {
        Intrinsic intrinsic = pick(Intrinsic.values());
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < intrinsic.arity(); i++) {
          arguments.add(i < intrinsic.inputs() ? operand.get() : place());
        }
        yield intrinsic.spelling() + "(" + String.join(",", arguments) + ")";
      }
    };
  }

  private String place() {
    return pick("a", "b", "s.a", "list[c]") + pick("", "", "." + pick(MEMBERS), "[b]");
  }

  private String type() {
    return pick(BASES) + pick(SHAPES);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
