package dev.vitrine.hlsl.glsl;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.output.VertexInput;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a vertex and a pixel entry point, so that semantics mean what they do in Direct3D. */
final class PassWriter {
  private static final Numeric FLOAT4 = Numeric.vector(Base.FLOAT, 4);
  private static final Code POSITION = new Code(FLOAT4, "hlsl_position");
  private static final String CLIP_DISTANCE = "SV_CLIPDISTANCE";

  /**
   * System values that an output may carry to the pixel shader, and that steer nothing: a draw has
   * one target, for one view.
   */
  private static final List<String> CARRIED =
      List.of("SV_INSTANCEID", "SV_RENDERTARGETARRAYINDEX", "SV_VIEWPORTARRAYINDEX");

  private static final Code FIRST_VIEW = new Code(Numeric.INT, "0");

  private final EntryPoint vertex;
  private final EntryPoint pixel;
  private final Map<String, Varying> varyings = new LinkedHashMap<>();
  private final List<VertexInput> inputs = new ArrayList<>();

  PassWriter(Unit.Definition vertex, Unit.Definition pixel) {
    this.vertex = new EntryPoint(vertex);
    this.pixel = new EntryPoint(pixel);
    for (Port output : this.vertex.outputs().values()) {
      if (output.is(CLIP_DISTANCE)) {
        varyings.put(output.name(), new Varying(output, output));
      }
    }
    for (Port input : this.pixel.inputs().values()) {
      if (pixelSystemValue(input) == null && !varyings.containsKey(input.name())) {
        varyings.put(input.name(), new Varying(source(input), input));
      }
    }
  }

  Pass write(ChunkWriter vertexChunk, ChunkWriter pixelChunk) {
    return new Pass(writeVertex(vertexChunk), writePixel(pixelChunk), inputs);
  }

  private Port source(Port input) {
    Port output = vertex.outputs().get(input.name());
    if (output != null) {
      return output;
    }
    if (input.isSystemValue() && !input.is(CLIP_DISTANCE) && !CARRIED.contains(input.semantic())) {
      throw input.unsupported("a pixel shader's input");
    }
    throw input
        .position()
        .error(
            "The pixel shader reads " + input.name() + ", which the vertex shader does not write.");
  }

  private Chunk writeVertex(ChunkWriter chunk) {
    List<String> parameters = new ArrayList<>();
    Map<String, Code> values = new HashMap<>();
    vertex.inputs().forEach((name, port) -> values.put(name, vertexInput(port, parameters)));
    Lines body =
        vertex.open("vec4 " + Pass.VERTEX_ENTRY + "(" + String.join(", ", parameters) + ")", chunk);
    vertex
        .inputs()
        .forEach((name, port) -> store(port, requireNonNull(values.get(name)), body, chunk));
    vertex.call(body, chunk);
    Port position = clipPosition();
    body.add(
        "vec4 " + POSITION.text() + " = " + position.place().read().text() + ";",
        position.position());
    for (Port output : vertex.outputs().values()) {
      Varying varying = varyings.get(output.name());
      if (varying != null) {
        Code value = load(output, varying.variable().numeric(), chunk);
        String scale = varying.isScreenLinear() ? " * " + POSITION.component(3).text() : "";
        body.add(varying.variable().text() + " = " + value.text() + scale + ";", output.position());
      }
      if (output.is("PSIZE")) {
        body.add(
            "gl_PointSize = " + load(output, Numeric.FLOAT, chunk).text() + ";", output.position());
      } else if (output.isSystemValue()
          && varying == null
          && !output.is("SV_POSITION")
          && !CARRIED.contains(output.semantic())) {
        throw output.unsupported("a vertex shader's output");
      }
    }
    body.add("hlsl_position.z = 2.0 * hlsl_position.z - hlsl_position.w;", position.position());
    return finish(chunk, "out", body, POSITION.text(), vertex.position(), false);
  }

  private Code vertexInput(Port port, List<String> parameters) {
    if (port.is("SV_VERTEXID") || port.is("SV_INSTANCEID")) {
      return new Code(Numeric.INT, port.is("SV_VERTEXID") ? "gl_VertexID" : "gl_InstanceID");
    }
    if (port.is("SV_VIEWID")) {
      return FIRST_VIEW;
    }
    if (port.isSystemValue() && !port.is("SV_POSITION")) {
      throw port.unsupported("a vertex shader's input");
    }
    Code parameter = new Code(port.type(), "hlsl_input" + inputs.size());
    parameters.add(GlslTypes.numeric(port.type()) + " " + parameter.text());
    String semantic = port.is("SV_POSITION") ? "POSITION" : port.semantic();
    inputs.add(
        new VertexInput(semantic, port.index(), Reflection.describe(port.type()), port.position()));
    return parameter;
  }

