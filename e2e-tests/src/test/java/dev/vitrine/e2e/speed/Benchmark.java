package dev.vitrine.e2e.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Runs both builds of Vitrine and model-viewer turn about on each workload, and then Vitrine on ten
 * times as much. It fails if time or memory grow faster than the input. See docs/performance.md.
 */
public final class Benchmark {
  private static final int GROWTH = 10;
  private static final int FRAMES = 6;
  private static final int LARGE_FRAMES = 1;
  private static final List<Figure> MUST_KEEP_STEP =
      List.of(Figure.FIRST_PICTURE, Figure.FRAME, Figure.MAIN_THREAD, Figure.MEMORY);

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (FormatBenchmark.isChosen(List.of(arguments))) {
      System.exit(FormatBenchmark.run(List.of(arguments)) ? 0 : 1);
    }
    int runs = 3;
    boolean changes = false;
    List<Workload> workloads = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.matches("--runs=[1-9]\\d?")) {
        runs = Integer.parseInt(argument.substring("--runs=".length()));
      } else if (argument.equals(ChangeBenchmark.WORD)) {
        changes = true;
      } else if (!List.of(SlowLinkBenchmark.WORD, TracingBenchmark.WORD).contains(argument)) {
        workloads.add(workloadNamed(argument));
      }
    }
    if (List.of(arguments).contains(SlowLinkBenchmark.WORD)) {
      System.exit(SlowLinkBenchmark.run(Workload.TEXTURES.make(1), runs) ? 0 : 1);
    }
    if (List.of(arguments).contains(TracingBenchmark.WORD)) {
      TracingBenchmark.run(runs);
      System.exit(0);
    }
    if (changes) {
      List<String> tooCostly = ChangeBenchmark.measure(runs);
      System.out.println(
          tooCostly.isEmpty()
              ? "No change doubles the cost of a frame."
              : "These more than double the cost of a frame: " + String.join("; ", tooCostly));
      System.exit(tooCostly.isEmpty() ? 0 : 1);
    }
    System.out.printf(
        "%-34s%9s%9s%14s%12s%11s%10s%8s%n",
        "", "Wasm", "JS", "model-viewer", "Wasm / m-v", "JS / Wasm", "tenfold", "growth");
    List<String> outOfStep = new ArrayList<>();
    for (Workload workload : workloads.isEmpty() ? List.of(Workload.values()) : workloads) {
      outOfStep.addAll(measure(workload, runs));
    }
    System.out.println(
        outOfStep.isEmpty()
            ? "Time and memory grow no faster than the input."
            : "These grow faster than the input: " + String.join("; ", outOfStep));
    System.exit(outOfStep.isEmpty() ? 0 : 1);
  }

  private static Workload workloadNamed(String name) {
    for (Workload workload : Workload.values()) {
      if (workload.name().equalsIgnoreCase(name)) {
        return workload;
      }
    }
    throw new IllegalArgumentException(
        name + " is neither --runs=N nor one of the workloads " + List.of(Workload.values()));
  }

  /** Prints a workload's rows, and gives those that are out of step. */
  private static List<String> measure(Workload workload, int runs) throws IOException {
    byte[] model = workload.make(1).glb();
    Map<Contestant, List<Map<Figure, Double>>> trials = new EnumMap<>(Contestant.class);
    for (int run = 0; run < runs; run++) {
      for (Contestant contestant : Contestant.values()) {
        trials
            .computeIfAbsent(contestant, first -> new ArrayList<>())
            .add(Trial.run(contestant, model, FRAMES));
      }
    }
    Map<Figure, Double> large =
        Trial.run(Contestant.WASM, workload.make(GROWTH).glb(), LARGE_FRAMES);

    List<String> outOfStep = new ArrayList<>();
    for (Figure figure : Figure.values()) {
      String row = workload.name().toLowerCase(Locale.ROOT) + " " + figure.label;
      double wasm = median(trials.get(Contestant.WASM), figure);
      double js = median(trials.get(Contestant.JS), figure);
      double peer = median(trials.get(Contestant.MODEL_VIEWER), figure);
      double growth = large.get(figure) / wasm;
      System.out.printf(
          Locale.ROOT,
          "%-34s%9.1f%9.1f%14.1f%12.2f%11.2f%10.1f%8.1f%n",
          row,
          wasm,
          js,
          peer,
          wasm / peer,
          js / wasm,
          large.get(figure),
          growth);
      if (MUST_KEEP_STEP.contains(figure) && growth > GROWTH) {
        outOfStep.add(row);
      }
    }
    return outOfStep;
  }

  static <K> double median(List<Map<K, Double>> trials, K figure) {
    return trials.stream()
        .mapToDouble(figures -> figures.get(figure))
        .sorted()
        .toArray()[trials.size() / 2];
  }
}
