package dev.vitrine.hlsl;

import static dev.vitrine.hlsl.Programs.PIXEL;
import static dev.vitrine.hlsl.Programs.VERTEX;
import static dev.vitrine.hlsl.Programs.compile;
import static dev.vitrine.hlsl.Programs.pass;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the compiler tells its caller. */
class HlslProgramTest {
  @Test
  void packsUniformsAsDirect3dDoes() {
    HlslProgram program =
        compile(
            """
            struct Lamp { float3 tint; float2 cone; };
            cbuffer B { float a; float2 b; float2 c; float d[2]; bool e; float2x3 f; row_major float2x3 g; Lamp lamps[2]; int h; }
            cbuffer C { float4 late : packoffset(c2); half early : packoffset(c0.y); }
            uint loose;
            """);

    assertThat(program.uniforms())
        .map(
            uniform ->
                uniform.buffer()
                    + " "
                    + uniform.type().hlsl()
                    + " "
                    + uniform.name()
                    + " "
                    + uniform.offset())
        .containsExactly(
            "B float a 0",
            "B float2 b 4",
            "B float2 c 16",
            "B float d 32",
            "B bool e 52",
            "B float2x3 f 64",
            "B float2x3 g 112",
            "B float3 lamps[0].tint 144",
            "B float2 lamps[0].cone 160",
            "B float3 lamps[1].tint 176",
            "B float2 lamps[1].cone 192",
            "B int h 200",
            "C float4 late 32",
            "C float early 4",
            "$Globals uint loose 0");
  }

  @Test
  void reportsInitializersAndPlaces() {
    HlslProgram program =
        compile(
            """
            static const float Half = 0.5;
            float3 tint = Half * float3(1, 2, 3);
              int steps[] = { 1.9, -2, true };
            struct S { float a; bool b; } both = { 7, 7 };
            float2x2 none;
            """);

    assertThat(program.uniforms())
        .map(
            Uniform::name,
            Uniform::arrayLength,
            Uniform::initializer,
            uniform -> uniform.position().toString())
        .containsExactly(
            tuple("tint", 0, List.of(0.5, 1.0, 1.5), "test.hlsl:2:8"),
            tuple("steps", 3, List.of(1.0, -2.0, 1.0), "test.hlsl:3:7"),
            tuple("both.a", 0, List.of(7.0), "test.hlsl:4:31"),
            tuple("both.b", 0, List.of(1.0), "test.hlsl:4:31"),
            tuple("none", 0, List.of(), "test.hlsl:5:10"));
  }

  @Test
  void takesUniformsFromWhereTheCallerSays() {
    HlslProgram program =
        compile(
            """
            float4x4 World; float4 Tint, Spare;
            float4 VS(float4 p : POSITION) : SV_Position { return mul(p, World); }
            float4 PS() : SV_Target { return Tint; }
            """);
    Pass pass =
        program.pass(
            "VS",
            "PS",
            uniform ->
                uniform.name().equals("World")
                    ? new Supply.Expression("model")
                    : new Supply.Block("Mine"));

    assertThat(pass.vertex().glsl().text()).contains("(model) * h_p").doesNotContain("uniform");
    assertThat(pass.vertex().uniforms()).map(Uniform::name).containsExactly("World");
    assertThat(pass.pixel().glsl().text())
        .contains("layout(std140) uniform Mine {\n  vec4 h_Tint;\n  vec4 h_Spare;\n};");
    assertThat(pass.pixel().uniforms()).map(Uniform::name).containsExactly("Tint");
  }

  @Test
  void pairsTexturesWithTheSamplersThatReachThem() {
    String source =
        """
        Texture2D A, B, Unused;
        SamplerState S { AddressU = Clamp; }; SamplerState T;
        float4 Inner(Texture2D t, SamplerState s) { return t.Sample(s, 0); }
        float4 Outer(Texture2D t) { return Inner(t, S) + Inner(A, T); }
        float4 PS() : SV_Target { return Outer(A) + Outer(B) + B.Load(0); }
        """
            + VERTEX;

    assertThat(pass(source).pixel().textures())
        .map(use -> use.texture().name() + (use.sampler() == null ? "" : use.sampler().name()))
        .containsExactlyInAnyOrder("AS", "AT", "BS", "B");
    assertThat(pass(source).vertex().textures()).isEmpty();
    assertThat(compile(source).textures()).map(Texture::name).containsExactly("A", "B", "Unused");
    assertThat(compile(source).samplers())
        .map(Sampler::state)
        .containsExactly(Map.of("AddressU", "Clamp"), Map.of());
  }

