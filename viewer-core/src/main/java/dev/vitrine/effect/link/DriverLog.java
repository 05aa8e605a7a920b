package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;

/** Numbers the user's GLSL for the driver, and leads the driver's complaints back to the source. */
final class DriverLog {
  private static final String ERROR = "ERROR: ";
  private static final String QUOTATION = "It said: ";
  private static final List<String> PREFIXES = List.of("h_", "g_");

  /** GLSL's source strings, from 1. Number 0 is the engine's. */
  private final List<List<Baked.Line>> chunks = new ArrayList<>();

  String numbered(List<Baked.Line> chunk) {
    chunks.add(chunk);
    StringBuilder text = new StringBuilder("#line 1 " + chunks.size() + "\n");
    chunk.forEach(line -> text.append(line.glsl()).append('\n'));
    return text.append("#line 1 0").toString();
  }

  /**
   * Takes the engine's message, which quotes lines such as {@code ERROR: 2:14: 'x' : undeclared}.
   *
   * @param pass where to blame what has no line, as when the stages do not match
   */
  EffectProblem explain(String message, Place pass) {
    int quotation = message.indexOf(QUOTATION);
    String log = quotation < 0 ? message : message.substring(quotation + QUOTATION.length());
    for (int at = log.indexOf(ERROR); at >= 0; at = log.indexOf(ERROR, at + 1)) {
      int end = log.indexOf('\n', at);
      String entry = log.substring(at + ERROR.length(), end < 0 ? log.length() : end);
      List<String> words = Words.of(entry);
      double chunk = words.size() < 3 ? 0 : Decimals.parse(words.get(0));
      double line = words.size() < 3 ? 0 : Decimals.parse(words.get(1));
      if (chunk >= 1
          && chunk <= chunks.size()
          && line >= 1
          && line <= chunks.get((int) chunk - 1).size()) {
        String complaint =
            inUsersNames(entry.substring(entry.indexOf(':', entry.indexOf(':') + 1) + 1));
        return refusal(
            complaint,
            narrowed(chunks.get((int) chunk - 1).get((int) line - 1).origin(), complaint));
      }
    }
    return refusal(inUsersNames(log), pass);
  }

  private static EffectProblem refusal(String complaint, Place place) {
    return new EffectProblem(
        ProblemCode.SHADER_FAILED, "The graphics driver refuses this: " + complaint.trim(), place);
  }

  /** A driver gives no column, but it quotes the token. */
  private static Place narrowed(Place line, String complaint) {
    int open = complaint.indexOf('\'');
    int close = complaint.indexOf('\'', open + 1);
    if (open < 0 || close <= open + 1) {
      return line;
    }
    String token = complaint.substring(open + 1, close);
    String text = line.sourceLine();
    for (int at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + 1)) {
      boolean inLongerName =
          Words.isInName(token.charAt(0))
              && ((at > 0 && Words.isInName(text.charAt(at - 1)))
                  || Words.endOfName(text, at) > at + token.length());
      if (!inLongerName) {
        return new Place(line.library(), line.line(), at + 1, text);
      }
    }
    return line;
  }

  private static String inUsersNames(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      boolean startsName = at == 0 || !Words.isInName(text.charAt(at - 1));
      if (startsName && at + 2 < text.length() && PREFIXES.contains(text.substring(at, at + 2))) {
        at += 2;
      }
      plain.append(text.charAt(at));
    }
    return plain.toString();
  }
}
