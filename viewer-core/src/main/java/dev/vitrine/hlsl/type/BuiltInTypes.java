package dev.vitrine.hlsl.type;

import dev.vitrine.hlsl.output.Texture.Shape;
import org.jspecify.annotations.Nullable;

/** The types that need no declaration. */
public final class BuiltInTypes {
  private static final Numeric FLOAT4 = Numeric.vector(Base.FLOAT, 4);

  private BuiltInTypes() {}

  public static @Nullable Type named(String name) {
    return switch (name) {
      case "void" -> Opaque.VOID;
      case "sampler", "SamplerState" -> Opaque.SAMPLER;
      case "SamplerComparisonState" -> Opaque.COMPARISON_SAMPLER;
      case "vector" -> FLOAT4;
      case "matrix" -> Numeric.matrix(Base.FLOAT, 4, 4);
      case "Texture2D", "texture2D" -> new TextureType(Shape.FLAT, FLOAT4, false);
      case "TextureCube" -> new TextureType(Shape.CUBE, FLOAT4, false);
      case "Texture3D" -> new TextureType(Shape.VOLUME, FLOAT4, false);
      case "Texture2DArray" -> new TextureType(Shape.ARRAY, FLOAT4, false);
      case "Texture1D" -> new TextureType(Shape.FLAT, FLOAT4, false, true);
      case "Texture1DArray" -> new TextureType(Shape.ARRAY, FLOAT4, false, true);
      case "sampler1D" -> new TextureType(Shape.FLAT, FLOAT4, true, true);
      case "sampler2D" -> new TextureType(Shape.FLAT, FLOAT4, true);
      case "samplerCUBE" -> new TextureType(Shape.CUBE, FLOAT4, true);
      case "sampler3D" -> new TextureType(Shape.VOLUME, FLOAT4, true);
      default -> numeric(name);
    };
  }

  private static @Nullable Numeric numeric(String name) {
    int end = name.length();
    int columns = count(name, end - 1);
    int rows = columns > 0 && name.startsWith("x", end - 2) ? count(name, end - 3) : 0;
    Base base = base(name.substring(0, rows > 0 ? end - 3 : end - Math.min(columns, 1)));
    if (base == null) {
      return null;
    }
    if (rows > 0) {
      return Numeric.matrix(base, rows, columns);
    }
    return columns > 0 ? Numeric.vector(base, columns) : Numeric.scalar(base);
  }

  /** The digit from 1 to 4 at an index, or else 0. */
  private static int count(String name, int index) {
    return index > 1 ? "1234".indexOf(name.charAt(index)) + 1 : 0;
  }

  private static @Nullable Base base(String name) {
    return switch (name) {
      case "bool" -> Base.BOOL;
      case "int", "min16int", "min12int" -> Base.INT;
      case "uint", "dword", "min16uint" -> Base.UINT;
      case "half", "min16float", "min10float" -> Base.HALF;
      case "float" -> Base.FLOAT;
      case "double" -> Base.DOUBLE;
      default -> null;
    };
  }
}
