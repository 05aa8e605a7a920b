package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Numeral;
import dev.vitrine.hlsl.token.Token;
import dev.vitrine.hlsl.token.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Obeys directives, and turns sources into the tokens that the parser reads. */
public final class Preprocessor {
  private static final int DEEPEST_INCLUDE = 32;
  private static final int MOST_CHARACTERS = 2_000_000;

  private final Includes includes;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> readOnce = new HashSet<>();
  private final Budget budget =
      new Budget(
          MOST_CHARACTERS,
          "Macros and includes make more than "
              + MOST_CHARACTERS
              + " characters by here. Look for a macro that multiplies itself.");
  private final Expander expander = new Expander(macros, budget);
  private final List<Token> output = new ArrayList<>();

  /** Text waits here until the macros change, since a macro's arguments may span lines. */
  private final List<Token> unexpanded = new ArrayList<>();

  private int includeDepth;

  private Preprocessor(Includes includes) {
    this.includes = includes;
  }

  public static List<Token> run(
      List<Source> sources, Map<String, String> predefined, Includes includes) {
    Preprocessor preprocessor = new Preprocessor(includes);
    for (Map.Entry<String, String> macro : predefined.entrySet()) {
      Source definition = new Source("predefined macro", macro.getKey() + " " + macro.getValue());
      SourceFile file = new SourceFile(definition);
      if (file.hasLine()) {
        preprocessor.define(file.nextLine());
      }
    }
    for (Source source : sources) {
      preprocessor.read(source, Position.startOf(source));
    }
    preprocessor.flush();
    return preprocessor.output;
  }

  private void read(Source source, Position from) {
    if (readOnce.contains(source.name())) {
      return;
    }
    budget.spend(source.text().length(), from);
    SourceFile file = new SourceFile(source);
    Conditionals conditionals = new Conditionals();
    while (file.hasLine()) {
      Cursor line = file.nextLine();
      if (line.accept("#")) {
        Token directive = line.next();
        if (!branch(directive, line, conditionals) && conditionals.active()) {
          obey(directive, line, file);
        }
      } else if (conditionals.active()) {
        unexpanded.addAll(line.rest());
      }
    }
    conditionals.requireAllClosed();
  }

  /** Whether the directive is one of those that choose text. */
  private boolean branch(Token directive, Cursor line, Conditionals conditionals) {
    switch (directive.text()) {
      case "if" -> conditionals.open(directive, () -> holds(directive, line));
      case "ifdef" -> conditionals.open(directive, () -> isDefined(line));
      case "ifndef" -> conditionals.open(directive, () -> !isDefined(line));
      case "elif" -> conditionals.alternative(directive, () -> holds(directive, line));
      case "else" -> conditionals.alternative(directive, () -> true);
      case "endif" -> conditionals.close(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void obey(Token directive, Cursor line, SourceFile file) {
    switch (directive.text()) {
      case "define" -> define(line);
      case "undef" -> {
        flush();
        macros.remove(line.word("a macro's name").text());
      }
      case "include" -> include(directive, line, file.source());
      case "line" -> renumber(expanded(line.rest(), directive), file);
      case "error" -> throw directive.error("#error " + Expander.spelling(line.rest()));
      case "pragma" -> {
        if (line.at("once")) {
          readOnce.add(file.source().name());
        }
      }
      case "", "warning" -> {}
      default -> throw directive.error("There is no directive #" + directive.text() + ".");
    }
  }

  private void define(Cursor line) {
    flush();
    Macro macro = Macro.parse(line);
    macros.put(macro.name(), macro);
  }

  private boolean isDefined(Cursor line) {
    return macros.containsKey(line.word("a macro's name").text());
  }

  private boolean holds(Token directive, Cursor line) {
    List<Token> tokens = new ArrayList<>();
    while (!line.atEnd()) {
      Token token = line.next();
      if (token.is("defined")) {
        boolean enclosed = line.accept("(");
        token = token.with(Kind.NUMBER, isDefined(line) ? "1" : "0");
        if (enclosed) {
          line.expect(")");
        }
      }
      tokens.add(token);
    }
    return Condition.holds(expanded(tokens, directive));
  }

  private void include(Token directive, Cursor line, Source from) {
    Position at = line.peek().position();
    String path = path(line.at("<") ? line : expanded(line.rest(), directive));
    Source source = includes.find(path, from);
    if (source == null) {
      throw at.error("There is no file \"" + path + "\" to include.");
    }
    if (++includeDepth > DEEPEST_INCLUDE) {
      throw at.error(
          "Includes nest more than "
              + DEEPEST_INCLUDE
              + " deep at \""
              + path
              + "\". If it includes itself, begin it with #pragma once.");
    }
    read(source, at);
    includeDepth--;
  }

  private static String path(Cursor line) {
    if (!line.accept("<")) {
      return unquoted(line.next());
    }
    List<Token> parts = new ArrayList<>();
    while (!line.atEnd() && !line.at(">")) {
      parts.add(line.next());
    }
    line.expect(">");
    return Expander.spelling(parts);
  }

  private static void renumber(Cursor line, SourceFile file) {
    Token number = line.next();
    double value = number.kind() == Kind.NUMBER ? Numeral.of(number).value() : 0;
    if (value < 1 || value > Integer.MAX_VALUE - MOST_CHARACTERS) {
      throw number.insteadOf("a line number");
    }
    file.renumber((int) value);
    if (!line.atEnd()) {
      file.rename(unquoted(line.next()));
    }
  }

  private static String unquoted(Token token) {
    if (token.kind() != Kind.STRING) {
      throw token.insteadOf("a file's name in quotes");
    }
    return token.text().substring(1, token.text().length() - 1);
  }

  private Cursor expanded(List<Token> tokens, Token directive) {
    return new Cursor(expander.expand(tokens), directive.position());
  }

  private void flush() {
    output.addAll(expander.expand(unexpanded));
    unexpanded.clear();
  }
}