  private Port clipPosition() {
    Port position =
        vertex.outputs().getOrDefault("SV_POSITION0", vertex.outputs().get("POSITION0"));
    if (position == null || !GlslTypes.same(position.type(), FLOAT4)) {
      Position at = position == null ? vertex.position() : position.position();
      throw at.error("A vertex shader must write a float4 with the semantic SV_Position.");
    }
    return position;
  }

  private Chunk writePixel(ChunkWriter chunk) {
    Lines body = pixel.open("vec4 " + Pass.PIXEL_ENTRY + "()", chunk);
    boolean needsTargetHeight = false;
    for (Port input : pixel.inputs().values()) {
      Code value = pixelSystemValue(input);
      needsTargetHeight |= input.is("SV_POSITION") || input.is("VPOS");
      store(
          input,
          value == null ? interpolated(requireNonNull(varyings.get(input.name()))) : value,
          body,
          chunk);
    }
    pixel.call(body, chunk);
    for (Varying varying : varyings.values()) {
      if (varying.output().is(CLIP_DISTANCE)) {
        Position at = varying.output().position();
        chunk.reach().discard(CLIP_DISTANCE, at);
        varying
            .variable()
            .members()
            .forEach(plane -> body.add("if (float(" + plane.text() + ") < 0.0) discard;", at));
      }
    }
    String color = "vec4(0.0, 0.0, 0.0, 1.0)";
    for (Port output : pixel.outputs().values()) {
      if ((output.is("SV_TARGET") || output.is("COLOR")) && output.index() == 0) {
        color = padded(load(output, output.type().with(Base.FLOAT), chunk));
      } else if (output.semantic().startsWith("SV_DEPTH") || output.is("DEPTH")) {
        body.add(
            "gl_FragDepth = " + load(output, Numeric.FLOAT, chunk).text() + ";", output.position());
      } else {
        throw output
            .position()
            .error("A pixel shader can write SV_Target0 and SV_Depth, not " + output.name() + ".");
      }
    }
    return finish(chunk, "in", body, color, pixel.position(), needsTargetHeight);
  }

  /** Direct3D's position has its origin at the top left, and w where GL has 1 / w. */
  private static @Nullable Code pixelSystemValue(Port port) {
    String y = Chunk.TARGET_HEIGHT + " - gl_FragCoord.y";
    return switch (port.semantic()) {
      case "SV_POSITION" ->
          new Code(FLOAT4, "vec4(gl_FragCoord.x, " + y + ", gl_FragCoord.z, 1.0 / gl_FragCoord.w)");
      case "VPOS" -> new Code(FLOAT4, "floor(vec4(gl_FragCoord.x, " + y + ", 0.0, 0.0))");
      case "SV_VIEWID" -> FIRST_VIEW;
      case "SV_ISFRONTFACE" -> new Code(Numeric.BOOL, "gl_FrontFacing");
      case "VFACE" -> new Code(Numeric.FLOAT, "(gl_FrontFacing ? 1.0 : -1.0)");
      default -> null;
    };
  }

  private static Code interpolated(Varying varying) {
    Code value = varying.variable();
    return varying.isScreenLinear()
        ? Code.infix(value.type(), value, "*", new Code(Numeric.FLOAT, "gl_FragCoord.w"))
        : value;
  }

  private static String padded(Code color) {
    int missing = 4 - color.type().size();
    return missing == 0
        ? color.text()
        : "vec4(" + color.text() + ", 0.0".repeat(missing - 1) + ", 1.0)";
  }

  private static void store(Port port, Code value, Lines body, ChunkWriter chunk) {
    if (value.type().size() > 1 && value.type().size() < port.type().size()) {
      throw port.position()
          .error(port.name() + " has only " + value.type().size() + " components.");
    }
    for (String statement : port.place().write(chunk.constructors().convert(value, port.type()))) {
      body.add(statement, port.position());
    }
  }

  private static Code load(Port port, Numeric type, ChunkWriter chunk) {
    return chunk.constructors().convert(port.place().read(), type);
  }

  private Chunk finish(
      ChunkWriter chunk,
      String direction,
      Lines body,
      String result,
      Position at,
      boolean needsTargetHeight) {
    body.add("return " + result + ";", at);
    body.add("}", at);
    Lines entry = new Lines();
    varyings
        .values()
        .forEach(varying -> entry.add(varying.declaration(direction), varying.input().position()));
    entry.addAll(body);
    return chunk.finish(entry, needsTargetHeight);
  }
}
