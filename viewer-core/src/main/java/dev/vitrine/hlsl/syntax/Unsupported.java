package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of HLSL that are refused by name, each with its reason. */
public final class Unsupported {
  private Unsupported() {}

  /** Throws if the name is that of such a type, keyword, attribute, function or semantic. */
  public static void refuse(String name, Position at) {
    String reason = reason(name);
    if (reason != null) {
      throw at.error(name + " is not supported: " + reason);
    }
  }

  /**
   * Whether it is a type of resource that is refused only where it is used: one layout serves every
   * variant of an effect.
   */
  static boolean isInput(String type) {
    return List.of(
            "Buffer",
            "StructuredBuffer",
            "ByteAddressBuffer",
            "Texture2DMS",
            "Texture2DMSArray",
            "TextureCubeArray")
        .contains(type);
  }

  private static @Nullable String reason(String name) {
    if (name.startsWith("Interlocked") || name.contains("MemoryBarrier")) {
      return reason("numthreads");
    }
    if (name.startsWith("RWTexture") || name.startsWith("RasterizerOrdered")) {
      return reason("RWBuffer");
    }
    return switch (name) {
      case "numthreads", "groupshared" -> "WebGL 2 has no compute shaders.";
      case "maxvertexcount",
          "PointStream",
          "LineStream",
          "TriangleStream",
          "triangle",
          "triangleadj",
          "lineadj",
          "line",
          "point" ->
          "WebGL 2 has no geometry shaders.";
      case "domain",
          "partitioning",
          "outputtopology",
          "outputcontrolpoints",
          "patchconstantfunc",
          "maxtessfactor",
          "InputPatch",
          "OutputPatch" ->
          "WebGL 2 has no tessellation (hull and domain) shaders.";
      case "RWBuffer",
          "RWStructuredBuffer",
          "RWByteAddressBuffer",
          "AppendStructuredBuffer",
          "ConsumeStructuredBuffer" ->
          "WebGL 2 has no unordered access views (UAVs).";
      case "Buffer", "StructuredBuffer", "ByteAddressBuffer", "tbuffer" ->
          "WebGL 2 has no structured or typed buffers. Use a cbuffer or a texture.";

      case "Texture2DMS",
          "Texture2DMSArray",
          "GetRenderTargetSampleCount",
          "GetRenderTargetSamplePosition",
          "EvaluateAttributeAtSample",
          "EvaluateAttributeAtCentroid",
          "EvaluateAttributeSnapped" ->
          "WebGL 2 gives a shader no single samples.";

      case "TextureCubeArray" -> "WebGL 2 has no arrays of cube maps.";
      case "Gather",
          "GatherRed",
          "GatherGreen",
          "GatherBlue",
          "GatherAlpha",
          "GatherCmp",
          "CalculateLevelOfDetail",
          "CalculateLevelOfDetailUnclamped" ->
          "WebGL 2 has no such texture instruction.";
      case "asdouble", "int64_t", "uint64_t" -> "WebGL 2 has no 64-bit numbers.";
      case "noise" -> "no GPU implements it. Write a noise function or read a texture.";
      case "class", "interface", "template", "enum" ->
          "write plain structs, constants and functions.";
      default -> null;
    };
  }
}
