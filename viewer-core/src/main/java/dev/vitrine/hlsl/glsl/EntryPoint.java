package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The call of an entry point, with its parameters and result taken apart by semantic. */
final class EntryPoint {
  private static final int MOST_PORTS = 128;
  private static final int LONGEST_INDEX = 4;

  private final Unit.Definition definition;
  private final List<Code> arguments = new ArrayList<>();
  private final Map<String, Port> inputs = new LinkedHashMap<>();
  private final Map<String, Port> outputs = new LinkedHashMap<>();

  EntryPoint(Unit.Definition definition) {
    this.definition = definition;
    for (Variable parameter : definition.parameters()) {
      Slot slot = parameter.slot();
      if (slot.type().isResource() || slot.has("uniform")) {
        throw slot.position()
            .error(
                "An entry point cannot take a uniform, texture or sampler. Declare '"
                    + slot.name()
                    + "' as a global.");
      }
      Code argument = new Code(slot.type(), "hlsl_argument" + arguments.size());
      arguments.add(argument);
      if (parameter.direction() != Direction.OUT) {
        flatten(slot, argument, Set.of(), null, inputs);
      }
      if (parameter.direction() != Direction.IN) {
        flatten(slot, argument, Set.of(), null, outputs);
      }
    }
    if (definition.head().type() != Opaque.VOID) {
      flatten(definition.head(), result(), Set.of(), null, outputs);
    }
  }

  Position position() {
    return definition.head().position();
  }

  /** By name, in the order of declaration. */
  Map<String, Port> inputs() {
    return inputs;
  }

  Map<String, Port> outputs() {
    return outputs;
  }

  /** Opens the wrapper function and declares the arguments, for the inputs to be stored in. */
  Lines open(String signature, ChunkWriter chunk) {
    Lines lines = new Lines();
    lines.add(signature + " {", position());
    lines.add(Functions.INITIALIZE + "();", position());
    for (Code argument : arguments) {
      lines.add(chunk.types().name(argument.type()) + " " + argument.text() + ";", position());
    }
    return lines;
  }

  /** After this the outputs can be read. */
  void call(Lines lines, ChunkWriter chunk) {
    Type type = definition.head().type();
    Code call =
        Code.call(type, chunk.reach().function(definition.routine(), List.of(), false), arguments);
    String store =
        type == Opaque.VOID ? "" : chunk.types().name(type) + " " + result().text() + " = ";
    lines.add(store + call.text() + ";", position());
  }

  private Code result() {
    return new Code(definition.head().type(), "hlsl_result");
  }

  /** A semantic on a struct overrides those of its fields, and counts up through them. */
  private void flatten(
      Slot slot,
      Code value,
      Set<String> outer,
      @Nullable Counter inherited,
      Map<String, Port> ports) {
    Set<String> modifiers = new HashSet<>(outer);
    modifiers.addAll(slot.modifiers());
    Counter counter =
        inherited != null || slot.semantic().isEmpty() ? inherited : new Counter(slot);
    if (value.type() instanceof StructType struct) {
      for (Slot field : struct.fields()) {
        flatten(field, value.field(field), modifiers, counter, ports);
      }
    } else if (value.type() instanceof ArrayType) {
      for (Code element : value.members()) {
        flatten(slot, element, modifiers, counter, ports);
      }
    } else if (counter == null) {
      throw slot.position()
          .error(
              "'"
                  + slot.name()
                  + "' enters or leaves a shader, so it needs a semantic such as ': TEXCOORD0'.");
    } else {
      for (Place place : registers(value, slot.isRowMajor())) {
        add(new Port(counter.semantic, counter.index++, place, modifiers, slot.position()), ports);
      }
    }
  }

  private static void add(Port port, Map<String, Port> ports) {
    if (ports.put(port.name(), port) != null) {
      throw port.position()
          .error("The semantic " + port.name() + " is used twice. Give one of them another index.");
    }
    if (ports.size() > MOST_PORTS) {
      throw port.position()
          .error("A shader may have at most " + MOST_PORTS + " inputs and as many outputs.");
    }
  }

  /** A matrix takes a semantic index for each column, or for each row if it is row_major. */
  private static List<Place> registers(Code value, boolean rowMajor) {
    Numeric type = value.numeric();
    int count = !type.isMatrix() || rowMajor ? type.rows() : type.columns();
    if (count == 1) {
      return List.of(Place.of(value.as(Numeric.of(type.base(), type.size()))));
    }
    List<Place> places = new ArrayList<>();
    for (int register = 0; register < count; register++) {
      if (rowMajor || !type.isGrid()) {
        places.add(Place.of(value.members().get(register)));
      } else {
        int[] cells = new int[type.rows()];
        for (int row = 0; row < cells.length; row++) {
          cells[row] = row * type.columns() + register;
        }
        places.add(new Place(Numeric.vector(type.base(), cells.length), value, cells));
      }
    }
    return places;
  }

  private static final class Counter {
    final String semantic;
    int index;

    Counter(Slot slot) {
      String text = slot.semantic().toUpperCase(Locale.ROOT);
      int end = text.length();
      while (Lexer.isDigit(text.charAt(end - 1))) {
        end--;
      }
      if (text.length() - end > LONGEST_INDEX) {
        throw slot.position().error("The index of the semantic " + text + " is too large.");
      }
      semantic = text.substring(0, end);
      index = end == text.length() ? 0 : Integer.parseInt(text.substring(end));
    }
  }
}
