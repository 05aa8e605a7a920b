package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.type.Base;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The intrinsics that may stand in a constant, such as a uniform's default. */
final class IntrinsicFolder {
  private IntrinsicFolder() {}

  /** Null for any other intrinsic, and for a result that is no finite number. */
  static double @Nullable [] fold(Expr.BuiltIn call, List<double[]> operands) {
    double[] a = operands.get(0);
    double[] b = operands.get(operands.size() - 1);
    double[] result = Folder.generate(call.type(), i -> component(call.intrinsic(), a, b, i));
    for (int i = 0; i < result.length; i++) {
      if (!Double.isFinite(result[i])) {
        return null;
      }
      result[i] = call.type().baseAt(i).convert(result[i], Base.FLOAT);
    }
    return result.length == 0 ? null : result;
  }

  private static double component(Intrinsic intrinsic, double[] a, double[] b, int i) {
    return switch (intrinsic) {
      case ABS -> Math.abs(a[i]);
      case MIN -> Math.min(a[i], b[i]);
      case MAX -> Math.max(a[i], b[i]);
      case SATURATE -> Math.max(0, Math.min(1, a[i]));
      case FLOOR -> Math.floor(a[i]);
      case CEIL -> Math.ceil(a[i]);
      case SQRT -> Math.sqrt(a[i]);
      case POW -> Math.pow(a[i], b[i]);
      case EXP -> Math.exp(a[i]);
      case LOG -> Math.log(a[i]);
      case SIN -> Math.sin(a[i]);
      case COS -> Math.cos(a[i]);
      case TAN -> Math.tan(a[i]);
      case ASIN -> Math.asin(a[i]);
      case ACOS -> Math.acos(a[i]);
      case ATAN -> Math.atan(a[i]);
      case RADIANS -> Math.toRadians(a[i]);
      case DEGREES -> Math.toDegrees(a[i]);
      case LENGTH -> length(a);
      case NORMALIZE -> a[i] / length(a);
      default -> Double.NaN;
    };
  }

  private static double length(double[] vector) {
    double sum = 0;
    for (double component : vector) {
      sum += component * component;
    }
    return Math.sqrt(sum);
  }
}
