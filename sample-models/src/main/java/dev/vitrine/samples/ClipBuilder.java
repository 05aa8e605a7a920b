package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.function.DoubleFunction;
import org.joml.Quaterniondc;

/** An animation. Channels interpolate linearly unless {@link #interpolation} has said otherwise. */
public final class ClipBuilder extends Part<ClipBuilder> {
  private final BinaryData data;
  private String interpolation = "LINEAR";

  ClipBuilder(BinaryData data, ArrayNode animations) {
    super(animations);
    this.data = data;
  }

  @Override
  ClipBuilder self() {
    return this;
  }

  /** {@code STEP}, {@code LINEAR} or {@code CUBICSPLINE}, for the channels that follow. */
  public ClipBuilder interpolation(String name) {
    interpolation = name;
    return this;
  }

  /** Animates a node's {@code translation}, {@code rotation}, {@code scale} or {@code weights}. */
  public ClipBuilder channel(NodeBuilder node, String path, double[] times, double... values) {
    String type =
        switch (path) {
          case "rotation" -> "VEC4";
          case "weights" -> "SCALAR";
          default -> "VEC3";
        };
    add(times, data.accessor(type, Component.FLOAT, values))
        .set("target/node", node)
        .set("target/path", path);
    return this;
  }

  /**
   * Animates the property at a JSON pointer, with values of an accessor type such as {@code VEC4}.
   */
  public ClipBuilder pointer(String pointer, String type, double[] times, double... values) {
    return pointer(pointer, times, data.accessor(type, Component.FLOAT, values));
  }

  public ClipBuilder pointer(String pointer, double[] times, Entry values) {
    add(times, values)
        .set("target/path", "pointer")
        .set("target/extensions/KHR_animation_pointer/pointer", pointer);
    return this;
  }

  /** Turns a node by samples of a function from the clip's progress, 0 to 1, to its rotation. */
  public ClipBuilder rotation(
      NodeBuilder node, double seconds, int steps, DoubleFunction<Quaterniondc> pose) {
    double[] times = new double[steps + 1];
    double[] values = new double[times.length * 4];
    for (int i = 0; i <= steps; i++) {
      times[i] = seconds * i / steps;
      Quaterniondc q = pose.apply((double) i / steps);
      System.arraycopy(new double[] {q.x(), q.y(), q.z(), q.w()}, 0, values, i * 4, 4);
    }
    return channel(node, "rotation", times, values);
  }

  private Entry add(double[] times, Entry output) {
    Entry sampler =
        new Entry(json().withArray("samplers"))
            .set("input", data.accessor("SCALAR", Component.FLOAT, times))
            .set("output", output)
            .set("interpolation", interpolation);
    return new Entry(json().withArray("channels")).set("sampler", sampler);
  }
}
