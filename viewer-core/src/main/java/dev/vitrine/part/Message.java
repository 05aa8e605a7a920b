package dev.vitrine.part;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Plain data on its way to or from a worker or a {@link Painter}: numbers, text, bytes, other
 * messages, and lists of these. A script sees it as an object whose bytes are typed arrays.
 */
public final class Message {
  private final Map<String, Object> members;

  public Message() {
    this(new LinkedHashMap<>());
  }

  /** Takes members as {@link #members} gives them. */
  public Message(Map<String, Object> members) {
    this.members = members;
  }

  /** The reply that tells of a failure. */
  public static Message of(Failure failure) {
    return new Message()
        .with("code", failure.problem().code().id())
        .with("fault", failure.problem().message());
  }

  /**
   * Each is a Double, a String, {@link Bytes}, a Message or a List of those, or a lent resource.
   */
  public Map<String, Object> members() {
    return members;
  }

  public Message with(String key, double number) {
    return put(key, number);
  }

  /** For a handful, such as a matrix. Many cross faster as bytes. */
  public Message with(String key, double... numbers) {
    List<Double> items = new ArrayList<>();
    for (double number : numbers) {
      items.add(number);
    }
    return put(key, items);
  }

  public Message with(String key, Texture lent) {
    return put(key, lent);
  }

  public Message with(String key, Target lent) {
    return put(key, lent);
  }

  public Message with(String key, String text) {
    return put(key, text);
  }

  public Message with(String key, Bytes bytes) {
    return put(key, bytes);
  }

  public Message with(String key, Message child) {
    return put(key, child);
  }

  public Message with(String key, List<Message> children) {
    return put(key, children);
  }

  /** A script's false, null and undefined are absent. */
  public boolean has(String key) {
    return members.containsKey(key);
  }

  public int number(String key) {
    return ((Double) get(key)).intValue();
  }

  public double real(String key) {
    return (Double) get(key);
  }

  public double[] numbers(String key) {
    List<?> items = (List<?>) get(key);
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Double) items.get(i);
    }
    return numbers;
  }

  public Texture texture(String key) {
    return (Texture) get(key);
  }

  public Target target(String key) {
    return (Target) get(key);
  }

  public String text(String key) {
    return (String) get(key);
  }

  public Bytes bytes(String key) {
    return (Bytes) get(key);
  }

  public Message child(String key) {
    return (Message) get(key);
  }

  public List<Bytes> bytesList(String key) {
    return list(key, item -> (Bytes) item);
  }

  public List<Message> children(String key) {
    return list(key, item -> (Message) item);
  }

  /** This reply, unless it tells of a failure, which is thrown. */
  public Message orThrow() {
    if (isFailure()) {
      throw failure();
    }
    return this;
  }

  boolean isFailure() {
    return has("fault");
  }

  Failure failure() {
    return new Failure(ProblemCode.withId(text("code")), text("fault"));
  }

  private <T> List<T> list(String key, Function<Object, T> cast) {
    List<T> items = new ArrayList<>();
    ((List<?>) get(key)).forEach(item -> items.add(cast.apply(item)));
    return items;
  }

  private Message put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  private Object get(String key) {
    return requireNonNull(members.get(key), key);
  }
}
