package dev.vitrine.hlsl.glsl;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Unit.Definition;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.TextureType;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one stage's entry has been found to reach so far, and what of that is yet to be written. */
final class Reach {
  private static final int MOST_INSTANCES = 4096;

  private final Stage stage;
  private final Progress progress;
  private final Map<Routine, Definition> definitions = new HashMap<>();
  private final Map<Key, Instance> instances = new HashMap<>();
  private final Deque<Instance> unwrittenFunctions = new ArrayDeque<>();
  private final Set<Variable> globals = new HashSet<>();
  private final Deque<Variable> unwrittenStatics = new ArrayDeque<>();
  private final Map<String, Pair> pairs = new LinkedHashMap<>();
  private boolean discards;

  Reach(Unit unit, Stage stage, Progress progress) {
    this.stage = stage;
    this.progress = progress;
    unit.definitions().forEach(definition -> definitions.put(definition.routine(), definition));
  }

  /**
   * GLSL cannot pass a texture apart from its sampler, so a function is written once for each set
   * of global resources that it is called with. A method is written once more to work on a copy of
   * its struct.
   */
  String function(Routine routine, List<Variable> resources, boolean onCopy) {
    Key key = new Key(routine, resources, onCopy);
    Instance instance = instances.get(key);
    if (instance == null) {
      if (instances.size() == MOST_INSTANCES) {
        throw progress
            .position()
            .error(
                "A shader may reach at most "
                    + MOST_INSTANCES
                    + " functions, counting one for each set of textures that it is given.");
      }
      String prefix = resources.isEmpty() && !onCopy ? "" : "hlsl_" + instances.size() + "_";
      instance =
          new Instance(
              prefix + Names.of(routine.symbol()),
              requireNonNull(definitions.get(routine)),
              resources,
              onCopy);
      instances.put(key, instance);
      unwrittenFunctions.add(instance);
    }
    return instance.name();
  }

  void global(Variable variable) {
    if (globals.add(variable) && variable.storage() == Variable.Storage.STATIC) {
      unwrittenStatics.add(variable);
    }
  }

  Code sampler(Pair pair) {
    String name = Names.combined(pair.texture(), pair.sampler());
    Pair first = pairs.computeIfAbsent(name, key -> pair);
    TextureType known =
        pair.texture().type() instanceof TextureType declared ? declared : first.kind();
    if (known.shape() != pair.kind().shape()) {
      throw progress
          .position()
          .error(
              "'"
                  + pair.texture().slot().name()
                  + "' is read as a "
                  + pair.kind()
                  + " here, and is a "
                  + known
                  + " elsewhere.");
    }
    return new Code(pair.kind(), name);
  }

  void discard(String name, Position at) {
    requirePixelStage(name, "", at);
    discards = true;
  }

  void requirePixelStage(String what, String advice, Position at) {
    if (stage != Stage.PIXEL) {
      throw at.error(
          what + " works only in a pixel shader, and the vertex shader reaches it." + advice);
    }
  }

  @Nullable Instance nextFunction() {
    return unwrittenFunctions.poll();
  }

  @Nullable Variable nextStatic() {
    return unwrittenStatics.poll();
  }

  boolean reads(Variable global) {
    return globals.contains(global);
  }

  Collection<Pair> pairs() {
    return pairs.values();
  }

  boolean discards() {
    return discards;
  }

  /** A function with the globals that stand for its texture and sampler parameters, in order. */
  record Instance(String name, Definition definition, List<Variable> resources, boolean onCopy) {}

  record Pair(TextureType kind, Variable texture, @Nullable Variable sampler) {}

  private record Key(Routine routine, List<Variable> resources, boolean onCopy) {}
}
