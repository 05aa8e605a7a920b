package dev.vitrine.hlsl.output;

import java.util.List;

/**
 * A vertex and a pixel shader whose varyings are declared and matched.
 *
 * <pre>
 * void main() { gl_Position = hlsl_vertex(vec4(position, 1.0), uv); }
 * void main() { color = hlsl_pixel(); }
 * </pre>
 *
 * @param inputs the parameters of {@link #VERTEX_ENTRY}, in order
 */
public record Pass(Chunk vertex, Chunk pixel, List<VertexInput> inputs) {
  /**
   * Returns the vec4 for {@code gl_Position}. The shader's own z runs from 0 to w as in Direct3D,
   * so it wants such a projection; this function moves it to between -w and w.
   */
  public static final String VERTEX_ENTRY = "hlsl_vertex";

  /**
   * Takes nothing and returns SV_Target as a vec4, whose missing parts are those of (0, 0, 0, 1).
   */
  public static final String PIXEL_ENTRY = "hlsl_pixel";
}
