package dev.vitrine.e2e.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The main thread's time for a frame of the machine, at its usual size and at ten times that, while
 * one thing changes in each frame. It fails if any takes more than twice a frame in which nothing
 * does. See docs/performance.md.
 */
final class ChangeBenchmark {
  static final String WORD = "changes";

  private static final double MOST_RATIO = 2;
  private static final int PARTS = 20_000;
  private static final List<Integer> SIZES = List.of(1, 10);

  /** As trial.js knows them. The others are held to the first. */
  private static final List<String> CHANGES = List.of("still", "move", "hide", "select", "hover");

  private ChangeBenchmark() {}

  /** Prints its rows, and gives those that cost too much. */
  static List<String> measure(int runs) throws IOException {
    System.out.printf("%-34s%9s%9s%n", "main thread a frame", "ms", "/ still");
    List<String> tooCostly = new ArrayList<>();
    for (int size : SIZES) {
      byte[] model = Workload.MACHINE.make(size).glb();
      List<Map<String, Double>> trials = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        trials.add(Trial.runChanges(model, CHANGES));
      }
      double still = Benchmark.median(trials, CHANGES.get(0));
      for (String change : CHANGES) {
        String row = String.format(Locale.ROOT, "%,d parts, %s", size * PARTS, change);
        double time = Benchmark.median(trials, change);
        System.out.printf(Locale.ROOT, "%-34s%9.2f%9.2f%n", row, time, time / still);
        if (time > MOST_RATIO * still) {
          tooCostly.add(row);
        }
      }
    }
    return tooCostly;
  }
}
