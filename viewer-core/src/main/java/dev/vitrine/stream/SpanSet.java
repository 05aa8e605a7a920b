package dev.vitrine.stream;

import java.util.ArrayList;
import java.util.List;

/** Some of a file's bytes, as spans in order that do not touch. */
final class SpanSet {
  private final List<Span> spans = new ArrayList<>();

  void add(Span span) {
    if (span.length() <= 0) {
      return;
    }
    int start = span.start();
    int end = span.end();
    int at = firstReaching(start);
    while (at < spans.size() && spans.get(at).start() <= end) {
      Span touched = spans.remove(at);
      start = Math.min(start, touched.start());
      end = Math.max(end, touched.end());
    }
    spans.add(at, new Span(start, end));
  }

  boolean covers(Span span) {
    return gapsIn(span).isEmpty();
  }

  /** The stretches of a span that are in this set. */
  List<Span> within(Span span) {
    List<Span> shared = new ArrayList<>();
    for (int at = firstReaching(span.start() + 1);
        at < spans.size() && spans.get(at).start() < span.end();
        at++) {
      Span own = spans.get(at);
      shared.add(new Span(Math.max(own.start(), span.start()), Math.min(own.end(), span.end())));
    }
    return shared;
  }

  /** The stretches of a span that are not. */
  List<Span> gapsIn(Span span) {
    List<Span> gaps = new ArrayList<>();
    int from = span.start();
    for (Span shared : within(span)) {
      if (shared.start() > from) {
        gaps.add(new Span(from, shared.start()));
      }
      from = shared.end();
    }
    if (from < span.end()) {
      gaps.add(new Span(from, span.end()));
    }
    return gaps;
  }

  /** The place of the first span that ends at or after a byte. */
  private int firstReaching(int offset) {
    int low = 0;
    int high = spans.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (spans.get(middle).end() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
