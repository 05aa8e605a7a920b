package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.source.Source;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Where a user's function can step into the built-in material. opening.glsl has the engine's side.
 */
enum Hook {
  VERTEX("Vertex", Stage.VERTEX, "Vertex", "inout Vertex"),
  SURFACE("Surface", Stage.PIXEL, "Surface", "inout Surface"),
  COLOR("Color", Stage.PIXEL, "Surface", "in Surface, inout float4");

  private static final Map<String, String> STRUCTS =
      Map.of(
          "Vertex",
          "float3 Position, float3 Normal, float3 RestPosition, float2 TexCoord, float4 Custom",
          "Surface",
          "float3 Position, float3 Normal, float3 MeshNormal, float3 RestPosition, float3 View, float3 BaseColor,"
              + " float3 Emission, float2 TexCoord, float4 Custom, float Alpha, float Metallic, float Roughness,"
              + " float Occlusion, float Extensions, bool FrontFacing");

  final String title;
  final Stage stage;
  final String struct;

  /** In HLSL, without their names. */
  final String parameters;

  Hook(String title, Stage stage, String struct, String parameters) {
    this.title = title;
    this.stage = stage;
    this.struct = struct;
    this.parameters = parameters;
  }

  /** Declares the structs that hooks take. */
  static Source prelude(boolean inGlsl) {
    StringBuilder text = new StringBuilder();
    for (Hook hook : List.of(VERTEX, SURFACE)) {
      text.append("struct ").append(hook.struct).append(" {");
      List<String> words = hook.typesAndFields();
      for (int i = 0; i < words.size(); i += 2) {
        String type = words.get(i);
        text.append(inGlsl && !type.equals("float") ? type.replace("float", "vec") : type);
        text.append(' ').append(words.get(i + 1)).append(';');
      }
      text.append("};\n");
    }
    return new Source("the structs of hooks", text.toString());
  }

  /**
   * The function that the engine calls: it copies the engine's struct to the user's and back.
   *
   * @param fieldNames from a field's name to what the user's GLSL calls it
   */
  List<Baked.Line> adapter(
      String function, String structName, UnaryOperator<String> fieldNames, Place place) {
    StringBuilder in = new StringBuilder(structName + " own;");
    StringBuilder out = new StringBuilder();
    List<String> words = typesAndFields();
    for (int i = 1; i < words.size(); i += 2) {
      String own = "own." + fieldNames.apply(words.get(i));
      in.append(' ').append(own).append(" = given.").append(words.get(i)).append(';');
      out.append("given.").append(words.get(i)).append(" = ").append(own).append("; ");
    }
    String taken =
        this == COLOR
            ? "vitrine_Surface given, inout vec4 color"
            : "inout vitrine_" + struct + " given";
    return List.of(
        new Baked.Line("void vitrine_hook" + title + "(" + taken + ") {", place),
        new Baked.Line("  " + in, place),
        new Baked.Line(
            "  " + function + (this == COLOR ? "(own, color);" : "(own); " + out), place),
        new Baked.Line("}", place));
  }

  private List<String> typesAndFields() {
    return Words.of(requireNonNull(STRUCTS.get(struct)));
  }
}
