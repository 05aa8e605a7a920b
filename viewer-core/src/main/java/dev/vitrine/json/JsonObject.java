package dev.vitrine.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that is being written. One that starts from parsed JSON opens only the members that
 * are asked for, and writes the others back as they were.
 */
public final class JsonObject {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** An open copy, without the members that are null. Empty for anything but an object. */
  public static JsonObject from(Json parsed) {
    JsonObject object = new JsonObject();
    for (String key : parsed.keys()) {
      Json member = parsed.member(key);
      if (member != null) {
        object.members.put(key, member);
      }
    }
    return object;
  }

  public boolean has(String key) {
    return members.containsKey(key);
  }

  /** A member as it was parsed; null if it is missing, or has been set or opened since. */
  public @Nullable Json parsed(String key) {
    return members.get(key) instanceof Json json ? json : null;
  }

  public int integer(String key, int fallback) {
    Object member = members.get(key);
    if (member instanceof Json json) {
      return json.kind() == Json.Kind.NUMBER ? (int) json.number() : fallback;
    }
    return member instanceof Integer number ? number : fallback;
  }

  public List<String> keys() {
    return new ArrayList<>(members.keySet());
  }

  public String text(String key, String fallback) {
    Object member = members.get(key) instanceof Json json ? json.text() : members.get(key);
    return member instanceof String text ? text : fallback;
  }

  /** The items of an array of whole numbers; none if there is no such array. */
  public int[] integers(String key) {
    if (members.get(key) instanceof List<?> set) {
      int[] numbers = new int[set.size()];
      Arrays.setAll(numbers, i -> ((Number) set.get(i)).intValue());
      return numbers;
    }
    Json json = parsed(key);
    if (json == null) {
      return new int[0];
    }
    int[] numbers = new int[Math.max(json.size(), 0)];
    Arrays.setAll(numbers, i -> (int) json.numberAt(i));
    return numbers;
  }

  /** The strings in an array; none if there is no such array. */
  public List<String> texts(String key) {
    if (members.get(key) instanceof Texts open) {
      return new ArrayList<>(open.set());
    }
    List<String> texts = new ArrayList<>();
    Json json = parsed(key);
    for (int i = 0; json != null && i < json.size(); i++) {
      String text = json.item(i).text();
      if (text != null) {
        texts.add(text);
      }
    }
    return texts;
  }

  /** Changes an index, or each in an array. Anything else, and what is negative, stays. */
  public void renumber(String key, IntUnaryOperator change) {
    int[] indices = integers(key);
    if (integer(key, -1) >= 0) {
      set(key, change.applyAsInt(integer(key, -1)));
    } else if (indices.length > 0) {
      Arrays.setAll(indices, i -> indices[i] < 0 ? indices[i] : change.applyAsInt(indices[i]));
      set(key, indices);
    }
  }

  /** The object of that name, or the items of an array of objects. */
  public List<JsonObject> children(String key) {
    JsonObject only = find(key);
    if (only != null) {
      return List.of(only);
    }
    Json json = parsed(key);
    boolean other = json != null && (json.size() < 1 || json.item(0).kind() != Json.Kind.OBJECT);
    return other ? List.of() : objects(key);
  }

  /** One that can be changed without changing this. */
  public JsonObject copy() {
    JsonObject copy = new JsonObject();
    members.forEach(
        (key, member) -> {
          if (member instanceof Items items) {
            items.list().forEach(item -> copy.append(key, item.copy()));
          } else if (member instanceof Texts texts) {
            texts.set().forEach(text -> copy.include(key, text));
          } else {
            copy.put(key, member instanceof JsonObject object ? object.copy() : member);
          }
        });
    return copy;
  }

  /** The object of that name, or null. */
  public @Nullable JsonObject find(String key) {
    if (members.get(key) instanceof Json json && json.kind() == Json.Kind.OBJECT) {
      members.put(key, from(json));
    }
    return members.get(key) instanceof JsonObject object ? object : null;
  }

  /** The object of that name, which is made if need be. */
  public JsonObject object(String key) {
    JsonObject found = find(key);
    JsonObject object = found != null ? found : new JsonObject();
    members.put(key, object);
    return object;
  }

  /** The items of an array of objects; none if there is no such array. */
  public List<JsonObject> objects(String key) {
    if (members.get(key) instanceof Json json && json.size() >= 0) {
      List<JsonObject> items = new ArrayList<>();
      for (int i = 0; i < json.size(); i++) {
        items.add(from(json.item(i)));
      }
      members.put(key, new Items(items));
    }
    return members.get(key) instanceof Items items ? items.list() : List.of();
  }

  /** Adds to an array of objects, which is made if need be, and gives the item's index. */
  public int append(String key, JsonObject item) {
    if (objects(key).isEmpty()) {
      members.put(key, new Items(new ArrayList<>()));
    }
    objects(key).add(item);
    return objects(key).size() - 1;
  }

  /** Adds to an array of strings, which is made if need be, unless the text is in it. */
  public void include(String key, String text) {
    Texts texts = new Texts(new LinkedHashSet<>(texts(key)));
    texts.set().add(text);
    members.put(key, texts);
  }

  public JsonObject set(String key, int number) {
    return put(key, number);
  }

  /** Takes a finite number. */
  public JsonObject set(String key, float number) {
    return put(key, number);
  }

  public JsonObject set(String key, boolean flag) {
    return put(key, flag);
  }

  public JsonObject set(String key, String text) {
    return put(key, text);
  }

  public JsonObject set(String key, JsonObject object) {
    return put(key, object);
  }

  public JsonObject set(String key, int[] numbers) {
    List<Integer> items = new ArrayList<>();
    for (int number : numbers) {
      items.add(number);
    }
    return put(key, items);
  }

  /** Takes finite numbers. */
  public JsonObject set(String key, float[] numbers) {
    List<Float> items = new ArrayList<>();
    for (float number : numbers) {
      items.add(number);
    }
    return put(key, items);
  }

  public void remove(String key) {
    members.remove(key);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    write(this, text);
    return text.toString();
  }

  private record Items(List<JsonObject> list) {}

  private record Texts(Set<String> set) {}

  private JsonObject put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  private static void write(Object value, StringBuilder text) {
    String separator = "";
    if (value instanceof JsonObject object) {
      text.append('{');
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        JsonStrings.quote(member.getKey(), text.append(separator));
        write(member.getValue(), text.append(':'));
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof Iterable<?> items) {
      text.append('[');
      for (Object item : items) {
        write(item, text.append(separator));
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof Items items) {
      write(items.list(), text);
    } else if (value instanceof Texts texts) {
      write(texts.set(), text);
    } else if (value instanceof String string) {
      JsonStrings.quote(string, text);
    } else {
      text.append(value instanceof Json json ? json.source() : value.toString());
    }
  }
}
