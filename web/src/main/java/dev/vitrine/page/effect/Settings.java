package dev.vitrine.page.effect;

import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters and directives that a person has changed. They outlast edits of the source. */
public final class Settings {
  final Map<String, double[]> parameters = new LinkedHashMap<>();
  final Map<String, String> directives = new LinkedHashMap<>();
  private Map<String, double[]> lastDefaults = Map.of();

  /** Reads {@link #rows}. A row with a word in place of numbers is a directive. */
  public static Settings of(List<List<String>> rows) {
    Settings settings = new Settings();
    for (List<String> row : rows) {
      if (row.size() == 2 && Double.isNaN(Figures.parse(row.get(1), Double.NaN))) {
        settings.directives.put(row.get(0), row.get(1));
      } else {
        double[] numbers = new double[row.size() - 1];
        Arrays.setAll(numbers, i -> Figures.parseFloat(row.get(i + 1)));
        settings.parameters.put(row.get(0), numbers);
      }
    }
    return settings;
  }

  /** Each a name, and then its numbers or its choice. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    parameters.forEach(
        (name, numbers) -> {
          List<String> row = new ArrayList<>(List.of(name));
          for (double number : numbers) {
            row.add(Figures.significant(number, 5));
          }
          rows.add(row);
        });
    directives.forEach((name, choice) -> rows.add(List.of(name, choice)));
    return rows;
  }

  boolean isEmpty() {
    return parameters.isEmpty() && directives.isEmpty();
  }

  /**
   * Drops what an effect no longer has, and a value whose default has been rewritten: that edit is
   * the later wish. Says whether anything went.
   */
  boolean suit(Map<String, double[]> defaults, Map<String, List<String>> choices) {
    Map<String, double[]> before = lastDefaults;
    lastDefaults = defaults;
    boolean lostParameter =
        parameters
            .entrySet()
            .removeIf(
                entry -> {
                  double[] now = defaults.get(entry.getKey());
                  return now == null
                      || now.length != entry.getValue().length
                      || !Arrays.equals(now, before.getOrDefault(entry.getKey(), now));
                });
    boolean lostDirective =
        directives
            .entrySet()
            .removeIf(
                entry ->
                    !choices.getOrDefault(entry.getKey(), List.of()).contains(entry.getValue()));
    return lostParameter || lostDirective;
  }
}
