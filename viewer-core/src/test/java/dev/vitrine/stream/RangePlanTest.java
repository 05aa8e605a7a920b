package dev.vitrine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangePlanTest {
  @Test
  void whatLiesJustAheadIsReadOnAndSmallGapsAreBridged() {
    List<Span> wanted =
        List.of(
            new Span(0, 50),
            new Span(90, 500),
            new Span(503, 900),
            new Span(9000, 9100),
            new Span(9200, 9300));
    assertThat(RangePlan.of(wanted, 100))
        .isEqualTo(new RangePlan(900, List.of(new Span(9000, 9300)), 8100));
    assertThat(RangePlan.of(wanted, 2000))
        .isEqualTo(new RangePlan(2000, List.of(new Span(9000, 9300)), 7000));
    assertThat(RangePlan.of(wanted, 9300)).isEqualTo(new RangePlan(9300, List.of(), 0));
  }

  @Test
  void ofTooManyGapsTheLargestAreSkipped() {
    List<Span> wanted = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < 100; i++) {
      at += i % 10 == 9 ? 50_000 : 2000;
      wanted.add(new Span(at, at + 10));
      at += 10;
    }
    RangePlan plan = RangePlan.of(wanted, 0);
    assertThat(plan.ranges()).hasSize(RangePlan.MOST_RANGES);
    assertThat(plan.skipped()).isEqualTo(10 * 50_000 + (RangePlan.MOST_RANGES - 10) * 2000);
    SpanSet fetched = new SpanSet();
    plan.ranges().forEach(fetched::add);
    fetched.add(new Span(0, plan.readOnTo()));
    assertThat(wanted).allMatch(fetched::covers);
  }
}
