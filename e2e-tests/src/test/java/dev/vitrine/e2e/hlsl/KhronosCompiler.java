package dev.vitrine.e2e.hlsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** HLSL to GLSL ES by way of glslang and SPIRV-Cross. */
final class KhronosCompiler {
  private static final int VARYINGS = 8;

  private KhronosCompiler() {}

  static boolean isInstalled() {
    return Stream.of("glslangValidator", "spirv-cross")
        .allMatch(
            tool ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))));
  }

  /** The picture comes out upside down, which gives SV_Position and ddy Direct3D's direction. */
  static Shaders compile(Path file, Path scratch) throws IOException, InterruptedException {
    String vertex = stage(file, scratch.resolve("vert"), "VS", "out");
    return new Shaders(vertex, stage(file, scratch.resolve("frag"), "PS", "in"), List.of(), true);
  }

  private static String stage(Path file, Path binary, String entry, String varyings)
      throws IOException, InterruptedException {
    List<String> glslang =
        words(
            "glslangValidator -D -V --auto-map-locations --auto-map-bindings --hlsl-dx-position-w");
    glslang.addAll(
        List.of(
            "-S",
            binary.getFileName().toString(),
            "-e",
            entry,
            "-o",
            binary.toString(),
            file.toString()));
    run(glslang);
    List<String> cross =
        words("spirv-cross --es --version 300 --flatten-ubo --fixup-clipspace --flip-vert-y");
    for (int location = 0; location < VARYINGS; location++) {
      cross.addAll(
          words(
              "--rename-interface-variable " + varyings + " " + location + " between" + location));
    }
    cross.add(binary.toString());
    return run(cross);
  }

  private static List<String> words(String line) {
    return new ArrayList<>(List.of(line.split(" ")));
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
