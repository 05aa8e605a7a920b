package dev.vitrine.page.link;

import dev.vitrine.page.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parameter that is a list, written as {@code 3/0/0.5 4/1/1}, which needs no escapes. */
public final class ListParameter {
  private ListParameter() {}

  public static List<List<String>> parse(@Nullable String text) {
    List<List<String>> rows = new ArrayList<>();
    for (String row : split(text == null ? "" : text, ' ')) {
      List<String> cells = split(row, '/');
      if (!cells.isEmpty()) {
        rows.add(cells);
      }
    }
    return rows;
  }

  /** Leaves the parameter out if there are no rows. */
  public static void put(Map<String, String> view, String name, List<List<String>> rows) {
    List<String> written = new ArrayList<>();
    rows.forEach(row -> written.add(String.join("/", row)));
    if (!written.isEmpty()) {
      view.put(name, String.join(" ", written));
    }
  }

  /** The index that a cell holds, or -1 unless it is one of so many. */
  public static int index(String cell, int count) {
    double number = Figures.parse(cell, -1);
    return number >= 0 && number < count && number == Math.floor(number) ? (int) number : -1;
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(separator, start) < 0 ? text.length() : text.indexOf(separator, start);
      if (end > start) {
        parts.add(text.substring(start, end));
      }
    }
    return parts;
  }
}
