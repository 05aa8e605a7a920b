package dev.vitrine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How to get some spans of a file sooner than by reading on.
 *
 * @param readOnTo where the request that is under way is to stop
 * @param ranges the other requests, in order
 * @param skipped how many bytes between them are put off
 */
record RangePlan(int readOnTo, List<Span> ranges, int skipped) {
  /**
   * Each is a round trip on a host that takes few at a time, and leaves a gap to be fetched later.
   */
  static final int MOST_RANGES = 16;

  /** Less than this costs no more than a request's headers. */
  private static final int SMALLEST_GAP = 1024;

  /** Takes spans in order, of which all before {@code position} has arrived. */
  static RangePlan of(List<Span> wanted, int position) {
    List<Span> left = new ArrayList<>(List.of(new Span(position, position)));
    for (Span span : wanted) {
      if (span.end() > position) {
        left.add(new Span(Math.max(span.start(), position), span.end()));
      }
    }
    int[] gaps = new int[left.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = left.get(i + 1).start() - left.get(i).end();
    }
    int smallest = smallestToSkip(gaps);
    int equalsToSkip = MOST_RANGES;
    for (int gap : gaps) {
      equalsToSkip -= gap > smallest ? 1 : 0;
    }
    List<Span> requests = new ArrayList<>();
    int start = position;
    int skipped = 0;
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] > smallest || (gaps[i] == smallest && equalsToSkip-- > 0)) {
        requests.add(new Span(start, left.get(i).end()));
        start = left.get(i + 1).start();
        skipped += gaps[i];
      }
    }
    requests.add(new Span(start, left.get(gaps.length).end()));
    return new RangePlan(requests.remove(0).end(), requests, skipped);
  }

  private static int smallestToSkip(int[] gaps) {
    int[] sorted = gaps.clone();
    Arrays.sort(sorted);
    return Math.max(
        SMALLEST_GAP, sorted.length < MOST_RANGES ? 0 : sorted[sorted.length - MOST_RANGES]);
  }
}
