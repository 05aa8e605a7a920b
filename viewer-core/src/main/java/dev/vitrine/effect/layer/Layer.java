package dev.vitrine.effect.layer;

import dev.vitrine.effect.baked.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A render layer, made by applying settings to a preset. */
public final class Layer {
  /** From this order on, surfaces are drawn back to front and in linear light. */
  private static final int FIRST_SEE_THROUGH = 2;

  private static final List<String> DEFAULTS =
      Words.of(
          "Layer Opaque, ColorWriteChannels All, DepthFunction LessEqual, MaxDepth 1, StencilFunction Always,"
              + " StencilReadMask 255, StencilWriteMask 255, StencilEnable false");

  private final double[] values = new double[Field.values().length];
  private final boolean[] given = new boolean[values.length];

  /** The layer of a material, before any setting of the user's. */
  public Layer(String preset, boolean doubleSided) {
    setAll(DEFAULTS);
    set("CullMode", doubleSided ? "None" : "Back");
    set("Layer", preset);
    Arrays.fill(given, false);
  }

  public static boolean isSetting(String name) {
    return Field.named(name) != null || Words.indexIn(Presets.KINDS, name) >= 0;
  }

  /** What is wrong with a setting, or null if nothing is. */
  public static @Nullable String fault(String name, String value) {
    Field field = Field.named(name);
    int kind = Words.indexIn(Presets.KINDS, name);
    String expected;
    if (field != null) {
      expected = Double.isNaN(field.read(value)) ? field.expectation() : null;
    } else if (kind >= 0) {
      expected =
          Presets.settings(name, value).isEmpty()
              ? Words.choice(Presets.names(Presets.KINDS.get(kind)))
              : null;
    } else {
      return "A layer has no setting "
          + name
          + ". The names are such as cullMode, blend and depthFunction.";
    }
    return expected == null
        ? null
        : name + " cannot be \"" + value + "\". Give it " + expected + ".";
  }

  /**
   * Applies settings that have no {@link #fault}: presets first, then fields, then the switches.
   */
  public Layer with(Map<String, String> settings) {
    List<String> order = new ArrayList<>(Presets.KINDS);
    for (Field field : Field.values()) {
      order.add(field.title);
    }
    for (String next : order) {
      settings.forEach(
          (name, value) -> {
            Field field = Field.named(name);
            if (Words.lower(field == null ? name : field.title).equals(Words.lower(next))) {
              set(name, value);
            }
          });
    }
    return this;
  }

  /** Waits until the opaque part of the picture is there to look through. */
  public Layer seeingThrough() {
    values[Field.ORDER.ordinal()] = Math.max(get(Field.ORDER), FIRST_SEE_THROUGH);
    return this;
  }

  public boolean isWireframe() {
    return get(Field.FILL_MODE) == 1;
  }

  /** Whether the user has said which faces to leave out. */
  public boolean choosesFaces() {
    return given[Field.CULL_MODE.ordinal()];
  }

  /**
   * 1 if the user leaves out the faces that look at the eye, -1 for the others, and otherwise 0.
   */
  public int culledFacing() {
    return !choosesFaces() || is(Field.CULL_MODE, "None")
        ? 0
        : is(Field.CULL_MODE, "Front") ? 1 : -1;
  }

  public boolean blends() {
    return get(Field.BLEND_ENABLE) == 1
        && !(is(Field.SOURCE_COLOR, "One")
            && is(Field.SOURCE_ALPHA, "One")
            && is(Field.DESTINATION_COLOR, "Zero")
            && is(Field.DESTINATION_ALPHA, "Zero")
            && is(Field.OPERATION_COLOR, "Add")
            && is(Field.OPERATION_ALPHA, "Add"));
  }

  public boolean multipliesByAlpha() {
    return blends() && is(Field.SOURCE_COLOR, "SourceAlpha");
  }

  /** What the engine takes: the numbers of a render state, then the order. */
  public List<Double> numbers() {
    Layer plain = new Layer("Opaque", false);
    List<Double> numbers = new ArrayList<>();
    for (Field field : Arrays.copyOf(Field.values(), Field.ORDER.ordinal() + 1)) {
      Field enable = field.implied();
      numbers.add(enable == null || get(enable) == 1 ? get(field) : plain.get(field));
    }
    if (get(Field.DEPTH_ENABLE) == 0) {
      numbers.set(Field.DEPTH_FUNCTION.ordinal(), Field.DEPTH_FUNCTION.read("Always"));
      numbers.set(Field.DEPTH_WRITE.ordinal(), 0.0);
    }
    // WebGL takes no range that runs backwards.
    numbers.set(Field.MIN_DEPTH.ordinal(), Math.min(get(Field.MIN_DEPTH), get(Field.MAX_DEPTH)));
    if (blends() && !given[Field.ORDER.ordinal()]) {
      numbers.set(Field.ORDER.ordinal(), Math.max(get(Field.ORDER), FIRST_SEE_THROUGH));
    }
    return numbers;
  }

  private void setAll(List<String> namesAndValues) {
    for (int i = 0; i < namesAndValues.size(); i += 2) {
      set(namesAndValues.get(i), namesAndValues.get(i + 1));
    }
  }

  private void set(String name, String value) {
    Field field = Field.named(name);
    if (field == null) {
      setAll(Presets.settings(name, value));
      return;
    }
    values[field.ordinal()] = field.read(value);
    given[field.ordinal()] = true;
    Field enable = field.implied();
    if (enable != null) {
      values[enable.ordinal()] = 1;
    }
  }

  private double get(Field field) {
    return values[field.ordinal()];
  }

  private boolean is(Field field, String value) {
    return get(field) == field.read(value);
  }
}
