package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The metatags that have the engine fill a uniform. values.glsl has a function for each. */
final class EngineValues {
  private static final List<String> MATRICES =
      Words.of("World View Projection WorldView ViewProjection WorldViewProjection");

  private static final Map<String, String> OTHERS =
      Map.of(
          "float",
              "Time CameraNearPlane CameraFarPlane CameraFieldOfView CameraExposure SunIntensity ModelRadius Metallic Roughness",
          "float2", "ViewportSize",
          "float3",
              "CameraPosition CameraRight CameraUp CameraForward SunDirection SunColor ModelCenter ModelSize Emissive",
          "float4", "BaseColor");

  /** Its type in HLSL, and the GLSL that gives it. */
  record Value(String type, String glsl) {}

  private EngineValues() {}

  static @Nullable Value named(String tag) {
    // No frame is jittered here.
    String name = tag.startsWith("Unjittered") ? tag.substring("Unjittered".length()) : tag;
    for (String matrix : MATRICES) {
      String plain = "vitrine_" + matrix + "()";
      int form = List.of(matrix, matrix + "Inverse", matrix + "InverseTranspose").indexOf(name);
      if (form >= 0) {
        return new Value(
            "float4x4",
            List.of(plain, "inverse(" + plain + ")", "transpose(inverse(" + plain + "))")
                .get(form));
      }
    }
    for (Map.Entry<String, String> group : OTHERS.entrySet()) {
      if (Words.of(group.getValue()).contains(tag)) {
        return new Value(group.getKey(), "vitrine_" + tag + "()");
      }
    }
    return null;
  }
}
