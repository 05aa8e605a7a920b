package dev.vitrine.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.problem.Failure;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BindingTest {
  private static final Map<String, String> FILES =
      Map.of(
          "view.glsl", "uniform View { mat3 Turn; };\n",
          "paint.effect",
              """
          #include "view.glsl"
          [Begin_Pass:Default]
          #include "view.glsl"
          uniform Paint { float Gloss; vec2 Shift; float Unset; };
          uniform sampler2D Grain;
          float coats = COATS;
          [End_Pass]
          [Begin_Pass:Shadow]
          [End_Pass]
          """);

  private final RecordingDevice device = new RecordingDevice();
  private final Effect effect = new Effects(FILES::get).named("paint");
  private final ProgramCache programs = new ProgramCache(device);
  private final ParameterScope material = new ParameterScope(device, new Parameters());
  private final ParameterScope frame = new ParameterScope(device, new Parameters());
  private final Binding binding =
      new Binding(variant(Effect.DEFAULT_PASS, 1), List.of(material, frame));

  private Program variant(String pass, int coats) {
    return programs.get(effect, pass, new Directives().set("COATS", coats));
  }

  private Texture giveGrain(ParameterScope scope) {
    Texture texture = device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, 1, 1));
    scope.setTexture("Grain", texture, Sampler.EXACT);
    return texture;
  }

  private RecordingDevice.Draw draw() {
    device.beginPass(PassDescriptor.clearing(device.screen()));
    binding.apply(device, RenderLayer.OPAQUE.state(), false);
    device.draw(
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.TRIANGLES, 3, List.of(), null)),
        0,
        1);
    device.endPass(PassDescriptor.Store.ALL);
    return device.draws.get(device.draws.size() - 1);
  }

  @Test
  void valuesFindTheirPlacesByNameAndTheRestAreZero() {
    giveGrain(frame);
    material.parameters().set("Shift", 2, 3);
    material.parameters().set("Unknown", 9);
    material.parameters().set("Gloss", 1);
    frame.parameters().set("Turn", new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
    assertThat(draw().values())
        .isEqualTo(
            Map.of(
                "Gloss",
                List.of(1f),
                "Shift",
                List.of(2f, 3f),
                "Unset",
                List.of(0f),
                "Turn",
                List.of(1f, 2f, 3f, 4f, 5f, 6f, 7f, 8f, 9f)));
  }

  @Test
  void theFirstScopeThatHasANameAnswers() {
    giveGrain(frame);
    Texture own = giveGrain(material);
    frame.parameters().set("Gloss", 1);
    material.parameters().set("Gloss", 2);
    assertThat(draw().textures()).containsEntry("Grain", own);
    assertThat(draw().values()).containsEntry("Gloss", List.of(2f));
  }

  @Test
  void aChangeReachesTheNextDrawWithoutANewProgram() {
    giveGrain(material);
    material.parameters().set("Gloss", 1);
    draw();
    Texture next = giveGrain(material);
    material.parameters().set("Gloss", 5);
    assertThat(draw().values()).containsEntry("Gloss", List.of(5f));
    assertThat(draw().textures()).containsEntry("Grain", next);
    assertThat(device.programs).hasSize(1);
  }

  @Test
  void aTextureThatNobodySetsIsNamed() {
    assertThatThrownBy(this::draw).isInstanceOf(Failure.class).hasMessageContaining("Grain");
  }

  @Test
  void onlyADirectiveThatAPassMentionsMakesAVariant() {
    variant(Effect.DEFAULT_PASS, 1);
    variant(Effect.DEFAULT_PASS, 2);
    variant(Effect.SHADOW_PASS, 1);
    variant(Effect.SHADOW_PASS, 2);
    assertThat(device.programs)
        .extracting(Program.Source::name)
        .containsExactly("paint/Default", "paint/Default", "paint/Shadow");
    assertThat(device.programs.get(1).fragment())
        .contains("#define COATS 2")
        .containsOnlyOnce("uniform View");
  }
}
