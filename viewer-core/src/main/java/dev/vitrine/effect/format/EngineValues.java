package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.output.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The metatags that have the engine fill a uniform, in any letter case. values.glsl has the
 * functions that they call.
 */
final class EngineValues {
  private static final String MATRIX = "float4x4";
  private static final List<String> MATRICES =
      Words.of("World View Projection WorldView ViewProjection WorldViewProjection");

  /** What stands before the name of a camera's value to ask for one for each eye. */
  private static final List<String> EYES = List.of("Multiview", "StereoCamera");

  /** By tag in small letters. */
  private static final Map<String, Value> ALL = table();

  /**
   * What a tag gives.
   *
   * @param type in HLSL; empty for a zero that suits any
   * @param fourth what follows three numbers in a float4
   * @param perEye whether it may fill an array. Eyes are drawn one at a time, so every element is
   *     that of the eye being drawn
   * @param standIn how to tell the user what they get, where the viewer has no such value
   */
  record Value(String type, String glsl, int fourth, boolean perEye, @Nullable String standIn) {
    /** Null if it does not suit the uniform's type. */
    @Nullable Supply supply(Uniform uniform) {
      if (type.isEmpty()) {
        return new Supply.Zero();
      }
      String fitted = fitted(uniform.type());
      if (fitted == null
          || uniform.name().contains("[")
          || (uniform.arrayLength() > 0 && !perEye)) {
        return null;
      }
      return uniform.arrayLength() > 0 ? new Supply.Each(fitted) : new Supply.Expression(fitted);
    }

    private @Nullable String fitted(ValueType wanted) {
      if (wanted.hlsl().equals(type)) {
        return glsl;
      }
      if (type.equals("float3") && wanted.hlsl().equals("float4")) {
        return "vec4(" + glsl + ", " + fourth + ")";
      }
      boolean converts =
          switch (type) {
            case MATRIX -> wanted.glsl().startsWith("mat");
            case "float4" -> wanted.hlsl().equals("float3");
            case "int" -> wanted.rows() * wanted.columns() == 1;
            default -> false;
          };
      return converts ? wanted.glsl() + "(" + glsl + ")" : null;
    }
  }

  private EngineValues() {}

  static @Nullable Value named(String tag) {
    return ALL.get(Words.lower(tag));
  }

  /** Wave Engine 2 has no tags, and fills a matrix by its name. */
  static @Nullable Value matrixNamed(String name) {
    Value value = named(name.endsWith("Proj") ? name + "ection" : name);
    return value != null && value.type().equals(MATRIX) ? value : null;
  }

  private static Map<String, Value> table() {
    Map<String, Value> all = new HashMap<>();
    MATRICES.forEach(matrix -> addMatrix(all, matrix));
    add(all, MATRIX, 0, "SkyboxTransform");
    add(
        all,
        "float",
        0,
        "Time CameraNearPlane CameraFarPlane CameraFieldOfView CameraFocalLength CameraExposure EV100 ClipDepthMin");
    add(all, "float", 0, "IBLLuminance SunIntensity ModelRadius Metallic Roughness");
    add(all, "int", 0, "IBLMipMapLevel");
    add(all, "float2", 0, "ViewportSize");
    add(all, "float3", 0, "CameraRight CameraUp CameraForward SunDirection ModelSize");
    add(all, "float3", 1, "CameraPosition SunColor ModelCenter Emissive");
    add(all, "float4", 0, "BaseColor");
    put(all, "Exposure", exact("float", "vitrine_CameraExposure()"));
    put(all, "ClipDepthMax ReverseDepthFactor", exact("float", "1.0"));
    put(all, "CameraJitter CameraPreviousJitter ReverseDepth", exact("", ""));
    put(all, "MultiviewCount StereoEyeCount", exact("int", "1"));
    EYES.forEach(
        eyes ->
            put(
                all,
                eyes + "Position",
                new Value("float3", "vitrine_CameraPosition()", 1, true, null)));
    put(
        all,
        "PreviousViewProjection",
        new Value(MATRIX, "vitrine_ViewProjection()", 0, false, "that of this frame"));
    put(all, "PreWorld", new Value(MATRIX, "vitrine_World()", 0, false, "that of this frame"));
    put(
        all,
        "CameraFocalDistance",
        new Value(
            "float",
            "distance(vitrine_CameraPosition(), vitrine_ModelCenter())",
            0,
            false,
            "the distance to the model"));
    put(all, "CameraAperture", new Value("float", "1.0", 0, false, "1"));
    Value zero = new Value("", "", 0, false, "zero");
    put(
        all,
        "FrameID DrawContextID DrawContextViewIndex IrradianceSH IrradianceSHBufferSize",
        zero);
    put(
        all,
        "ForwardLightMask LightCount LightBuffer LightBufferSize ShadowViewProjectionBuffer ShadowViewProjectionBufferSize",
        zero);
    return all;
  }

  private static void addMatrix(Map<String, Value> all, String matrix) {
    String plain = "vitrine_" + matrix + "()";
    Map.of(
            "",
            plain,
            "Inverse",
            "inverse(" + plain + ")",
            "InverseTranspose",
            "transpose(inverse(" + plain + "))")
        .forEach(
            (form, glsl) -> {
              // No frame is jittered here.
              put(all, matrix + form + " Unjittered" + matrix + form, exact(MATRIX, glsl));
              EYES.forEach(
                  eyes -> put(all, eyes + matrix + form, new Value(MATRIX, glsl, 0, true, null)));
            });
  }

  /** Values that have a function of their tag's name. */
  private static void add(Map<String, Value> all, String type, int fourth, String tags) {
    Words.of(tags)
        .forEach(
            tag -> put(all, tag, new Value(type, "vitrine_" + tag + "()", fourth, false, null)));
  }

  private static void put(Map<String, Value> all, String tags, Value value) {
    Words.of(tags).forEach(tag -> all.put(Words.lower(tag), value));
  }

  private static Value exact(String type, String glsl) {
    return new Value(type, glsl, 0, false, null);
  }
}
