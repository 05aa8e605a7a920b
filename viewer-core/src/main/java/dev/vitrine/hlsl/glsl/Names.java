package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Gives every HLSL name a prefix that no GLSL word has. Different symbols get different names, and
 * none has two underscores in a row, which GLSL reserves.
 */
final class Names {
  private Names() {}

  static String of(Variable variable) {
    return of(variable.symbol());
  }

  static String of(Slot field) {
    return of(new Symbol(field.name(), 0));
  }

  static String of(Symbol symbol) {
    String name = symbol.name();
    String homonym = symbol.homonym() == 0 ? "" : Integer.toString(symbol.homonym());
    boolean qualified = name.contains(":") || name.contains(".");
    if (qualified
        || name.isEmpty()
        || name.startsWith("_")
        || name.endsWith("_")
        || name.contains("__")) {
      return "h0"
          + homonym
          + "_U"
          + name.replace("U", "U1").replace("_", "U0").replace("::", "U2").replace(".", "U3");
    }
    return "h" + homonym + "_" + name;
  }

  /** The length of the texture's name keeps A_h_B with C apart from A with B_h_C. */
  static String combined(Variable texture, @Nullable Variable sampler) {
    String name = of(texture);
    return sampler == null ? name : "hlsl_" + name.length() + name + "_" + of(sampler);
  }
}
