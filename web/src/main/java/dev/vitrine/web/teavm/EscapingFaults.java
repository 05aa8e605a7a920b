package dev.vitrine.web.teavm;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/**
 * What becomes of an exception that leaves Java. TeaVM's own error has a minified name and no
 * message that a console or an error tracker reads, so the page gets a plain {@code Error} with a
 * problem's code and message. {@link EscapingFaultsTransformer} puts in the calls.
 */
public final class EscapingFaults {
  /** How TeaVM starts the message of a JavaScript error that passes through Java. */
  private static final String FOREIGN = "(JavaScript) ";

  private EscapingFaults() {}

  /** Throws the readable error, or returns if {@code thrown} is JavaScript's own, and so is one. */
  public static void explain(Throwable thrown) {
    String message = thrown.getMessage();
    if (message == null || !message.startsWith(FOREIGN)) {
      Problem problem = Failure.from(thrown).problem();
      raise(problem.code().id(), problem.message(), JSExceptions.getJSException(thrown));
    }
  }

  @JSBody(
      params = {"code", "message", "cause"},
      script = "throw Object.assign(new Error(message, {cause: cause}), {code: code});")
  private static native void raise(String code, String message, JSObject cause);
}
