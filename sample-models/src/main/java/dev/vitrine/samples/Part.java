package dev.vitrine.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;

/**
 * One object of a glTF document. Whatever has no method of its own is written with {@link #set}.
 *
 * @param <T> the concrete type, so that calls chain
 */
public abstract class Part<T extends Part<T>> {
  static final ObjectMapper JSON = new ObjectMapper();

  private final ObjectNode json;
  private final int index;

  /** Appends a new object to the array. */
  Part(ArrayNode siblings) {
    index = siblings.size();
    json = siblings.addObject();
  }

  abstract T self();

  /** The number by which other objects refer to this one. */
  public int index() {
    return index;
  }

  /** The live JSON. */
  public ObjectNode json() {
    return json;
  }

  /**
   * Sets a property, making the objects on the way to it.
   *
   * @param path names joined by slashes, such as {@code normalTexture/scale}
   * @param values one value, or several for an array; a part stands for its index
   */
  public T set(String path, Object... values) {
    int slash = path.lastIndexOf('/');
    ObjectNode owner = slash < 0 ? json : json.withObject("/" + path.substring(0, slash));
    owner.set(path.substring(slash + 1), toJson(values.length == 1 ? values[0] : values));
    return self();
  }

  /** Adds an extension that has no properties. It is listed as used when the file is written. */
  public T extension(String name) {
    json.withObject("/extensions/" + name);
    return self();
  }

  /** Sets one property of an extension, as {@link #set} does. */
  public T extension(String name, String path, Object... values) {
    return set("extensions/" + name + "/" + path, values);
  }

  static JsonNode toJson(Object value) {
    if (value instanceof Part<?> part) {
      return JSON.getNodeFactory().numberNode(part.index);
    }
    if (value instanceof Object[] values) {
      ArrayNode array = JSON.createArrayNode();
      Arrays.stream(values).forEach(element -> array.add(toJson(element)));
      return array;
    }
    return JSON.valueToTree(value);
  }
}
