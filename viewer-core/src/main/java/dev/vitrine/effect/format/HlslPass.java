package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.VertexInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a pass in HLSL into GLSL that the engine can call. */
final class HlslPass {
  private final HlslProgram program;
  private final PassSettings settings;
  private final Sources sources;
  private final Resources resources;
  private final Set<Baked.Reading> readings = new LinkedHashSet<>();

  HlslPass(HlslProgram program, PassSettings settings, Sources sources, Resources resources) {
    this.program = program;
    this.settings = settings;
    this.sources = sources;
    this.resources = resources;
  }

  Baked.Stages stages() {
    if (settings.vertex == null || settings.pixel == null) {
      return new Baked.Stages(hooks(Stage.VERTEX), hooks(Stage.PIXEL), new ArrayList<>(readings));
    }
    Pass pass =
        program.pass(function(settings.vertex), function(settings.pixel), resources::supply);
    List<String> arguments = new ArrayList<>();
    for (VertexInput input : pass.inputs()) {
      String semantic = input.semantic() + (input.index() > 0 ? input.index() : "");
      arguments.add(
          MeshInputs.expression(
              semantic, input.type().glsl(), sources.placeOf(input.position(), settings.place)));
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
    pixel.add(own("vec4 vitrine_pixel() { return " + Pass.PIXEL_ENTRY + "(); }"));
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
    Functions functions = program.functions(stage, names, resources::supply);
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
    chunk.textures().forEach(use -> readings.add(resources.reading(use)));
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
