package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.VertexInput;
import dev.vitrine.hlsl.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a pass in HLSL into GLSL that the engine can call. */
final class HlslPass {
  private static final String NO_PIXELS = "vitrine_noPixelShader";

  /** Goes before the code of a pass that writes only depth. */
  static final Source NO_PIXEL_SHADER =
      new Source(
          "the pixel shader of a pass without one",
          "float4 " + NO_PIXELS + "() : SV_Target { return 1; }");

  private final HlslProgram program;
  private final ColorSpace colors;
  private final PassSettings settings;
  private final Sources sources;
  private final Resources resources;
  private final Set<Baked.Reading> readings = new LinkedHashSet<>();

  HlslPass(
      HlslProgram program,
      PassSettings settings,
      Sources sources,
      Resources resources,
      ColorSpace colors) {
    this.program =
        program.withTextures(
            texture -> resources.textures().supply(texture, colors.encodedTextures()));
    this.colors = colors;
    this.settings = settings;
    this.sources = sources;
    this.resources = resources;
  }

  Baked.Stages stages() {
    if (settings.vertex == null) {
      return new Baked.Stages(hooks(Stage.VERTEX), hooks(Stage.PIXEL), new ArrayList<>(readings));
    }
    Pass pass =
        program.pass(
            function(settings.vertex),
            settings.pixel == null ? NO_PIXELS : function(settings.pixel),
            resources.uniforms()::supply);
    List<String> arguments = new ArrayList<>();
    for (VertexInput input : pass.inputs()) {
      String semantic = input.semantic() + (input.index() > 0 ? input.index() : "");
      String vector =
          MeshInputs.vector(semantic, sources.placeOf(input.position(), settings.place));
      boolean encoded = colors.encodedVertexColors() && semantic.equals("COLOR");
      arguments.add(
          input.type().glsl()
              + "("
              + (encoded ? ColorSpace.ENCODE + "(" + vector + ")" : vector)
              + ")");
    }
    List<Baked.Line> vertex = lines(pass.vertex());
    List<Baked.Line> pixel = lines(pass.pixel());
    vertex.add(
        own(
            "vec4 vitrine_vertex() { return "
                + Pass.VERTEX_ENTRY
                + "("
                + String.join(", ", arguments)
                + "); }"));
    String color = Pass.PIXEL_ENTRY + "()";
    pixel.add(
        own(
            "vec4 vitrine_pixel() { return "
                + (colors.encodedOutput() ? ColorSpace.DECODE + "(" + color + ")" : color)
                + "; }"));
    return new Baked.Stages(vertex, pixel, new ArrayList<>(readings));
  }

  private List<Baked.Line> hooks(Stage stage) {
    Map<Hook, PassSettings.Entry> hooks = new LinkedHashMap<>(settings.hooks);
    hooks.keySet().removeIf(hook -> hook.stage != stage);
    if (hooks.isEmpty()) {
      return List.of(own("void vitrine_begin() {}"));
    }
    List<String> names = new ArrayList<>();
    hooks.values().forEach(entry -> names.add(function(entry)));
    Functions functions = program.functions(stage, names, resources.uniforms()::supply);
    List<Baked.Line> lines = lines(functions.chunk());
    lines.add(own("void vitrine_begin() { " + Functions.INITIALIZE + "(); }"));
    hooks.forEach((hook, entry) -> lines.addAll(adapter(hook, entry, functions)));
    return lines;
  }

  private List<Baked.Line> adapter(Hook hook, PassSettings.Entry entry, Functions functions) {
    Functions.Signature signature = requireNonNull(functions.functions().get(entry.function()));
    List<String> parameters = new ArrayList<>();
    signature
        .parameters()
        .forEach(parameter -> parameters.add(parameter.direction() + " " + parameter.type()));
    if (!signature.returnType().equals("void")
        || !String.join(", ", parameters).equals(hook.parameters)) {
      throw sources
          .placeOf(signature.position(), entry.place())
          .invalid(
              "A "
                  + hook.title
                  + " hook is declared as void "
                  + entry.function()
                  + "("
                  + hook.parameters
                  + ").");
    }
    Functions.Struct struct = requireNonNull(functions.structs().get(hook.struct));
    return hook.adapter(
        signature.glslName(),
        struct.glslName(),
        field -> requireNonNull(struct.fields().get(field)),
        entry.place());
  }

  private String function(PassSettings.Entry entry) {
    if (!program.hasFunction(entry.function())) {
      throw entry.missing();
    }
    return entry.function();
  }

  private List<Baked.Line> lines(Chunk chunk) {
    chunk.uniforms().forEach(resources.uniforms()::noteRead);
    chunk.textures().forEach(use -> readings.add(resources.textures().reading(use)));
    List<Baked.Line> lines = sources.lines(chunk.glsl(), settings.place);
    if (chunk.needsTargetHeight()) {
      lines.add(0, own("#define " + Chunk.TARGET_HEIGHT + " vitrine_ViewportSize().y"));
    }
    return lines;
  }

  private Baked.Line own(String glsl) {
    return new Baked.Line(glsl, settings.place);
  }
}
