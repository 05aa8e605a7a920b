package dev.vitrine.effect.bake;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.BakedWriter;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.format.EffectCompiler;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The command behind scripts/bake. */
public final class Bake {
  private static final int MOST_VARIANTS = 256;
  private static final String USAGE =
      """
      Usage: scripts/bake EFFECT [-o FILE] [--print] [Directive=CHOICE ...]
        Writes the effect's variants to FILE, by default EFFECT.json. A library is a file beside the effect.
        --print           also prints each variant's reflection and GLSL
        Directive=CHOICE  bakes only that choice of a directive""";

  private final PrintStream out;
  private final PrintStream errors;
  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, String> fixed = new LinkedHashMap<>();
  private @Nullable Path output;
  private boolean print;

  Bake(PrintStream out, PrintStream errors) {
    this.out = out;
    this.errors = errors;
  }

  public static void main(String[] arguments) {
    System.exit(new Bake(System.out, System.err).run(List.of(arguments)));
  }

  /** Gives the exit status. */
  int run(List<String> arguments) {
    if (!read(arguments)) {
      errors.println(USAGE);
      return 2;
    }
    Path source = inputs.get(0);
    Path target = output != null ? output : Path.of(source + ".json");
    try {
      Baked baked = bake(new EffectCompiler(TextFiles.read(source), name -> library(source, name)));
      baked.variants().get(0).warnings().forEach(warning -> report(source, warning));
      if (print) {
        baked.variants().forEach(variant -> new Listing(out).print(variant));
      }
      TextFiles.write(target, BakedWriter.json(baked));
      int count = baked.variants().size();
      out.println("Wrote " + count + (count == 1 ? " variant to " : " variants to ") + target);
      return 0;
    } catch (EffectProblem problem) {
      report(source, problem);
    }
    return 1;
  }

  private boolean read(List<String> arguments) {
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      int equals = argument.indexOf('=');
      if (argument.equals("-o") && rest.hasNext()) {
        output = Path.of(rest.next());
      } else if (argument.equals("--print")) {
        print = true;
      } else if (argument.startsWith("-")) {
        return false;
      } else if (equals > 0) {
        fixed.put(argument.substring(0, equals), argument.substring(equals + 1));
      } else {
        inputs.add(Path.of(argument));
      }
    }
    return inputs.size() == 1;
  }

  /** A directive that is fixed is left with that one choice, which so becomes its default. */
  private Baked bake(EffectCompiler compiler) {
    List<String> chosen = Baked.Directive.choose(compiler.directives(), fixed);
    List<Baked.Directive> directives = new ArrayList<>();
    List<List<String>> combinations = List.of(List.of());
    for (Baked.Directive directive : compiler.directives()) {
      List<String> choices =
          fixed.containsKey(directive.name())
              ? List.of(chosen.get(directives.size()))
              : directive.choices();
      directives.add(new Baked.Directive(directive.name(), choices));
      combinations = extended(combinations, choices);
    }
    return new Baked(directives, combinations.stream().map(compiler::compile).toList());
  }

  private static List<List<String>> extended(
      List<List<String>> combinations, List<String> choices) {
    if (combinations.size() * choices.size() > MOST_VARIANTS) {
      throw EffectProblem.inOptions(
          "The effect has more than "
              + MOST_VARIANTS
              + " variants. Fix some directives with Directive=CHOICE.");
    }
    List<List<String>> longer = new ArrayList<>();
    for (List<String> combination : combinations) {
      for (String choice : choices) {
        List<String> next = new ArrayList<>(combination);
        next.add(choice);
        longer.add(next);
      }
    }
    return longer;
  }

  private static @Nullable String library(Path source, String name) {
    for (String file : List.of(name, name + ".fx")) {
      if (Files.isRegularFile(source.resolveSibling(file))) {
        return TextFiles.read(source.resolveSibling(file));
      }
    }
    return null;
  }

  private void report(Path source, EffectProblem problem) {
    Place place = problem.place();
    String file = place.library() != null ? place.library() : source.toString();
    if (place.line() == 0) {
      errors.println(file + ": " + problem.problem());
    } else {
      errors.println(file + ":" + place.line() + ":" + place.column() + ": " + problem.problem());
      errors.println(place.sourceLine().replace('\t', ' '));
      errors.println(" ".repeat(place.column() - 1) + "^");
    }
  }
}
