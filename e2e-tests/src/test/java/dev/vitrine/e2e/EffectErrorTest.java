package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.RED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is refused, the effect before it stays. */
class EffectErrorTest extends EffectTest {
  @BeforeEach
  void wearAnEffect() {
    card(unlit(RED));
    stage.show(gltf);
    wear("paint", "{ parameters: { Paint: 'blue' } }");
  }

  private Map<String, Object> refusal(String source, String options) {
    Map<String, Object> error = TestEffects.refusal(stage.viewer(), source, options);
    expectColumns(stage.set("exposure", "1.0").redraw(), BLUE);
    return error;
  }

  @ParameterizedTest
  @CsvSource({"shift, effect-invalid, 10", "shift-glsl, shader-failed, 11"})
  void theCompilerAndTheDriverPointAtTheUsersText(String effect, String code, int line) {
    Map<String, Object> error =
        refusal(TestEffects.source(effect).replace("+= Shift", "+= Shaft"), "{}");
    assertThat(error)
        .containsEntry("code", code)
        .containsEntry("line", line)
        .containsEntry("column", 22)
        .containsEntry("sourceLine", "  vertex.Position += Shaft;");
    assertThat((String) error.get("message")).contains("Shaft").doesNotContain("g_");
  }

  @Test
  void stagesThatDoNotMatchAreBlamedOnTheirPass() {
    assertThat(
            refusal(
                TestEffects.source("paint-glsl")
                    .replace("in vec2 uv", "in vec3 uv")
                    .replace("= Paint;", "= uv.xxxx;"),
                "{}"))
        .containsEntry("code", "shader-failed")
        .containsEntry("sourceLine", "[Begin_Pass:Default]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{ parameters: { Paint: [1, 2] } } | effect-options",
        "{ layer: 'Sideways' } | effect-options",
        "{ directives: { Source: 'MAPPED' }, textures: { ColorTexture: new Blob(['no']) } } | image-unreadable",
        "{ directives: { Source: 'MAPPED' }, textures: { ColorTexture: '/absent.png' } } | not-found"
      })
  void badOptionsAreRefused(String options, String code) {
    assertThat(refusal(TestEffects.source("paint"), options))
        .containsEntry("code", code)
        .containsEntry("line", 0);
  }

  /** The effect takes every texture unit, and a lit material needs some of its own. */
  @Test
  void anEffectThatALaterModelHasNoRoomForIsTakenOff() {
    StringBuilder declared = new StringBuilder();
    StringBuilder sum = new StringBuilder("1.0");
    for (int i =
            (int)
                stage
                    .viewer()
                    .number(
                        "[...glProbe.contexts].at(-1).getParameter(WebGL2RenderingContext.MAX_TEXTURE_IMAGE_UNITS)");
        i > 1;
        i--) {
      declared.append("sampler2D Image").append(i).append(";");
      sum.append(" * texture(Image").append(i).append(", vec2(0)).r");
    }
    String source =
        TestEffects.source("shift-glsl")
            .replace("vec3 Shift;", "vec3 Shift;" + declared)
            .replace("*= surface.Custom.rgb", "= vec3(0, 0, " + sum + ")");
    stage.viewer().eval("await viewer.setEffect(arg)", source);
    expectColumns(stage.redraw(), BLUE);
    card(matte(RED)).at(0, 0, 0.1);
    expectColumns(stage.show(gltf), RED);
    assertThat(stage.viewer().warnings())
        .singleElement()
        .matches(warning -> warning.code().equals("shader-failed"));
  }

  @Test
  void theLastCallWinsAndTakesTheValuesThatAreSetMeanwhile() {
    Object results =
        stage
            .viewer()
            .eval(
                """
            await Promise.all([viewer.setEffect('broken'), viewer.setEffect(arg), viewer.setEffect(null),
              viewer.setEffect(arg).then((info) => info.parameters[0].name), viewer.setEffectParameter('Paint', 'red')])""",
                TestEffects.source("paint"));
    assertThat(results).isEqualTo(Arrays.asList(null, null, null, "Paint", null));
    expectColumns(stage.redraw(), RED);
    expectColumns(wear("paint", "{ parameters: { Paint: 'blue' } }"), BLUE);
  }
}
