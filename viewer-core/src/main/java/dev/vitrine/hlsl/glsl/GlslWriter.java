package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureSupply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a checked program as GLSL ES 3.00, either as a pass or as plain functions. */
public final class GlslWriter {
  private final Unit unit;
  private final Reflection reflection;
  private final UniformSupplies uniforms;
  private final Function<Texture, TextureSupply> textures;
  private final Position start;

  /** What has no place of its own, such as a missing function, is reported at {@code start}. */
  public GlslWriter(
      Unit unit,
      Reflection reflection,
      Function<Uniform, Supply> supplies,
      Function<Texture, TextureSupply> textures,
      Position start) {
    this.textures = textures;
    this.unit = unit;
    this.reflection = reflection;
    this.uniforms = new UniformSupplies(reflection, supplies);
    this.start = start;
  }

  public Pass pass(String vertexEntry, String pixelEntry) {
    Unit.Definition vertex = only(vertexEntry);
    Unit.Definition pixel = only(pixelEntry);
    return new PassWriter(vertex, pixel)
        .write(
            chunk(Stage.VERTEX, vertex.head().position()),
            chunk(Stage.PIXEL, pixel.head().position()));
  }

  public Functions functions(Stage stage, List<String> names) {
    ChunkWriter writer = chunk(stage, start);
    Map<String, Functions.Signature> signatures = new LinkedHashMap<>();
    for (String name : names) {
      signatures.put(name, signature(only(name), writer.reach()));
    }
    Chunk chunk = writer.finish(new Lines(), false);
    Map<String, Functions.Struct> structs = new LinkedHashMap<>();
    for (StructType struct : writer.types().structs()) {
      Map<String, String> fields = new LinkedHashMap<>();
      struct.fields().forEach(field -> fields.put(field.name(), Names.of(field)));
      structs.putIfAbsent(
          struct.symbol().name(), new Functions.Struct(Names.of(struct.symbol()), fields));
    }
    return new Functions(chunk, signatures, structs);
  }

  private static Functions.Signature signature(Unit.Definition definition, Reach reach) {
    Slot head = definition.head();
    List<Functions.Parameter> parameters = new ArrayList<>();
    for (Variable parameter : definition.parameters()) {
      if (parameter.type().isResource()) {
        throw parameter
            .slot()
            .position()
            .error(
                "'"
                    + head.name()
                    + "' is called from outside, so it cannot take a texture or sampler.");
      }
      parameters.add(
          new Functions.Parameter(parameter.direction().keyword(), parameter.type().toString()));
    }
    return new Functions.Signature(
        reach.function(definition.routine(), List.of(), false),
        head.type().toString(),
        parameters,
        head.position());
  }

  private ChunkWriter chunk(Stage stage, Position at) {
    return new ChunkWriter(unit, reflection, uniforms, textures, stage, at);
  }

  private Unit.Definition only(String name) {
    List<Unit.Definition> found = unit.named(name);
    if (found.isEmpty()) {
      throw start.error("There is no function named '" + name + "' to use as an entry point.");
    }
    if (found.size() > 1) {
      throw found
          .get(1)
          .head()
          .position()
          .error("'" + name + "' is an entry point, so it cannot have overloads.");
    }
    return found.get(0);
  }
}