  @Test
  void listsVertexInputsBySemantic() {
    Pass pass =
        pass(
            """
            struct In { float3 p : Position; uint id : SV_VertexID; half2 uv[2] : TEXCOORD1; };
            float4 VS(In input, uint4 joints : BLENDINDICES, float3x2 m : M) : SV_Position { return 0; }
            """
                + PIXEL);

    assertThat(pass.inputs())
        .map(input -> input.type().glsl() + " " + input.semantic() + " " + input.index())
        .containsExactly(
            "vec3 POSITION 0",
            "vec2 TEXCOORD 1",
            "vec2 TEXCOORD 2",
            "uvec4 BLENDINDICES 0",
            "vec3 M 0",
            "vec3 M 1");
  }

  @Test
  void writesOnlyWhatANamedFunctionReaches() {
    Source prelude = new Source("prelude", "struct Surface { float3 color; float _alpha; };");
    Source user =
        new Source(
            "user",
            "void Cut(inout Surface s) { clip(s._alpha); }\nfloat Move(float3 p) { return p.x; }");
    HlslProgram program = HlslProgram.compile(List.of(prelude, user), Map.of(), Includes.NONE);
    Functions pixel =
        program.functions(Stage.PIXEL, List.of("Cut"), uniform -> new Supply.Block("B"));
    Functions vertex =
        program.functions(Stage.VERTEX, List.of("Move"), uniform -> new Supply.Block("B"));

    Functions.Signature cut = pixel.functions().get("Cut");
    Functions.Struct surface = pixel.structs().get("Surface");
    assertThat(cut.parameters()).containsExactly(new Functions.Parameter("inout", "Surface"));
    assertThat(pixel.chunk().glsl().text())
        .contains(
            "void " + cut.glslName() + "(inout " + surface.glslName(),
            "float " + surface.fields().get("_alpha") + ";");
    assertThat(pixel.chunk().discards()).isTrue();
    assertThat(vertex.chunk().discards()).isFalse();
    assertThat(vertex.chunk().glsl().text())
        .doesNotContain("discard", "Surface")
        .contains(Functions.INITIALIZE);
    assertThat(program.hasFunction("Move")).isTrue();
    assertThat(program.hasFunction("Shade")).isFalse();
  }

  @Test
  void keepsAwkwardNamesApart() {
    List<Uniform> uniforms =
        compile("float a, _a, a_, __a, U0a, _U0a, U0_a_, h_a, _, __;").uniforms();

    assertThat(uniforms)
        .map(Uniform::glslName)
        .doesNotHaveDuplicates()
        .noneMatch(name -> name.contains("__"));
  }

  @Test
  void mapsEachLineOfGlslToItsStatement() {
    MappedText glsl =
        pass(VERTEX + "float4 PS() : SV_Target {\n  float x = 7;\n\n    return frac(x) % 2;\n}")
            .pixel()
            .glsl();
    List<String> lines = glsl.text().lines().map(String::strip).toList();

    assertThat(glsl.origins()).hasSameSizeAs(lines);
    assertThat(glsl.origin(lines.indexOf("float h_x = 7.0;") + 1)).hasToString("test.hlsl:3:9");
    assertThat(glsl.origin(1)).as("the helper for %").hasToString("test.hlsl:5:5");
  }

  @Test
  void keepsEveryBitOfAFloat() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      float value = Float.intBitsToFloat(random.nextInt(Float.floatToIntBits(Float.MAX_VALUE)));
      String glsl =
          pass(VERTEX + "float PS() : SV_Target { return " + value + "; }").pixel().glsl().text();
      String written =
          glsl.substring(glsl.indexOf("return ") + "return ".length(), glsl.indexOf(';'));

      assertThat(written).containsPattern("[.e]");
      assertThat(Float.parseFloat(written)).isEqualTo(value);
    }
  }

  @Test
  void ignoresWhatOnlyDirect3dNeeds() {
    String extras =
        "float gain < string label = \"Gain\"; > = 2;\ntechnique10 T { pass P { SetPixelShader(PS()); } }\n";

    assertThat(compile(extras + VERTEX).uniforms())
        .map(Uniform::initializer)
        .containsExactly(List.of(2.0));
  }
}
