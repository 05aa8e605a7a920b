package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import java.util.Map;

/**
 * Plain functions for the caller's own GLSL to call.
 *
 * @param functions by HLSL name
 * @param structs those that the chunk declares, by HLSL name
 */
public record Functions(
    Chunk chunk, Map<String, Signature> functions, Map<String, Struct> structs) {
  /** Takes and returns nothing. It gives static globals their values, so it is called first. */
  public static final String INITIALIZE = "hlsl_initialize";

  /** Types are spelt as in HLSL: "void", "float3", or a struct's name. */
  public record Signature(
      String glslName, String returnType, List<Parameter> parameters, Position position) {}

  /**
   * One parameter of a function.
   *
   * @param direction "in", "out" or "inout"
   */
  public record Parameter(String direction, String type) {}

  /**
   * A struct as GLSL knows it.
   *
   * @param fields from HLSL name to GLSL name, in the order of declaration
   */
  public record Struct(String glslName, Map<String, String> fields) {}
}
