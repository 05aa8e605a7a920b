package dev.vitrine.effect.bake;

import dev.vitrine.effect.baked.Baked;
import java.io.PrintStream;
import java.util.List;

/** Prints a variant for a person: its reflection as comments, then its GLSL. */
final class Listing {
  private final PrintStream out;

  Listing(PrintStream out) {
    this.out = out;
  }

  void print(Baked.Variant variant) {
    out.println(("// Variant " + String.join(" ", variant.choices())).trim());
    for (Baked.Parameter parameter : variant.parameters()) {
      out.printf(
          "// Parameter %s %s = %s, as %s%n",
          parameter.type(), parameter.name(), parameter.initial(), parameter.uniform());
    }
    for (Baked.Texture texture : variant.textures()) {
      out.printf(
          "// Texture %s, %s, or else %s%n",
          texture.name(),
          texture.srgb() ? "sRGB" : "linear",
          texture.map() == null ? "white" : texture.map());
    }
    for (Baked.Pass pass : variant.passes()) {
      out.printf(
          "%n// Pass %s, %s, layer %s%n",
          pass.name(), pass.hooks() ? "hooks" : "complete", pass.layer());
      pass.stages()
          .readings()
          .forEach(
              reading ->
                  out.printf("// Sampler %s reads %s%n", reading.uniform(), reading.texture()));
      print("Vertex", pass.stages().vertex());
      print("Pixel", pass.stages().pixel());
    }
    out.println();
  }

  private void print(String stage, List<Baked.Line> lines) {
    out.println("// " + stage + " stage");
    lines.forEach(line -> out.println(line.glsl()));
  }
}
