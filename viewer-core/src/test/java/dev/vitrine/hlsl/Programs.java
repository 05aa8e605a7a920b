package dev.vitrine.hlsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Short ways to compile a text. */
final class Programs {
  static final String VERTEX = "float4 VS(float4 p : POSITION) : SV_Position { return p; }\n";
  static final String PIXEL = "float4 PS() : SV_Target { return 1; }\n";

  private Programs() {}

  static HlslProgram compile(String text) {
    return HlslProgram.compile(List.of(new Source("test.hlsl", text)), Map.of(), Includes.NONE);
  }

  static Pass pass(String text) {
    return compile(text).pass("VS", "PS", uniform -> new Supply.Block("Everything"));
  }

  static HlslException errorOf(Runnable work) {
    HlslException error = catchThrowableOfType(HlslException.class, work::run);
    assertThat(error).as("the error").isNotNull();
    return error;
  }

  /** The text has a § just before the place at which the error is expected. */
  static void expectError(String marked, String words, Consumer<String> work) {
    HlslException error = errorOf(() -> work.accept(marked.replace("§", "")));
    assertThat(error.problem()).contains(words);
    assertThat(error.position().offset()).as(error.getMessage()).isEqualTo(marked.indexOf('§'));
  }
}
