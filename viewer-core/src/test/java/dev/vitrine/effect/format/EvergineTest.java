package dev.vitrine.effect.format;

import static dev.vitrine.effect.Fixtures.compile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Effects as Evergine, Wave Engine and Direct3D 9 have them. The tags are those of Evergine's
 * manual.
 */
class EvergineTest {
  private static final String VERTEX =
      "float4 VS(float4 p : POSITION) : SV_Position { return p; }\n";

  /** The pass is on the line after the layout, and its colour is an expression. */
  private static String effect(String layout, String color) {
    return "[Begin_ResourceLayout]\n"
        + layout
        + "\n[End_ResourceLayout]\n[Begin_Pass:Default][Entrypoints VS=VS PS=PS]\n"
        + VERTEX
        + "float4 PS() : SV_Target { return "
        + color
        + "; }\n[End_Pass]\n";
  }

  private static Baked.Variant variant(String source) {
    return compile(source).variants().get(0);
  }

  private static String pixel(Baked.Variant variant) {
    return String.join(
        "\n", variant.passes().get(0).stages().pixel().stream().map(Baked.Line::glsl).toList());
  }

  private static List<String> warnings(String source) {
    return variant(source).warnings().stream().map(EffectProblem::problem).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      float4 V; [CameraPosition]                   | V          | vec4(vitrine_CameraPosition(), 1)
      float4 V; [SunDirection]                     | V          | vec4(vitrine_SunDirection(), 0)
      uint V; [MultiviewCount]                     | V          | uint(1)
      float4x4 V[6]; [MultiviewViewProjection]     | V[5][0]    | (vitrine_ViewProjection())[0]
      float4x4 V[2]; [StereoCameraViewProjection]  | V[1][0]    | (vitrine_ViewProjection())[0]
      float3 V[2]; [StereoCameraPosition]          | V[0].x     | (vitrine_CameraPosition()).x
      float4x3 V; [world]                          | V[0].x     | mat4x3(vitrine_World())
      float V; [IBLLuminance]                      | V          | vitrine_IBLLuminance()
      float2 V; [CameraJitter]                     | V.x        | vec2(0.0).x
      cbuffer Matrices { float4x4 WorldViewProj; } | WorldViewProj[0] | vitrine_WorldViewProjection()
      TextureCube V; [IBLRadiance] sampler S;      | V.SampleLevel(S, 1, 2) | vitrine_environmentRadiance(
      """)
  void whatTheViewerHasIsGivenWithoutAWarning(String layout, String color, String glsl) {
    Baked.Variant variant = variant(effect(layout, color));
    assertThat(pixel(variant)).contains(glsl);
    assertThat(variant.parameters()).isEmpty();
    assertThat(variant.textures()).isEmpty();
    assertThat(variant.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uint2 V; [ForwardLightMask]                                          | V.x          | zero
      struct L { float3 C; float I; }; L V[64]; [LightBuffer]              | V[3].I       | zero
      float4x4 V; [PreviousViewProjection]                                 | V[0]         | that of this frame
      Texture2D V; [Custom3] sampler S;                                    | V.Sample(S, 0) | black
      Texture2D V; [Lighting] sampler S;                                   | V.Sample(S, 0) | white
      Texture2DArray V; [SpotShadowMap] SamplerComparisonState S;          | V.SampleCmp(S, 0, 1) | white
      """)
  void whatItLacksIsAWarningOnlyWhereItIsRead(String layout, String color, String standIn) {
    assertThat(warnings(effect(layout, color)))
        .singleElement()
        .asString()
        .endsWith("so V is " + standIn + ".");
    assertThat(variant(effect(layout, color)).passes().get(0).stages().readings()).isEmpty();
    assertThat(warnings(effect(layout, "1"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "float V; [World]",
        "float V; [Wrold]",
        "float V; [Default(1, 2)]",
        "Texture2D V; [Time]"
      })
  void aFaultyTagOnWhatIsNeverReadIsAWarning(String layout) {
    assertThat(warnings(effect(layout, "1"))).singleElement().asString().contains("Nothing reads");
  }

  @Test
  void theFieldsOfAConstantBufferHaveTagsOfTheirOwn() {
    String layout =
        "struct V { float Clock; [Time]\nfloat Gain; [Default(2)] };\nConstantBuffer<V> Given;\nfloat f(V v) { return v.Gain; }";
    Baked.Variant variant = variant(effect(layout, "Given.Clock + f(Given)"));
    assertThat(variant.parameters())
        .extracting(Baked.Parameter::name, Baked.Parameter::initial)
        .containsExactly(tuple("Given.Gain", List.of(2.0)));
    assertThat(pixel(variant))
        .contains("h_V(vitrine_Time(), h_Given.h_Gain)")
        .doesNotContain("h_Given.h_Clock");
  }

  @Test
  void aChoiceMayBeNamedLikeASemanticAndADirectiveNeedNotBeNamed() {
    String source =
        effect("[Directive:Bumps NORMAL FLAT]\n[Directives ONE TWO]", "1")
            .replace("POSITION)", "NORMAL)");
    assertThat(compile(source).directives())
        .containsExactly(
            new Baked.Directive("Bumps", List.of("NORMAL", "FLAT")),
            new Baked.Directive("ONE", List.of("ONE", "TWO")));
    assertThat(variant(source).passes().get(0).stages().vertex())
        .anyMatch(line -> line.glsl().contains("vitrine_NORMAL()"));
  }

  @Test
  void passesForOtherTargetsAreLeftOutAndOneWithoutAPixelShaderWritesNoColour() {
    String depthOnly = "][Entrypoints VS=VS][DepthClipEnable False]\n" + VERTEX + "[End_Pass]\n";
    Baked.Variant variant =
        variant(
            effect("", "1")
                + "[Begin_Pass:ShadowMap"
                + depthOnly
                + "[Begin_Pass:Distortion"
                + depthOnly
                + "[Begin_Pass:Depth"
                + depthOnly);
    assertThat(variant.passes())
        .extracting(
            Baked.Pass::name, Baked.Pass::drawn, pass -> pass.layer().get("ColorWriteChannels"))
        .containsExactly(
            tuple("Default", true, null),
            tuple("ShadowMap", false, "None"),
            tuple("Depth", true, "None"));
    assertThat(variant.warnings())
        .extracting(EffectProblem::problem)
        .containsExactly(
            "The viewer has no Distortion pass, so this one is not drawn.",
            "The viewer cannot change [DepthClipEnable], so it stays true.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [FrontFaceStencilFunction Equal][BackFaceStencilFunction Equal][ScissorEnable False] | Equal | 0
      [FrontFaceStencilFunction Equal][BackFaceStencilFunction Less]                       | Equal | 1
      [BackFaceStencilFunction Less][CullMode Front]                                       | Less  | 0
      [RT0SourceBlendColor BlendFactor][RT1BlendEnable true][AlphaToCoverageEnable True]   |       | 3
      """)
  void settingsThatALayerLacksAreWarnings(String tags, String stencilFunction, int warnings) {
    Baked.Variant variant = variant(effect(tags, "1"));
    assertThat(variant.passes().get(0).layer().get("StencilFunction")).isEqualTo(stencilFunction);
    assertThat(variant.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      #if !GAMMA_COLORSPACE;c *= c;#endif                          | GAMMA_COLORSPACE_OFF | true  | false
      #ifndef GAMMA_COLORSPACE;c = pow(c, 2.2);#endif              | GAMMA_COLORSPACE     | false | false
      #if GAMMA_COLORSPACE;c = pow(c, 1 / 2.2);#endif              | GAMMA_COLORSPACE_OFF | false | false
      #if GAMMA_COLORSPACE;c = pow(c, 1 / 2.2);#endif              | GAMMA_COLORSPACE     | false | true
      c = pow(c, 2.2);#if GAMMA_COLORSPACE;c = pow(c, 0.4545);#endif | GAMMA_COLORSPACE   | true  | true
      """)
  void coloursAreEncodedWhereTheCodeTakesThemToBe(
      String lines, String choice, boolean input, boolean output) {
    String layout =
        "[Directives:Space GAMMA_COLORSPACE_OFF GAMMA_COLORSPACE]\nsampler2D Albedo;\nfloat4 f(float4 c) {\n"
            + lines.replace("SPACE;", "SPACE\n").replace(";#", ";\n#")
            + "\nreturn c; }";
    String glsl =
        pixel(
            compile(effect(layout, "f(tex2D(Albedo, 0))"), Map.of("Space", choice), Map.of())
                .variants()
                .get(0));
    assertThat(glsl.contains("vitrine_encodeColor(texture(")).isEqualTo(input);
    assertThat(glsl.contains("vitrine_decodeColor(")).isEqualTo(output);
  }

  @Test
  void anEffectThatKnowsNothingOfThatMacroKeepsLinearColours() {
    assertThat(pixel(variant(effect("sampler2D Albedo;", "pow(tex2D(Albedo, 0), 2.2)"))))
        .doesNotContain("vitrine_encodeColor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sampler", "sampler2D"})
  void aSamplerStateNamesItsTextureAndHowToReadIt(String type) {
    String layout =
        "texture Diffuse;\n"
            + type
            + " Reader = sampler_state { Texture = <Diffuse>; MAGFILTER = POINT; AddressU = Clamp; AddressV = Mirror; };";
    Baked.Variant variant = variant(effect(layout, "tex2D(Reader, 0)"));
    assertThat(variant.textures())
        .contains(new Baked.Texture("Reader", "BaseColorMap", true, "Diffuse"));
    assertThat(variant.passes().get(0).stages().readings())
        .containsExactly(new Baked.Reading("h_Reader", "Reader", false, 1, 2, false));
  }

  @Test
  void uniformsAmongOldGlslKeepTheirTagsAndWaveFillsItsMatrix() {
    Baked.Variant variant =
        variant(
            """
        [Begin_Pass:Default][Language GLSL]
        #define COUNT 2
        uniform highp float Gain; [Default(3)] uniform vec2 Steps[COUNT];
        #ifdef VERTEX_STAGE
        uniform mat4 WorldViewProj;
        uniform float Shared;
        attribute vec3 Position0;
        void main(void) { gl_Position = WorldViewProj * vec4(Position0, Shared); }
        #else
        uniform float Own, Shared;
        uniform sampler2D texture;
        void main(void) { gl_FragColor = texture2D(texture, Steps[1]) * Gain; }
        #endif
        [End_Pass]""");
    assertThat(variant.parameters())
        .extracting(Baked.Parameter::name, parameter -> parameter.initial().get(0))
        .containsExactly(
            tuple("Gain", 3.0), tuple("Steps", 0.0), tuple("Shared", 0.0), tuple("Own", 0.0));
    assertThat(pixel(variant)).contains("texture(g_texture, h_Steps[1])");
  }

  @Test
  void theSpellingOfTheEarliestEffectsIsRead() {
    String source =
        effect("[directives:Lighting LIT LIT_OFF][requiredwith LIT]", "1")
            .replace("Begin_", "Begin-")
            .replace("End_", "End-");
    assertThat(variant(source).passes()).extracting(Baked.Pass::name).containsExactly("Default");
  }

  @Test
  void linesMayEndWithACarriageReturnAlone() {
    String source = effect("// A comment\nfloat V; [Default(1, 2)]", "V").replace('\n', '\r');
    assertThat(catchThrowableOfType(EffectProblem.class, () -> compile(source)).place())
        .isEqualTo(new Place(null, 3, 10, "float V; [Default(1, 2)]"));
  }
}
