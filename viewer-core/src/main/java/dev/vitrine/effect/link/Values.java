package dev.vitrine.effect.link;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The values of an effect's parameters, as they are set and as they move. Times are milliseconds.
 */
public final class Values {
  /** Values travel as floats, which hold whole numbers exactly up to here. */
  private static final int LARGEST_INTEGER = 1 << 24;

  private final Map<String, Baked.Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, double[]> current = new HashMap<>();
  private final Map<String, Tween> tweens = new LinkedHashMap<>();

  private static final class Tween {
    final double[] from;
    final double[] to;
    final double start;
    final double duration;
    final Easing easing;

    Tween(double[] from, double[] to, double start, double duration, Easing easing) {
      this.from = from;
      this.to = to;
      this.start = start;
      this.duration = duration;
      this.easing = easing;
    }
  }

  /** Each starts at its default, which the first {@link #advance} tells. */
  public Values(List<Baked.Parameter> declared) {
    for (Baked.Parameter parameter : declared) {
      double[] initial = new double[parameter.initial().size()];
      for (int i = 0; i < initial.length; i++) {
        initial[i] = parameter.initial().get(i);
      }
      parameters.put(parameter.name(), parameter);
      current.put(parameter.name(), initial);
      tweens.put(parameter.name(), new Tween(initial, initial, 0, 0, Easing.named("linear")));
    }
  }

  public boolean has(String name) {
    return parameters.containsKey(name);
  }

  public boolean isMoving(String name) {
    return tweens.containsKey(name);
  }

  /** Starts from where the value is now, and ends any earlier tween of it. */
  public void set(String name, Json value, double now, double duration, Easing easing) {
    Baked.Parameter parameter = parameters.get(name);
    if (parameter == null) {
      List<String> names = new ArrayList<>(parameters.keySet());
      throw EffectProblem.inOptions(
          "The effect has no parameter "
              + name
              + ". "
              + (names.isEmpty()
                  ? "Declare it in the resource layout."
                  : "Name " + Words.choice(names) + "."));
    }
    if (!(duration >= 0) || Double.isInfinite(duration)) {
      throw EffectProblem.inOptions(
          "The duration for " + name + " must be a number of milliseconds, from 0 up.");
    }
    tweens.put(
        name,
        new Tween(
            requireNonNull(current.get(name)), read(parameter, value), now, duration, easing));
  }

  /** Tells each value that has changed, by the name of its uniform. */
  public void advance(double now, BiConsumer<String, double[]> changed) {
    for (String name : new ArrayList<>(tweens.keySet())) {
      Tween tween = requireNonNull(tweens.get(name));
      Baked.Parameter parameter = requireNonNull(parameters.get(name));
      double[] value = tween.to;
      if (tween.duration > 0 && now < tween.start + tween.duration) {
        double share = tween.easing.at(Math.max(now - tween.start, 0) / tween.duration);
        value = new double[value.length];
        for (int i = 0; i < value.length; i++) {
          value[i] = tween.from[i] + (tween.to[i] - tween.from[i]) * share;
          value[i] = parameter.scalar().equals("float") ? value[i] : Math.floor(value[i] + 0.5);
        }
      } else {
        tweens.remove(name);
      }
      current.put(name, value);
      changed.accept(parameter.uniform(), value);
    }
  }

  /** One number fills every component, and three fill a colour that has an alpha. */
  private static double[] read(Baked.Parameter parameter, Json value) {
    double[] numbers = new double[parameter.initial().size()];
    int given = value.size();
    String subject = "The parameter " + parameter.name() + " is a " + parameter.type();
    if (given >= 0
        && given != numbers.length
        && !(given == 3 && numbers.length == 4 && parameter.color())) {
      throw EffectProblem.inOptions(
          subject
              + ". Give it "
              + numbers.length
              + (numbers.length == 1 ? " number" : " numbers")
              + ", not "
              + given
              + ".");
    }
    Arrays.fill(numbers, 1);
    for (int i = 0; i < (given < 0 ? numbers.length : given); i++) {
      Json item = given < 0 ? value : value.item(i);
      numbers[i] = item.kind() != Json.Kind.BOOLEAN ? item.number() : item.isTrue() ? 1 : 0;
      if (!(Math.abs(numbers[i]) <= Float.MAX_VALUE)) {
        throw EffectProblem.inOptions(subject + ". Give it finite numbers.");
      }
      int least = parameter.scalar().equals("int") ? -LARGEST_INTEGER : 0;
      int greatest = parameter.scalar().equals("bool") ? 1 : LARGEST_INTEGER;
      if (!parameter.scalar().equals("float")
          && (numbers[i] < least
              || numbers[i] > greatest
              || numbers[i] != Math.floor(numbers[i]))) {
        throw EffectProblem.inOptions(
            subject + ". Give it whole numbers from " + least + " to " + greatest + ".");
      }
    }
    return numbers;
  }
}
