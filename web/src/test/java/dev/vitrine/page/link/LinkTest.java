package dev.vitrine.page.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.page.space.Vector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
  private static final Set<String> NAMES =
      Set.of("camera-orbit", "autoplay", "variant-name", "skybox-image");

  @ParameterizedTest
  @CsvSource({
    "#model=a.glb, a.glb",
    "#model=my%20chair.glb, my chair.glb",
    "#model=https%3A%2F%2Fa.test%2Fb%2523.glb, https://a.test/b%23.glb",
    "#model=https://a.test/b%23.glb, https://a.test/b%23.glb",
    "#model=https://a.test/b.glb?sig=x+y&expires=9&autoplay, https://a.test/b.glb?sig=x+y&expires=9",
    "#model=a.glb&utm_source=mail, a.glb",
    "#model=caf%C3%a9%.glb, café%.glb",
    "#, ''"
  })
  void readsTheModelEncodedOrNot(String fragment, String model) {
    assertThat(Link.parse("", fragment, NAMES).model()).isEqualTo(model);
  }

  @Test
  void theFragmentWinsOverTheQueryAndUnknownNamesAreLeftOut() {
    Link link =
        Link.parse(
            "?model=a.glb&variant-name=Red&onclick=x",
            "#variant-name=Sea+blue&camera-orbit=1deg%202deg+105%&kiosk",
            NAMES);
    assertThat(link)
        .isEqualTo(
            new Link(
                "a.glb",
                Map.of("variant-name", "Sea blue", "camera-orbit", "1deg 2deg 105%"),
                true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://a.test/b.glb?x=1&autoplay=2#3",
        "https://a.test/b%20c.glb",
        "a+b & c/100%20.glb",
        "椅子🪑=.glb"
      })
  void readsBackWhatItWrites(String text) {
    Link link =
        new Link(text, Map.of("variant-name", text, "skybox-image", text, "autoplay", ""), true);
    assertThat(Link.parse("", link.fragment(), NAMES)).isEqualTo(link);
  }

  @ParameterizedTest
  @CsvSource({
    "https://a.test/x/my%20chair.glb?from=a/b, my chair.glb",
    "a.glb, a.glb",
    "https://a.test/, model",
    "data:model/x;AAAA, model"
  })
  void namesTheFile(String address, String name) {
    assertThat(Link.fileName(address)).isEqualTo(name);
  }

  @Test
  void aPoseKeepsItsPrecisionAtAnyScale() {
    OrbitPose tiny = new OrbitPose(Math.PI / 2, Math.PI / 4, 0.00012345, new Vector(0.00001, 0, 0));
    assertThat(tiny.orbitAttribute()).isEqualTo("90deg 45deg 0.00012345m");
    assertThat(tiny.targetAttribute()).isEqualTo("0.00001m 0m 0m");
    assertThat(new OrbitPose(0, 0, 2, new Vector(10_000_000.25, -1, 0)).targetAttribute())
        .isEqualTo("10000000.25m -1m 0m");
  }

  @Test
  void listsNeedNoEscapesAndForgiveStraySeparators() {
    Map<String, String> view = new LinkedHashMap<>();
    ListParameter.put(view, "morph", List.of(List.of("3", "0", "-0.5"), List.of("4")));
    ListParameter.put(view, "hide", List.of());

    assertThat(new Link("", view, false).fragment()).isEqualTo("#morph=3/0/-0.5+4");
    assertThat(ListParameter.parse(" 3//0 / 4 ")).containsExactly(List.of("3", "0"), List.of("4"));
    assertThat(Stream.of("2", "3", "-1", "1.5", "x").map(cell -> ListParameter.index(cell, 3)))
        .containsExactly(2, -1, -1, -1, -1);
  }

  @Test
  void noValueBreaksOutOfTheEmbedCode() {
    assertThat(EmbedCode.write("{script}|{attributes}", "v.js?a&b", Map.of("alt", "\"><b>")))
        .isEqualTo("v.js?a&amp;b|\n  alt=\"&quot;>&lt;b>\"");
  }
}
