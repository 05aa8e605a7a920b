package dev.vitrine.effect.format;

import static dev.vitrine.effect.Fixtures.PASS;
import static dev.vitrine.effect.Fixtures.compile;
import static dev.vitrine.effect.Fixtures.withLayout;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.problem.ProblemCode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectCompilerTest {
  private static Baked.Variant variant(String source) {
    return compile(source).variants().get(0);
  }

  private static EffectProblem problem(String source) {
    return catchThrowableOfType(EffectProblem.class, () -> compile(source));
  }

  private static String pass(String name, String tags) {
    return PASS.replace("Default]", name + "]" + tags);
  }

  @Test
  void tagsDescribeTheDeclarationBeforeThem() {
    String layout =
        """
        cbuffer Values {
          float4x4 Matrix; [WorldViewProjection]
          float3 Tint : packoffset(c4); [Default(1.0f, .5, -2e-1)] [Color]
          float A : packoffset(c5.x), B : packoffset(c5.y); // [Default(9)]
            [Default(2)][Range(0, 4)]
          bool On : packoffset(c5.z); [Default(true)]
        };
        int Counts[2] = { 3, 4 };
        float2 Unset;"""
            .replace("Matrix;", "Matrix : packoffset(c0);");
    assertThat(variant(withLayout(layout)).parameters())
        .extracting(
            Baked.Parameter::name,
            Baked.Parameter::type,
            Baked.Parameter::initial,
            Baked.Parameter::range,
            Baked.Parameter::color)
        .containsExactly(
            tuple("Tint", "float3", List.of(1.0, 0.5, -0.2), List.of(), true),
            tuple("A", "float", List.of(2.0), List.of(0.0, 4.0), false),
            tuple("B", "float", List.of(2.0), List.of(0.0, 4.0), false),
            tuple("On", "bool", List.of(1.0), List.of(), false),
            tuple("Counts", "int[2]", List.of(3.0, 4.0), List.of(), false),
            tuple("Unset", "float2", List.of(0.0, 0.0), List.of(), false));
  }

  @Test
  void aTagGoesWithItsDeclarationWhenADirectiveLeavesThatOut() {
    String source =
        withLayout(
            "[Directives:Extra OFF ON]\nfloat Always;\n#if ON\nfloat Sometimes; [Default(3)]\n#endif");
    assertThat(variant(source).parameters())
        .extracting(Baked.Parameter::initial)
        .containsExactly(List.of(0.0));
    assertThat(compile(source, Map.of("Extra", "ON"), Map.of()).variants().get(0).parameters())
        .extracting(Baked.Parameter::initial)
        .containsExactly(List.of(0.0), List.of(3.0));
  }

  @Test
  void indicesAndHlslsOwnAttributesAreNoTags() {
    String body =
        "float a[2] = { 1, 2 }; int Time = 1; [unroll] for (int i = 0; i < 2; i++) { [branch] if (i > 0) surface.Metallic = a\n[Time]; }";
    assertThat(variant(PASS.replace("surface.Metallic = 0;", body)).passes()).hasSize(1);
  }

  @Test
  void aTextureReadsTheMapThatItsTagOrItsNameSays() {
    String layout =
        "Texture2D DiffuseTexture; Texture2D Bumps; [NormalMap]\nTexture2D Ramp; Texture2D BaseNoise; [Data]";
    assertThat(variant(withLayout(layout)).textures())
        .containsExactly(
            new Baked.Texture("DiffuseTexture", "BaseColorMap", true),
            new Baked.Texture("Bumps", "NormalMap", false),
            new Baked.Texture("Ramp", null, true),
            new Baked.Texture("BaseNoise", null, false));
  }

  @Test
  void theFirstPassCastsTheShadowUnlessOneIsWrittenForThat() {
    assertThat(
            variant(pass("Default", "") + pass("Outline", "") + pass("Halo", "[CastShadow true]"))
                .passes())
        .extracting(Baked.Pass::castsShadow)
        .containsExactly(true, false, true);
    Baked.Variant variant =
        variant(
            pass("ZPrePass", "")
                + pass("Default", "")
                + pass("ShadowMap", "")
                + pass("Rare", "[RequireWith X]"));
    assertThat(variant.passes())
        .extracting(Baked.Pass::name, Baked.Pass::drawn, Baked.Pass::castsShadow)
        .containsExactly(tuple("Default", true, false), tuple("ShadowMap", false, false));
    assertThat(variant.warnings())
        .singleElement()
        .extracting(EffectProblem::code)
        .isEqualTo(ProblemCode.EFFECT_IGNORED);
  }

  @Test
  void librariesBringCodeDirectivesAndValuesOnceEach() {
    Map<String, String> libraries =
        Map.of(
            "Base",
                "[Begin_Library]\n[Directives:Mood CALM WILD]\nfloat Gain; [Default(2)]\nfloat Half() { return SETTING * Gain; }\n[End_Library]",
            "Top", "[Include_Library Base 7efb1394-cf61]\nfloat Quarter() { return Half() / 2; }",
            "more.fx", "float Eighth() { return Quarter() / 2; }");
    String source =
        "[Include_Library Top]\n[Include_Library Base]\n#define SETTING 0.5\n"
            + PASS.replace("void", "#include \"more.fx\"\nvoid").replace("= 0", "= Eighth()");
    Baked baked = compile(source, Map.of(), libraries);
    assertThat(baked.directives())
        .containsExactly(new Baked.Directive("Mood", List.of("CALM", "WILD")));
    assertThat(baked.variants().get(0).parameters())
        .extracting(Baked.Parameter::initial)
        .containsExactly(List.of(2.0));
  }

  @Test
  void aMistakeInALibraryIsPlacedThere() {
    String source = "[Include_Library A]\n" + PASS;
    assertThat(
            catchThrowableOfType(
                    EffectProblem.class,
                    () ->
                        compile(
                            source, Map.of(), Map.of("A", "\r\nstatic float x = y; // [Mine]\r\n")))
                .place())
        .isEqualTo(new Place("A", 2, 18, "static float x = y; // [Mine]"));
    assertThatThrownBy(
            () ->
                compile(
                    source,
                    Map.of(),
                    Map.of("A", "[Include_Library B]", "B", "[Include_Library A]")))
        .hasMessageStartingWith("Library B, line 1, column 1: The library A includes itself");
  }

  @ParameterizedTest
  @CsvSource({"GS, geometry", "HS, hull", "DS, domain", "CS, compute"})
  void stagesThatWebGlLacksAreRefusedByName(String stage, String name) {
    EffectProblem problem =
        problem("[Begin_Pass:Default]\n[Entrypoints VS=A PS=B " + stage + " = C]\n[End_Pass]");
    assertThat(problem).hasMessageStartingWith("Line 2, column 1: C is a " + name + " shader");
    assertThat(problem.code()).isEqualTo(ProblemCode.EFFECT_UNSUPPORTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "float3 A; [Default(1, 2)] | 11 | needs 3 numbers",
        "float A; [Default(one)] | 10 | one is none",
        "float A; [Range(2, 1)] | 10 | least value",
        "float A; [Color] | 10 | float3 or a float4",
        "float A; [World] | 10 | gives a float4x4",
        "float A; [NormalMap] | 10 | is for a texture",
        "float A; [Wrold] | 10 | no metatag [Wrold]",
        "float A; [Default(1) | 10 | no closing ]",
        "[Time] float A; | 1 | after that declaration",
        "[Directives:Lonely] | 1 | name and the macros",
        "[CullMode Sideways] | 1 | None, Back or Front",
        "[Profile 5] | 1 | 10_0",
        "[Hooks Light=Paint] | 1 | no hook Light",
        "[Hooks Vertex=Absent] | 1 | no function Absent",
        "[Include_Library Absent] | 1 | option libraries",
        "[End_Pass] | 1 | [End_ResourceLayout]",
        "float A = B; [Default(1)] | 11 | B"
      })
  void aMistakeIsPlacedInTheTextAsItWasWritten(String line, int column, String words) {
    String reading = line.contains(" A;") ? "= A.x" : "= 0";
    EffectProblem problem = problem(withLayout(line).replace("= 0", reading));
    assertThat(problem.place()).isEqualTo(new Place(null, 2, column, line));
    assertThat(problem.problem()).contains(words);
  }

  @Test
  void aPassMustSayWhatItRuns() {
    assertThat(problem("")).hasMessageContaining("no pass to draw");
    assertThat(problem(PASS.replace("[End_Pass]", ""))).hasMessageContaining("[End_Pass]");
    assertThat(problem(PASS.replace("[Hooks Surface=Paint]", "")))
        .hasMessageContaining("[Entrypoints");
    assertThat(problem(PASS.replace("inout ", "")))
        .hasMessageContaining("void Paint(inout Surface)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform Block { float member; }; | no uniform blocks",
        "out vec4 one; out vec4 two; | one output",
        "float none; | has no output",
        "in vec4 Joints; out vec4 color; | A mesh has no Joints",
        "void open() { | does not end"
      })
  void glslThatCannotMeetTheEngineIsRefused(String line, String words) {
    assertThat(
            problem(
                "[Begin_Pass:Default][Language GLSL]\nvoid main() {}\n" + line + "\n[End_Pass]"))
        .hasMessageContaining(words);
  }

  @Test
  void anyDamageToASourceGivesAnEffectOrAPlacedProblem() {
    String source =
        "[Include_Library A]"
            + withLayout("[Directives:D X Y]\nfloat3 A; [Default(1, 2, 3)] [Color]")
            + pass("Two", "[Language GLSL]");
    var random = new Random(7);
    for (int i = 0; i < 2000; i++) {
      int at = random.nextInt(source.length());
      String damaged =
          source.substring(0, at)
              + "[];{}()#\n =,".charAt(random.nextInt(12))
              + source.substring(Math.min(at + random.nextInt(8), source.length()));
      try {
        assertThat(compile(damaged, Map.of(), Map.of("A", "")).variants()).hasSize(1);
      } catch (EffectProblem problem) {
        assertThat(problem.place().line()).as(damaged).isPositive();
      }
    }
  }
}
