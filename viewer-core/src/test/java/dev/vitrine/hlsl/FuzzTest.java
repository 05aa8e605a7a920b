package dev.vitrine.hlsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever the text, the result is a program or a located error. */
class FuzzTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2000);
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\n|[-+*/<>=&|!]+|\\S");
  private static final String[] ODDITIES =
      ("\n#define \n#if \n#else\n \n#endif\n \n#include \n#line ## # ... \" \\ /* // \0 é \uD83D 0x 1e 1e999 09 4294967295 -1 "
              + "typedef static const void matrix vector unsigned struct cbuffer sampler_state default case do < > defined")
          .split(" ");

  private final Random random = new Random(SEED);

  @Test
  void survivesDamagedShaders() throws IOException {
    List<List<String>> shaders = new ArrayList<>();
    for (Path file : GoldenTest.sources()) {
      shaders.add(
          TOKEN
              .matcher(Files.readString(file).replaceAll("(\\d)\\.\\d+", "$1"))
              .results()
              .map(MatchResult::group)
              .toList());
    }
    int compiled = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> tokens = new ArrayList<>(pick(shaders));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damage(tokens, pick(pick(shaders)));
      }
      compiled += compiles(String.join(" ", tokens)) ? 1 : 0;
    }
    assertThat(compiled).as("shaders that reached the writer").isBetween(1, ROUNDS - 1);
  }

  @Test
  void survivesAnyMixOfTypesAndOperations() {
    RandomShader shaders = new RandomShader(random);
    int compiled = 0;
    for (int round = 0; round < ROUNDS; round++) {
      compiled += compiles(shaders.next()) ? 1 : 0;
    }
    assertThat(compiled).as("shaders that reached the writer").isBetween(ROUNDS / 10, ROUNDS - 1);
  }

  @Test
  void survivesNoise() {
    List<String> pieces = new ArrayList<>(List.of(ODDITIES));
    pieces.addAll(List.of("( ) , A B A( 1 . ; { } [ ] : = float".split(" ")));
    int compiled = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(Programs.VERTEX + Programs.PIXEL);
      for (int length = random.nextInt(16); length > 0; length--) {
        text.append(pick(pieces)).append(random.nextInt(4) == 0 ? "" : " ");
      }
      compiled += compiles(text.toString()) ? 1 : 0;
    }
    assertThat(compiled).as("texts that were programs").isBetween(1, ROUNDS - 1);
  }

  private void damage(List<String> tokens, String stranger) {
    int at = random.nextInt(tokens.size());
    switch (random.nextInt(5)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, stranger);
      case 2 -> tokens.set(at, stranger);
      case 3 -> tokens.set(at, pick(List.of(ODDITIES)));
      default -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
    }
  }

  private static boolean compiles(String text) {
    try {
      Programs.pass(text);
      return true;
    } catch (HlslException error) {
      Position at = error.position();
      assertThat(at.sourceLine().length()).as(text).isGreaterThanOrEqualTo(at.column() - 1);
      assertThat(error.problem()).as(text).isNotBlank().doesNotContain("null");
      return false;
    } catch (RuntimeException crash) {
      return fail("The compiler crashed on:\n" + text, crash);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
