package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.source.Source;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.token.Token;
import dev.vitrine.hlsl.token.Token.Gap;
import dev.vitrine.hlsl.token.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces macros as C does. What a macro's body adds takes the position of its use. */
final class Expander {
  private final Map<String, Macro> macros;
  private final Budget budget;
  private final Nesting nesting = new Nesting("Macros");

  /** The macros whose replacements are being read, and which therefore do not expand. */
  private final Set<String> open = new HashSet<>();

  Expander(Map<String, Macro> macros, Budget budget) {
    this.macros = macros;
    this.budget = budget;
  }

  List<Token> expand(List<Token> tokens) {
    List<Token> output = new ArrayList<>();
    Deque<Token> input = new ArrayDeque<>(tokens);
    while (closeFinished(input)) {
      Token token = take(input);
      Macro macro = token.kind() == Kind.WORD ? macros.get(token.text()) : null;
      if (macro == null || !isUse(macro, input)) {
        output.add(builtIn(token));
        continue;
      }
      List<Token> replacement = replacement(macro, token, arguments(macro, token, input));
      open.add(macro.name());
      input.addFirst(token.with(Kind.END, macro.name()));
      for (int i = replacement.size() - 1; i >= 0; i--) {
        input.addFirst(replacement.get(i));
      }
    }
    return output;
  }

  /** An end token in the input marks where a macro's replacement stops. */
  private boolean closeFinished(Deque<Token> input) {
    while (!input.isEmpty() && input.getFirst().kind() == Kind.END) {
      open.remove(input.removeFirst().text());
    }
    return !input.isEmpty();
  }

  private Token take(Deque<Token> input) {
    Token token = input.removeFirst();
    budget.spend(token.text().length(), token.position());
    return open.contains(token.text()) ? token.with(Kind.SPENT_WORD, token.text()) : token;
  }

  private boolean isUse(Macro macro, Deque<Token> input) {
    return macro.parameters() == null || (closeFinished(input) && input.getFirst().is("("));
  }

  private static Token builtIn(Token token) {
    return switch (token.text()) {
      case "__LINE__" -> token.with(Kind.NUMBER, Integer.toString(token.position().line()));
      case "__FILE__" -> token.with(Kind.STRING, '"' + token.position().file() + '"');
      default -> token;
    };
  }

  private List<List<Token>> arguments(Macro macro, Token use, Deque<Token> input) {
    List<String> parameters = macro.parameters();
    if (parameters == null) {
      return List.of();
    }
    boolean variadic = parameters.contains(Macro.VARIADIC);
    List<List<Token>> arguments =
        split(use, input, variadic ? parameters.size() : Integer.MAX_VALUE);
    if (variadic && arguments.size() == parameters.size() - 1) {
      arguments.add(List.of());
    }
    boolean none = parameters.isEmpty() && arguments.size() == 1 && arguments.get(0).isEmpty();
    if (!none && arguments.size() != parameters.size()) {
      throw use.error(
          "The macro "
              + use.text()
              + " takes "
              + parameters.size()
              + " and is given "
              + arguments.size()
              + " arguments.");
    }
    return arguments;
  }

  private List<List<Token>> split(Token use, Deque<Token> input, int most) {
    List<List<Token>> arguments = new ArrayList<>();
    List<Token> argument = new ArrayList<>();
    arguments.add(argument);
    input.removeFirst();
    int depth = 0;
    while (closeFinished(input)) {
      Token token = take(input);
      if (depth == 0 && token.is(")")) {
        return arguments;
      }
      if (depth == 0 && token.is(",") && arguments.size() < most) {
        argument = new ArrayList<>();
        arguments.add(argument);
      } else {
        depth += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
        argument.add(token);
      }
    }
    throw use.error("The arguments of the macro " + use.text() + " have no closing ')'.");
  }

  private List<Token> replacement(Macro macro, Token use, List<List<Token>> arguments) {
    List<Token> result = new ArrayList<>();
    boolean leftIsEmpty = true;
    budget.spend(macro.body().size(), use.position());
    for (int i = 0; i < macro.body().size(); i++) {
      if (macro.pastesAt(i)) {
        continue;
      }
      boolean joins = macro.pastesAt(i - 1);
      Token token = macro.body().get(i).at(use.position());
      List<Token> piece = List.of(token);
      if (token.is("#") && macro.parameterAt(i + 1) >= 0) {
        piece = List.of(quoted(token, arguments.get(macro.parameterAt(++i))));
      } else if (macro.parameterAt(i) >= 0) {
        List<Token> argument = arguments.get(macro.parameterAt(i));
        piece = joins || macro.pastesAt(i + 1) ? argument : expandArgument(argument, use);
      }
      budget.spend(piece.size(), use.position());
      for (int j = 0; j < piece.size(); j++) {
        boolean pasted = j == 0 && joins && !leftIsEmpty;
        result.add(pasted ? paste(result.remove(result.size() - 1), piece.get(0)) : piece.get(j));
      }
      leftIsEmpty = piece.isEmpty() && (leftIsEmpty || !joins);
    }
    return result;
  }

  private List<Token> expandArgument(List<Token> argument, Token use) {
    nesting.enter(use.position());
    List<Token> expanded = expand(argument);
    nesting.leave();
    return expanded;
  }

  private Token quoted(Token hash, List<Token> argument) {
    String text = spelling(argument).replace("\\", "\\\\").replace("\"", "\\\"");
    budget.spend(text.length(), hash.position());
    return hash.with(Kind.STRING, '"' + text + '"');
  }

  /** The tokens as they were written, with one space for each gap. */
  static String spelling(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      text.append(text.length() > 0 && token.gap() != Gap.NONE ? " " : "").append(token.text());
    }
    return text.toString();
  }

  private static Token paste(Token left, Token right) {
    String text = left.text() + right.text();
    List<Token> tokens;
    try {
      tokens = Lexer.tokens(new Source("", text));
    } catch (HlslException e) {
      throw left.error(e.problem());
    }
    if (tokens.size() != 2) {
      throw left.error("## makes '" + text + "', which is not one token.");
    }
    return left.with(tokens.get(0).kind(), text);
  }
}
