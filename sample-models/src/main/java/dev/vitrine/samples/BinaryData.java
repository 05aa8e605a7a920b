package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The document's one buffer, with the views and accessors that describe it. */
public final class BinaryData {
  private static final int ARRAY_BUFFER = 34962;
  private static final int ELEMENT_ARRAY_BUFFER = 34963;

  private final ObjectNode root;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  BinaryData(ObjectNode root) {
    this.root = root;
  }

  /** Appends the bytes, aligned to four, and gives their buffer view. */
  public Entry view(byte[] bytes) {
    Entry view = new Entry(root.withArray("bufferViews")).set("buffer", 0);
    view.set("byteOffset", buffer.size()).set("byteLength", bytes.length);
    buffer.writeBytes(bytes);
    buffer.writeBytes(new byte[-bytes.length & 3]);
    return view;
  }

  /** An accessor with no data yet, for interleaved, sparse and compressed layouts. */
  public Entry emptyAccessor(String type, Component component, int count) {
    Entry accessor = new Entry(root.withArray("accessors")).set("type", type);
    accessor.set("componentType", component.code).set("count", count);
    return component.normalized() ? accessor.set("normalized", true) : accessor;
  }

  /** A tightly packed accessor of a type such as {@code VEC3}, with its bounds. */
  public Entry accessor(String type, Component component, double... values) {
    return describe(type, component, values, view(component.pack(values)));
  }

  /** Replaces the elements at the given places by the values, which are floats. */
  public Entry sparse(Entry accessor, int[] places, double... values) {
    byte[] indices = Component.UNSIGNED_SHORT.pack(widen(places));
    return accessor
        .set("sparse/count", places.length)
        .set("sparse/indices/componentType", Component.UNSIGNED_SHORT.code)
        .set("sparse/indices/bufferView", view(indices))
        .set("sparse/values/bufferView", view(Component.FLOAT.pack(values)));
  }

  /** Each element of a vertex attribute starts on a multiple of four bytes. */
  Entry vertices(String type, Component component, double... values) {
    int width = width(type);
    int stride = (width * component.size + 3) & ~3;
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length / width * stride).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < values.length; i++) {
      component.put(bytes.position(i / width * stride + i % width * component.size), values[i]);
    }
    Entry view = view(bytes.array()).set("target", ARRAY_BUFFER);
    if (stride != width * component.size) {
      view.set("byteStride", stride);
    }
    return describe(type, component, values, view);
  }

  Entry indices(Component component, int... indices) {
    double[] values = widen(indices);
    return describe(
        "SCALAR",
        component,
        values,
        view(component.pack(values)).set("target", ELEMENT_ARRAY_BUFFER));
  }

  byte[] bytes() {
    return buffer.toByteArray();
  }

  private Entry describe(String type, Component component, double[] values, Entry view) {
    int width = width(type);
    if (values.length % width != 0) {
      throw new IllegalArgumentException(
          values.length + " numbers do not make whole " + type + " elements");
    }
    Entry accessor = emptyAccessor(type, component, values.length / width).set("bufferView", view);
    for (int axis = 0; axis < width && width <= 3; axis++) {
      double min = Double.MAX_VALUE;
      double max = -Double.MAX_VALUE;
      for (int i = axis; i < values.length; i += width) {
        if (Double.isFinite(values[i])) {
          min = Math.min(min, component.stored(values[i]));
          max = Math.max(max, component.stored(values[i]));
        }
      }
      accessor.json().withArray("min").add(min);
      accessor.json().withArray("max").add(max);
    }
    return accessor;
  }

  private static double[] widen(int[] values) {
    return Arrays.stream(values).asDoubleStream().toArray();
  }

  private static int width(String type) {
    return switch (type) {
      case "SCALAR" -> 1;
      case "VEC2" -> 2;
      case "VEC3" -> 3;
      case "VEC4" -> 4;
      case "MAT4" -> 16;
      default ->
          throw new IllegalArgumentException(
              "Write a " + type + " with view() and emptyAccessor()");
    };
  }
}
