package dev.vitrine.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the engine, the declarations, the manual, the page and its links to what the element's
 * features declare.
 */
class ApiTest {
  private static final Map<ApiSource, String> TEXTS = new EnumMap<>(ApiSource.class);

  @BeforeAll
  static void read() {
    for (ApiSource source : ApiSource.values()) {
      TEXTS.put(source, source.read());
    }
  }

  @Test
  void everyPlaceAgreesWithTheFeatures() {
    assertThat(ApiAudit.faults(TEXTS)).isEmpty();
  }

  /** Each row damages one source, to show that the audit would notice. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      textBlock =
          """
      FEATURES ~ attribute show-grid ~ attribute show-net ~ show-net flag is missing from the engine
      FEATURES ~ attribute show-grid ~ attribute show-net ~ showNet: boolean is missing from vitrine.d.ts
      FEATURES ~ attribute show-grid ~ attribute show-net ~ show-net is missing from docs/element.md
      FEATURES ~ attribute accept-drop ~ attribute accept-paste ~ accept-paste is missing from the element's code
      FEATURES ~ attribute camera-name text ~ attribute camera-name url ~ camera-name is missing from LinkParameters
      FEATURES ~ member pause ~ member halt ~ halt method is missing from vitrine.d.ts
      FEATURES ~ member pause ~ member halt ~ halt is missing from docs/element.md
      FEATURES ~ event loop ~ event lap ~ lap is missing from the element's code
      FEATURES ~ event loop ~ event lap ~ lap is missing from vitrine.d.ts
      FEATURES ~ event loop ~ event lap ~ lap is missing from docs/element.md
      ENGINE_ATTRIBUTES ~ show-grid ~ show-net ~ show-net flag is missing from the features
      ENGINE_ATTRIBUTES ~ exposure number 1 ~ exposure number 2 ~ exposure number 1.0 is missing from the engine
      ENGINE_EXPORTS ~ Animation.pause ~ Animation.halt ~ Animation.halt/0 is missing from engine.d.ts
      ENGINE_TYPES ~ seek(seconds: number) ~ seek() ~ Animation.seek/0 is missing from the engine
      ELEMENT_CODE ~ "finished" ~ "ended" ~ ended is missing from the features
      TYPES ~ exposure: number ~ exposure: string ~ exposure: number is missing from vitrine.d.ts
      TYPES ~ readonly paused ~ paused ~ paused readonly is missing from vitrine.d.ts
      TYPES ~ pause(): void ~ halt(): void ~ halt method is missing from the features
      TYPES ~ finished: CustomEvent ~ ended: CustomEvent ~ ended is missing from the features
      MANUAL ~ `show-grid` ~ `show-net` ~ show-net is missing from the features
      PAGE_BINDINGS ~ isolateNode ~ soloNode ~ soloNode is missing from the features
      PAGE_CODE ~ "show-grid" ~ "show-net" ~ show-net is missing from the features
      PAGE_CODE ~ "render" ~ "drawn" ~ drawn is missing from the features
      LINK_PARAMETERS ~ accept-drop ~ accept-paste ~ accept-paste is missing from the features
      """)
  void aDisagreementIsNamed(ApiSource source, String right, String wrong, String fault) {
    Map<ApiSource, String> damaged = new EnumMap<>(TEXTS);
    damaged.put(source, TEXTS.get(source).replace(right, wrong));
    assertThat(ApiAudit.faults(damaged)).contains(fault);
  }
}
