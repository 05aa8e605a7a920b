package dev.vitrine.effect.link;

import static dev.vitrine.effect.Fixtures.compile;
import static dev.vitrine.effect.Fixtures.json;
import static dev.vitrine.effect.Fixtures.withLayout;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.effect.Fixtures;
import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.BakedReader;
import dev.vitrine.effect.baked.BakedWriter;
import dev.vitrine.effect.baked.Place;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedEffectTest {
  private static final String SOURCE =
      withLayout(
              "[Directives:Mood CALM WILD]\nfloat Gain; [Default(2)] [Range(0, 4)]\nfloat Clock; [Time]\nTexture2D Ramp;")
          .replace("surface.Metallic = 0;", "\n#if WILD\nsurface.Metallic = Clock;\n#endif\n");

  private static LinkedEffect link(Baked baked, String options) {
    return new LinkedEffect(baked, Options.read(json(options)), List.of("Fur"), file -> "");
  }

  @Test
  void theDescriptionHasAllThatControlsNeed() {
    assertThat(link(compile(SOURCE), "{}").info().json().replace('"', '\''))
        .isEqualTo(
            "{'parameters':[{'name':'Gain','type':'float','scalar':'float','default':[2],'color':false,'range':{'min':0,'max':4}}],"
                + "'textures':[{'name':'Ramp'}],'directives':[{'name':'Mood','choices':['CALM','WILD'],'value':'CALM'}],'warnings':[]}");
  }

  @Test
  void onlyAVariantThatReadsTheTimeIsAnimated() {
    assertThat(link(compile(SOURCE), "{}").plan().json()).contains("\"animated\":false");
    assertThat(
            link(
                    compile(SOURCE, Map.of("Mood", "WILD"), Map.of()),
                    "{'directives': {'Mood': 'WILD'}}")
                .plan()
                .json())
        .contains("\"animated\":true");
  }

  @Test
  void namesThatFindNothingAreWarnings() {
    assertThat(
            link(
                    compile(SOURCE),
                    "{'parameters': {'Gian': 1}, 'textures': {'Rmap': 'a'}, 'materials': ['Fur', 'Fir']}")
                .info()
                .json())
        .contains("no parameter Gian", "no texture Rmap", "no material Fir")
        .doesNotContain("no material Fur");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'layers': 'Alpha'} | no option layers",
        "{'materials': 'Fur'} | list of names",
        "{'parameters': [1]} | must be an object",
        "{'directives': {'Mode': 'CALM'}} | Name Mood",
        "{'directives': {'Mood': 'GLUM'}} | CALM or WILD",
        "{'directives': {'Mood': 'WILD'}} | not baked for the choices WILD",
        "{'layer': {'minDepth': 2}} | from 0 to 1"
      })
  void optionsThatCannotBeMetAreRefused(String options, String words) {
    assertThatThrownBy(() -> link(compile(SOURCE), options)).hasMessageContaining(words);
  }

  @Test
  void aDriversLogIsLedBackToTheTokenThatItQuotes() {
    var log = new DriverLog();
    var line = new Place("Noise", 7, 3, "  float ab = a + b;");
    log.numbered(List.of());
    assertThat(log.numbered(List.of(new Baked.Line("", Place.NOWHERE), new Baked.Line("x", line))))
        .startsWith("#line 1 2\n");
    assertThat(
            log.explain(
                "Refused. It said: WARNING: 2:1: odd\nERROR: 2:2: 'g_b' : undeclared identifier\nERROR: 2:1: more",
                Place.NOWHERE))
        .hasMessage(
            "Library Noise, line 7, column 18: The graphics driver refuses this: 'b' : undeclared identifier");
    assertThat(log.explain("It said: ERROR: 0:2: elsewhere", line).place()).isEqualTo(line);
  }

  @Test
  void aMatrixThatNothingFillsIsAWarning() {
    Baked baked =
        compile(
            withLayout(
                "float4x4 Lost, Given;\nfloat2x2 Turn; [Default(1, 0, 0, 1)]\nfloat4 Plain;"));
    assertThat(link(baked, "{'parameters': {'Given': 1}}").info().json())
        .containsOnlyOnce("Nothing fills")
        .contains("the matrix Lost");
  }

  @ParameterizedTest
  @CsvSource({"12, 16, ", "13, 1, 13 vectors", "1, 17, 17 textures"})
  void aPassThatTheLeastDeviceCannotRunSaysSo(int vectors, int textures, String words) {
    StringBuilder layout = new StringBuilder();
    StringBuilder color = new StringBuilder("0");
    for (int i = 0; i < textures; i++) {
      layout.append("sampler2D T").append(i).append(";");
      color.append(" + tex2D(T").append(i).append(", v.all[0].xy)");
    }
    LinkedEffect effect =
        link(
            compile(
                layout
                    + "struct V { float4 p : SV_Position; float4 all["
                    + vectors
                    + "] : TEXCOORD; };"
                    + "[Begin_Pass:Default][Entrypoints VS=VS PS=PS] V VS() { return (V)1; } float4 PS(V v) : SV_Target { return "
                    + color
                    + "; }[End_Pass]"),
            "{}");
    if (words == null) {
      assertThat(effect.info().json()).contains("\"warnings\":[]");
    } else {
      assertThat(effect.info().json()).contains(words);
      assertThat(effect.explain("It said: could not link"))
          .hasMessageContaining(words)
          .hasMessageContaining("could not link");
    }
  }

  @Test
  void aFileIsBakedInTheOldestVersionThatHoldsIt() {
    assertThat(BakedWriter.json(compile(SOURCE))).contains("\"version\":1");
    Baked old =
        compile(
            withLayout("texture Map; sampler S = sampler_state { Texture = (Map); };")
                .replace("= 0", "= tex2D(S, 0).r"));
    String file = BakedWriter.json(old);
    assertThat(file).contains("\"version\":2");
    LinkedEffect effect =
        link(BakedReader.read(Fixtures.parse(file)), "{'textures': {'Map': 'a'}}");
    assertThat(effect.plan().json()).contains("\"texture\":\"Map\"");
    assertThat(effect.info().json()).contains("\"textures\":[{\"name\":\"Map\"}]");
  }

  @Test
  void aLibraryIsFoundByItsPathOrItsFile() {
    Options options =
        Options.read(
            json("{'libraries': {'a/Both.h': 'path', 'Both.h': 'file', 'Noise.fx': 'noise'}}"));
    assertThat(List.of("a/Both.h", "../b/Both.h", "..\\Both.h", "Noise", "Other"))
        .map(options::library)
        .containsExactly("path", "file", "file", "noise", null);
  }

  @Test
  void aTextureThatIsReadAsACubeSaysSo() {
    Baked baked =
        compile(
            withLayout("texture Sky; sampler S = sampler_state { Texture = <Sky>; };")
                .replace("= 0", "= texCUBE(S, 1).r"));
    assertThat(link(baked, "{}").info().json())
        .contains("\"textures\":[{\"name\":\"Sky\",\"cube\":true}]");
  }
}
