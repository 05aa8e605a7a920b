package dev.vitrine.e2e.hlsl;

import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A program for {@code bare-gl.js}.
 *
 * @param members those of its one uniform block
 */
record Shaders(String vertex, String pixel, List<Uniform> members, boolean upsideDown) {
  private static final String HEAD =
      "#version 300 es\nprecision highp float;\nprecision highp int;\n";

  /** Compiles VS and PS with Vitrine. POSITION is the quad's corner, and other inputs are ones. */
  static Shaders compile(Path file) {
    Includes beside = (path, from) -> read(Path.of(from.name()).resolveSibling(path));
    HlslProgram program = HlslProgram.compile(List.of(read(file)), Map.of(), beside);
    Pass pass = program.pass("VS", "PS", uniform -> new Supply.Block("Everything"));
    List<String> arguments =
        pass.inputs().stream()
            .map(
                input ->
                    input.type().glsl()
                        + (input.semantic().equals("POSITION") ? "(corner)" : "(1)"))
            .toList();
    String vertex =
        "%slayout(location = 0) in vec4 corner;\n%svoid main() { gl_Position = %s(%s); }"
            .formatted(
                HEAD, pass.vertex().glsl().text(), Pass.VERTEX_ENTRY, String.join(", ", arguments));
    String pixel =
        "%sconst float %s = %d.0;\n%sout vec4 color;\nvoid main() { color = %s(); }"
            .formatted(
                HEAD,
                Chunk.TARGET_HEIGHT,
                HlslPictureTest.HEIGHT,
                pass.pixel().glsl().text(),
                Pass.PIXEL_ENTRY);
    return new Shaders(vertex, pixel, program.uniforms(), false);
  }

  Map<String, Object> forPage() {
    return Map.of(
        "vertex",
        vertex,
        "pixel",
        pixel,
        "upsideDown",
        upsideDown,
        "members",
        members.stream().map(Shaders::forPage).toList());
  }

  private static Map<String, Object> forPage(Uniform member) {
    return Map.of(
        "name", member.glslName(),
        "offset", member.offset(),
        "rows", member.type().rows(),
        "columns", member.type().columns(),
        "length", member.arrayLength(),
        "byColumn", member.type().rows() > 1 && !member.rowMajor());
  }

  private static Source read(Path file) {
    try {
      return new Source(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
