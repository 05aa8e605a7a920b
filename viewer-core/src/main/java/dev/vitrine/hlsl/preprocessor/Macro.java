package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code #define} says.
 *
 * @param parameters null for a macro without parentheses. A final "..." is {@link #VARIADIC}
 */
record Macro(String name, @Nullable List<String> parameters, List<Token> body) {
  static final String VARIADIC = "__VA_ARGS__";
  private static final int MOST_PARAMETERS = 127;

  /** Reads from the name to the end of the line. */
  static Macro parse(Cursor line) {
    Token name = line.word("the macro's name");
    boolean functionLike = line.at("(") && line.peek().gap() == Token.Gap.NONE;
    List<String> parameters = functionLike ? parameters(line) : null;
    List<Token> body = line.rest();
    if (!body.isEmpty() && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
      throw name.error("## joins two tokens, so it cannot begin or end a macro.");
    }
    return new Macro(name.text(), parameters, body);
  }

  private static List<String> parameters(Cursor line) {
    List<String> parameters = new ArrayList<>();
    line.expect("(");
    if (line.accept(")")) {
      return parameters;
    }
    do {
      if (parameters.size() == MOST_PARAMETERS) {
        throw line.peek().error("A macro may have at most " + MOST_PARAMETERS + " parameters.");
      }
      parameters.add(line.accept("...") ? VARIADIC : line.word("a parameter's name").text());
    } while (!parameters.contains(VARIADIC) && line.accept(","));
    line.expect(")");
    return parameters;
  }

  /** Which parameter a token of the body names, or -1. */
  int parameterAt(int index) {
    return parameters == null || index >= body.size()
        ? -1
        : parameters.indexOf(body.get(index).text());
  }

  boolean pastesAt(int index) {
    return index >= 0 && index < body.size() && body.get(index).is("##");
  }
}
