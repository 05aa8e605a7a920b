package dev.vitrine.effect.bake;

import static dev.vitrine.effect.Fixtures.json;
import static dev.vitrine.effect.Fixtures.parse;
import static dev.vitrine.effect.Fixtures.withLayout;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.BakedReader;
import dev.vitrine.effect.baked.BakedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakeTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path folder;

  @BeforeEach
  void writeAnEffectAndItsLibrary() throws IOException {
    String layout =
        "[Directives:Mood CALM WILD]\n[Directives:Size S M L]\nfloat Gain; [Default(2)]\nTexture2D Ramp; SamplerState Edge { AddressU = Clamp; };";
    Files.writeString(
        folder.resolve("a.fx"),
        "[Include_Library Shared][CullMode None]"
            + withLayout(layout)
                .replace("= 0; }", "=\tTwice(Gain) * Ramp.Sample(Edge, 0).r; } // \"é\\\" "));
    Files.writeString(folder.resolve("Shared.fx"), "float Twice(float x) { return 2 * x; }");
  }

  private int bake(String... options) {
    var out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    List<String> arguments = new ArrayList<>(List.of(folder.resolve("a.fx").toString()));
    arguments.addAll(List.of(options));
    return new Bake(out, out).run(arguments);
  }

  private String file() throws IOException {
    return Files.readString(folder.resolve("a.fx.json"));
  }

  @Test
  void everyVariantGoesInOneFileThatReadsBackWhole() throws IOException {
    assertThat(bake("--print")).isZero();
    Baked baked = BakedReader.read(parse(file()));
    assertThat(baked.variants())
        .extracting(variant -> String.join(" ", variant.choices()))
        .containsExactly("CALM S", "CALM M", "CALM L", "WILD S", "WILD M", "WILD L");
    assertThat(baked.variants().get(0).passes().get(0).stages().readings())
        .singleElement()
        .matches(
            reading ->
                reading.texture().equals("Ramp") && reading.wrapU() == 1 && reading.wrapV() == 0);
    assertThat(BakedWriter.json(baked)).isEqualTo(file());
    assertThat(file()).as("the engine's shaders").doesNotContain("#include", "void main");
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains(
            "// Variant WILD L", "// Parameter float Gain = [2.0]", "void vitrine_hookSurface");
  }

  @Test
  void theEncodingsOfWindowsEditorsGiveTheSameCode() throws IOException {
    Files.writeString(folder.resolve("Shared.fx"), "// é\nfloat Twice(float x) { return 2 * x; }");
    bake();
    String expected = file();
    String library = Files.readString(folder.resolve("Shared.fx"));
    for (byte[] saved :
        List.of(
            ("\ufeff" + library).getBytes(StandardCharsets.UTF_16LE),
            library.getBytes(StandardCharsets.ISO_8859_1))) {
      Files.write(folder.resolve("Shared.fx"), saved);
      assertThat(bake()).isZero();
      assertThat(file()).isEqualTo(expected);
    }
  }

  @Test
  void aFileThatCannotBeReadOrWrittenIsNamed() throws IOException {
    Path nowhere = folder.resolve("absent/a.json");
    assertThat(bake("-o", nowhere.toString())).isEqualTo(1);
    Files.delete(folder.resolve("a.fx"));
    assertThat(bake()).isEqualTo(1);
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains("Could not write " + nowhere, "a.fx: There is no such file.");
  }

  @Test
  void aDirectiveCanBeFixed() throws IOException {
    assertThat(bake("Size=L")).isZero();
    assertThat(BakedReader.read(parse(file())).variants())
        .extracting(Baked.Variant::choices)
        .containsExactly(List.of("CALM", "L"), List.of("WILD", "L"));
  }

  @Test
  void aMistakeIsShownInItsLineAndWritesNothing() throws IOException {
    Files.writeString(folder.resolve("Shared.fx"), "float Twice(float x) { return y; }");
    assertThat(bake()).isEqualTo(1);
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .startsWith("Shared:1:31: ")
        .contains("return y; }", " ".repeat(30) + "^");
    assertThat(folder.resolve("a.fx.json")).doesNotExist();
    assertThat(bake("--help")).isEqualTo(2);
  }

  @Test
  void otherVersionsAndDamagedFilesAreRefused() throws IOException {
    bake();
    String file = file();
    assertThatThrownBy(
            () -> BakedReader.read(parse(file.replace("\"version\":1", "\"version\":3"))))
        .hasMessageContaining("version 3");
    assertThatThrownBy(() -> BakedReader.read(parse(file.replace("\"pixel\"", "\"pxl\""))))
        .hasMessageContaining("pixel is missing");
    assertThatThrownBy(() -> BakedReader.read(json("[]")))
        .hasMessageContaining("This is no effect");
  }
}
