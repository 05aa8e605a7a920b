package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.type.Numeric;
import java.util.Set;

/**
 * One scalar or vector that enters or leaves an entry point.
 *
 * @param semantic in capitals and without its index
 * @param modifiers its own and those of the parameter and structs around it
 */
record Port(String semantic, int index, Place place, Set<String> modifiers, Position position) {
  Numeric type() {
    return (Numeric) place.type();
  }

  /** Such as "TEXCOORD1", which is also how varyings are matched. */
  String name() {
    return semantic + index;
  }

  boolean is(String name) {
    return semantic.equals(name);
  }

  boolean isSystemValue() {
    return semantic.startsWith("SV_");
  }

  HlslException unsupported(String role) {
    return position.error(
        semantic
            + (index == 0 ? "" : "" + index)
            + " is not supported as "
            + role
            + " in WebGL 2.");
  }
}
