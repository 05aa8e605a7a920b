package dev.vitrine.e2e.speed;

import dev.vitrine.e2e.speed.TracingTrial.Result;
import dev.vitrine.e2e.speed.TracingTrial.Tracer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Runs Vitrine's path tracer and three-gpu-pathtracer turn about. See docs/performance.md. */
final class TracingBenchmark {
  static final String WORD = "tracing";

  private static final List<TracingTrial.Subject> SUBJECTS =
      List.of(
          new TracingTrial.Subject("shell-chair", "daylight", List.of(0.0, 0.42, 0.0), 2),
          new TracingTrial.Subject("still-life", "gallery", List.of(0.0, 0.2, 0.0), 1.1));

  private TracingBenchmark() {}

  static void run(int runs) throws IOException {
    System.out.printf("%-44s%10s%22s%8s%n", "", "Vitrine", "three-gpu-pathtracer", "ratio");
    for (TracingTrial.Subject subject : SUBJECTS) {
      List<Result> ours = new ArrayList<>();
      List<Result> peer = new ArrayList<>();
      List<Result> peerAsShipped = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        ours.add(TracingTrial.run(Tracer.VITRINE, subject));
        peer.add(TracingTrial.run(Tracer.PEER, subject));
        peerAsShipped.add(TracingTrial.run(Tracer.PEER_AFTER_REAL_TIME, subject));
      }
      String name = subject.model();
      print(name + " first sample, ms", ours, peer, Result::first);
      print(name + " the same, real time first", ours, peerAsShipped, Result::first);
      print(name + " each further sample, ms", ours, peer, Result::each);
      print(name + " within the error, ms", ours, peer, Result::clean);
      print(name + " samples by then", ours, peer, Result::samples);
      print(name + " error by then, levels", ours, peer, Result::error);
    }
    System.out.printf(
        "The error allowed is %d. Where it is still above that, the time to come within it is a lower bound.%n",
        TracingTrial.ALLOWED_ERROR);
  }

  private static void print(
      String row, List<Result> ours, List<Result> peer, ToDoubleFunction<Result> figure) {
    double own = median(ours, figure);
    double other = median(peer, figure);
    System.out.printf(Locale.ROOT, "%-44s%10.1f%22.1f%8.2f%n", row, own, other, own / other);
  }

  private static double median(List<Result> results, ToDoubleFunction<Result> figure) {
    return results.stream().mapToDouble(figure).sorted().toArray()[results.size() / 2];
  }
}
