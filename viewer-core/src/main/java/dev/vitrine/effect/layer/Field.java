package dev.vitrine.effect.layer;

import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a render layer, and how its text becomes a number. Those up to {@link #ORDER} are
 * in the order, and give the numbers, that the engine's render state takes.
 */
enum Field {
  CULL_MODE("CullMode", "None Back Front"),
  DEPTH_BIAS("DepthBias", -Field.LARGE, Field.LARGE),
  SLOPE_BIAS("SlopeScaledDepthBias", -Field.LARGE, Field.LARGE),
  SOURCE_COLOR("SourceBlendColor", Field.SOURCE_FACTORS),
  DESTINATION_COLOR("DestinationBlendColor", Field.FACTORS),
  OPERATION_COLOR("BlendOperationColor", Field.OPERATIONS),
  SOURCE_ALPHA("SourceBlendAlpha", Field.SOURCE_FACTORS),
  DESTINATION_ALPHA("DestinationBlendAlpha", Field.FACTORS),
  OPERATION_ALPHA("BlendOperationAlpha", Field.OPERATIONS),
  CHANNELS("ColorWriteChannels", "Red Green Blue Alpha All None"),
  DEPTH_FUNCTION("DepthFunction", Field.COMPARISONS),
  DEPTH_WRITE("DepthWriteMask", Field.FLAG),
  MIN_DEPTH("MinDepth", 0, 1),
  MAX_DEPTH("MaxDepth", 0, 1),
  STENCIL_FUNCTION("StencilFunction", Field.COMPARISONS),
  STENCIL_REFERENCE("StencilReference", 0, 255),
  STENCIL_READ_MASK("StencilReadMask", 0, 255),
  STENCIL_WRITE_MASK("StencilWriteMask", 0, 255),
  STENCIL_FAIL("StencilFailOperation", Field.STENCIL_OPERATIONS),
  STENCIL_DEPTH_FAIL("StencilDepthFailOperation", Field.STENCIL_OPERATIONS),
  STENCIL_PASS("StencilPassOperation", Field.STENCIL_OPERATIONS),
  ORDER("Order", -1000, 1000),
  FILL_MODE("FillMode", "Solid Wireframe"),
  BLEND_ENABLE("BlendEnable", Field.FLAG),
  DEPTH_ENABLE("DepthEnable", Field.FLAG),
  STENCIL_ENABLE("StencilEnable", Field.FLAG);

  private static final int LARGE = 1 << 24;
  private static final String FLAG = "false true";
  private static final String FACTORS =
      "Zero One SourceColor InverseSourceColor SourceAlpha InverseSourceAlpha"
          + " DestinationAlpha InverseDestinationAlpha DestinationColor InverseDestinationColor";
  private static final String SOURCE_FACTORS = FACTORS + " SourceAlphaSaturate";
  private static final String OPERATIONS = "Add Subtract ReverseSubtract Min Max";
  private static final String COMPARISONS =
      "Never Less Equal LessEqual Greater NotEqual GreaterEqual Always";
  private static final String STENCIL_OPERATIONS =
      "Keep Zero Replace IncrementSaturation DecrementSaturation Invert Increment Decrement";

  final String title;
  private final String choices;
  private final int least;
  private final int greatest;

  Field(String title, String choices) {
    this(title, choices, 0, 0);
  }

  Field(String title, int least, int greatest) {
    this(title, "", least, greatest);
  }

  Field(String title, String choices, int least, int greatest) {
    this.title = title;
    this.choices = choices;
    this.least = least;
    this.greatest = greatest;
  }

  /**
   * Whatever its case, and with or without the RT0 that Evergine puts before the blend settings.
   */
  static @Nullable Field named(String name) {
    String wanted = Words.lower(name);
    for (Field field : values()) {
      String title = Words.lower(field.title);
      if (wanted.equals(title) || wanted.equals("rt0" + title)) {
        return field;
      }
    }
    return null;
  }

  /** NaN for text that is no value of this field. */
  double read(String text) {
    if (choices.isEmpty()) {
      double number = Decimals.parse(text);
      return number >= least && number <= greatest ? number : Double.NaN;
    }
    if (this == CHANNELS) {
      return readChannels(Words.of(text));
    }
    // Evergine spells it so.
    int index = Words.indexIn(Words.of(choices), text.replace("Substract", "Subtract"));
    return index < 0 ? Double.NaN : index;
  }

  String expectation() {
    return choices.isEmpty()
        ? "a number from " + least + " to " + greatest
        : Words.choice(Words.of(choices));
  }

  /** The switch that giving this field turns on, unless that is given too. */
  @Nullable Field implied() {
    if (compareTo(SOURCE_COLOR) >= 0 && compareTo(OPERATION_ALPHA) <= 0) {
      return BLEND_ENABLE;
    }
    return compareTo(STENCIL_FUNCTION) >= 0 && compareTo(STENCIL_PASS) <= 0 ? STENCIL_ENABLE : null;
  }

  private double readChannels(List<String> names) {
    int[] bitsOf = {1, 2, 4, 8, 0b1111, 0};
    int bits = 0;
    for (String name : names) {
      int index = Words.indexIn(Words.of(choices), name);
      if (index < 0) {
        return Double.NaN;
      }
      bits |= bitsOf[index];
    }
    return names.isEmpty() ? Double.NaN : bits;
  }
}
