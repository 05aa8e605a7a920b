package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Words;
import java.util.List;

/** The pace of a tween: from the share of its time that has passed to the share of its way. */
public record Easing(String curve, String ends) {
  private static final List<String> CURVES =
      List.of("sine", "quad", "cubic", "back", "elastic", "bounce");
  private static final List<String> ENDS = List.of("in", "out", "in-out");

  /** Takes the curve a tenth of the way backwards. */
  private static final double OVERSHOOT = 1.70158;

  public static Easing named(String name) {
    int dash = name.indexOf('-');
    Easing easing =
        new Easing(
            dash < 0 ? name : name.substring(0, dash), dash < 0 ? "in" : name.substring(dash + 1));
    if (!name.equals("linear")
        && !(dash > 0 && CURVES.contains(easing.curve) && ENDS.contains(easing.ends))) {
      throw EffectProblem.inOptions(
          "There is no easing "
              + name
              + ". Give linear, or "
              + Words.choice(CURVES)
              + " followed by -in, -out or -in-out.");
    }
    return easing;
  }

  public double at(double time) {
    return switch (ends) {
      case "in" -> easeIn(time);
      case "out" -> 1 - easeIn(1 - time);
      default -> time < 0.5 ? easeIn(2 * time) / 2 : 1 - easeIn(2 - 2 * time) / 2;
    };
  }

  private double easeIn(double t) {
    return switch (curve) {
      case "sine" -> 1 - Math.cos(t * Math.PI / 2);
      case "quad" -> t * t;
      case "cubic" -> t * t * t;
      case "back" -> t * t * ((OVERSHOOT + 1) * t - OVERSHOOT);
      case "elastic" -> (Math.pow(2, 10 * t) - 1) / 1023 * Math.cos((1 - t) * Math.PI * 20 / 3);
      case "bounce" -> height(1 - t);
      default -> t;
    };
  }

  /**
   * Of a ball that is dropped from 1, and leaves the ground three times, each at half the speed.
   */
  private static double height(double time) {
    double sinceTop = time * 2.75;
    double halfFlight = 1;
    while (sinceTop > halfFlight && halfFlight > 0.125) {
      sinceTop -= 1.5 * halfFlight;
      halfFlight /= 2;
    }
    return halfFlight * halfFlight - sinceTop * sinceTop;
  }
}
