package dev.vitrine.effect.baked;

import dev.vitrine.json.JsonStrings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object on its way to text. Values are strings, numbers, booleans, lists, null, and more of
 * these.
 */
public final class Members {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public Members with(String key, @Nullable Object value) {
    values.put(key, value);
    return this;
  }

  public <T> Members withEach(String key, List<T> items, Function<T, Object> describe) {
    List<Object> described = new ArrayList<>();
    items.forEach(item -> described.add(describe.apply(item)));
    return with(key, described);
  }

  public String json() {
    StringBuilder text = new StringBuilder();
    write(this, text);
    return text.toString();
  }

  private static void write(@Nullable Object value, StringBuilder text) {
    String separator = "";
    if (value instanceof Members object) {
      text.append('{');
      for (Map.Entry<String, @Nullable Object> member : object.values.entrySet()) {
        JsonStrings.quote(member.getKey(), text.append(separator));
        write(member.getValue(), text.append(':'));
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof List<?> list) {
      text.append('[');
      for (Object item : list) {
        write(item, text.append(separator));
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof String string) {
      JsonStrings.quote(string, text);
    } else if (value instanceof Number number) {
      text.append(Decimals.text(number.doubleValue()));
    } else {
      text.append(value instanceof Boolean flag ? String.valueOf(flag.booleanValue()) : "null");
    }
  }
}
