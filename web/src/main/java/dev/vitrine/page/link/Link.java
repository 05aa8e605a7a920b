package dev.vitrine.page.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an address asks the page to show.
 *
 * @param model the model's URL, or empty for the empty page
 * @param view attributes of the viewer
 */
public record Link(String model, Map<String, String> view, boolean kiosk) {

  private static final String MODEL = "model";
  private static final String KIOSK = "kiosk";

  /**
   * Reads an address's query and fragment, each with its leading sign. The fragment wins.
   *
   * @param viewNames the parameters that may set the view
   */
  public static Link parse(String query, String fragment, Set<String> viewNames) {
    Map<String, String> values = new LinkedHashMap<>();
    read(query, viewNames, values);
    read(fragment, viewNames, values);
    String model = values.remove(MODEL);
    boolean kiosk = values.remove(KIOSK) != null;
    return new Link(model == null ? "" : model.trim(), values, kiosk);
  }

  private static void read(String text, Set<String> viewNames, Map<String, String> values) {
    String openAddress = null;
    for (int start = 1, end; start < text.length(); start = end + 1) {
      end = text.indexOf('&', start) < 0 ? text.length() : text.indexOf('&', start);
      String pair = text.substring(start, end);
      int equals = pair.indexOf('=');
      String name = equals < 0 ? pair : pair.substring(0, equals);
      String value = equals < 0 ? "" : pair.substring(equals + 1);
      if (name.equals(MODEL) || name.equals(KIOSK) || viewNames.contains(name)) {
        values.put(name, decode(name, value));
        openAddress = isAddress(name) && value.contains("?") ? name : null;
      } else if (openAddress != null) {
        // A signed URL that was pasted in as it is brings parameters of its own.
        values.put(openAddress, values.get(openAddress) + "&" + pair);
      }
    }
  }

  private static boolean isAddress(String name) {
    return name.equals(MODEL) || LinkParameters.ADDRESSES.contains(name);
  }

  private static String decode(String name, String value) {
    if (!isAddress(name)) {
      return PercentCoding.decode(value.replace('+', ' '));
    }
    return value.contains("://") ? value : PercentCoding.decode(value);
  }

  /** The fragment that {@link #parse} reads back as this link, with its sign. */
  public String fragment() {
    List<String> pairs = new ArrayList<>();
    if (!model.isEmpty()) {
      pairs.add(pair(MODEL, model));
    }
    view.forEach((name, value) -> pairs.add(pair(name, value)));
    if (kiosk) {
      pairs.add(KIOSK);
    }
    return "#" + String.join("&", pairs);
  }

  private static String pair(String name, String value) {
    if (value.isEmpty()) {
      return name;
    }
    String encoded = PercentCoding.encode(value);
    if (!isAddress(name)) {
      return name + "=" + encoded.replace("%20", "+");
    }
    boolean readable =
        value.contains("://")
            && !value.contains("&")
            && !value.contains("#")
            && !value.contains(" ");
    return name + "=" + (readable ? value : encoded);
  }

  /** The last name in a URL or path, as a person would write it. */
  public static String fileName(String address) {
    if (address.startsWith("data:") || address.startsWith("blob:")) {
      return "model";
    }
    int end = 0;
    while (end < address.length() && address.charAt(end) != '?' && address.charAt(end) != '#') {
      end++;
    }
    String name = address.substring(address.lastIndexOf('/', end - 1) + 1, end);
    return name.isEmpty() ? "model" : PercentCoding.decode(name);
  }
}
