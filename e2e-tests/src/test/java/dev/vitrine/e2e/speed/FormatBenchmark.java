package dev.vitrine.e2e.speed;

import com.microsoft.playwright.PlaywrightException;
import dev.vitrine.samples.Splat;
import dev.vitrine.samples.SplatFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * Opens large meshes beside three.js's loaders, and a million splats beside PlayCanvas and Spark.
 * It fails if a mesh's time or memory grow faster than its size. See docs/performance.md.
 */
final class FormatBenchmark {
  private static final String MESHES = "meshes";
  private static final String SPLATS = "splats";
  private static final double STL_TRIANGLES = 2_000_000;

  /** As many as make 100 MB. */
  private static final double OBJ_TRIANGLES = 950_000;

  private static final double SPLAT_COUNT = 1_000_000;
  private static final int GROWTH = 10;
  private static final int FRAMES = 2;
  private static final List<Figure> FIGURES =
      List.of(
          Figure.FIRST_PICTURE,
          Figure.LONGEST_FREEZE,
          Figure.FRAME,
          Figure.MEMORY,
          Figure.DOWNLOAD);

  private final int runs;
  private final List<String> outOfStep = new ArrayList<>();

  private FormatBenchmark(int runs) {
    this.runs = runs;
  }

  static boolean isChosen(List<String> arguments) {
    return arguments.contains(MESHES) || arguments.contains(SPLATS);
  }

  /** Says whether all kept in step. */
  static boolean run(List<String> arguments) throws IOException {
    FormatBenchmark benchmark = new FormatBenchmark((int) option(arguments, "--runs=", 3));
    double scale = option(arguments, "--scale=", 1);
    if (arguments.contains(MESHES)) {
      benchmark.compareMesh("scan.stl", Scans::stl, scale * STL_TRIANGLES);
      benchmark.compareMesh("scan.obj", Scans::obj, scale * OBJ_TRIANGLES);
    }
    if (arguments.contains(SPLATS)) {
      List<Splat> splats = Scans.splats(scale * SPLAT_COUNT);
      benchmark.compare("scan.ply", SplatFiles.ply(splats), Loader.PLAYCANVAS, Loader.SPARK);
      benchmark.compare(
          "scan.compressed.ply", SplatFiles.packedPly(splats), Loader.PLAYCANVAS, Loader.SPARK);
    }
    benchmark.outOfStep.forEach(
        row -> System.out.println("This grows faster than the input: " + row));
    return benchmark.outOfStep.isEmpty();
  }

  private static double option(List<String> arguments, String prefix, double usual) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(prefix))
        .mapToDouble(argument -> Double.parseDouble(argument.substring(prefix.length())))
        .findFirst()
        .orElse(usual);
  }

  private void compareMesh(String name, DoubleFunction<byte[]> writer, double triangles)
      throws IOException {
    List<Map<Figure, Double>> whole =
        compare(name, writer.apply(triangles), Loader.THREE_ROOM, Loader.THREE_LAMPS);
    Map<Figure, Double> tenth = Loader.VITRINE.open(name, writer.apply(triangles / GROWTH), FRAMES);
    for (Figure figure : List.of(Figure.FIRST_PICTURE, Figure.MEMORY)) {
      double growth = Benchmark.median(whole, figure) / tenth.get(figure);
      System.out.printf(Locale.ROOT, "%-34s%14.1f times that of a tenth%n", figure.label, growth);
      if (growth > GROWTH) {
        outOfStep.add(name + " " + figure.label);
      }
    }
  }

  /** Prints a table, and gives Vitrine's trials. */
  private List<Map<Figure, Double>> compare(String name, byte[] file, Loader... peers)
      throws IOException {
    Map<Loader, List<Map<Figure, Double>>> trials = new EnumMap<>(Loader.class);
    for (int run = 0; run < runs; run++) {
      Map<Figure, Double> own = Loader.VITRINE.open(name, file, FRAMES);
      trials.computeIfAbsent(Loader.VITRINE, first -> new ArrayList<>()).add(own);
      for (Loader peer : peers) {
        try {
          Map<Figure, Double> figures = peer.open(name, file, FRAMES);
          trials.computeIfAbsent(peer, first -> new ArrayList<>()).add(figures);
        } catch (PlaywrightException failure) {
          System.out.println(peer.title + " did not open " + name + ": " + failure.getMessage());
        }
      }
    }
    System.out.printf(Locale.ROOT, "%n%-34s", name + ", " + file.length / 1_000_000 + " MB");
    trials.keySet().forEach(loader -> System.out.printf("%14s", loader.title));
    for (Figure figure : FIGURES) {
      System.out.printf("%n%-34s", figure.label);
      trials
          .values()
          .forEach(
              each -> System.out.printf(Locale.ROOT, "%14.0f", Benchmark.median(each, figure)));
    }
    System.out.println();
    return trials.get(Loader.VITRINE);
  }
}
