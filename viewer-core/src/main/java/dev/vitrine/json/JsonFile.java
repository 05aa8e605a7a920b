package dev.vitrine.json;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.bytes.Utf8;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.BitSet;

/**
 * Reads JSON as people's tools write it: in any encoding, and with padding or other bytes after its
 * end. One quick pass finds that end and any bytes that are not UTF-8, and checks the depth; the
 * platform then does the parsing.
 */
public final class JsonFile {
  public static final int MAX_DEPTH = 256;

  /** Just under the longest string that a browser can hold. */
  public static final int MAX_BYTES = 500_000_000;

  private final String name;
  private final JsonText text;
  private final BitSet strays = new BitSet();
  private int end;
  private int depth;
  private boolean quoted;
  private boolean closed;

  private JsonFile(String name, JsonText text) {
    this.name = name;
    this.text = text;
  }

  public static Task<Json> read(
      String name,
      Bytes file,
      JsonParser parser,
      Warnings warnings,
      Scheduler scheduler,
      Cancellation cancellation) {
    if (file.length() > MAX_BYTES) {
      return Task.failed(
          new Failure(
              ProblemCode.MODEL_TOO_LARGE,
              name
                  + " holds more than the limit of "
                  + MAX_BYTES / 1_000_000
                  + " MB of JSON. Export it as GLB, which keeps its data binary."));
    }
    JsonFile reader = new JsonFile(name, JsonText.of(file));
    int windows = reader.text.length() / JsonText.WINDOW_UNITS + 1;
    return scheduler
        .forEach(windows, cancellation, reader::scan)
        .map(done -> reader.parse(parser, warnings));
  }

  private void scan(int window) {
    int limit = Math.min((window + 1) * JsonText.WINDOW_UNITS, text.length());
    while (end < limit && !closed) {
      int unit = text.at(end++);
      if (unit == '"') {
        quoted = !quoted;
      } else if (unit >= 0x80 && text.encoding() == TextEncoding.UTF_8) {
        passCharacter(end - 1);
      } else if (quoted) {
        end += unit == '\\' ? 1 : 0;
      } else if (unit == '}' || unit == ']') {
        closed = --depth <= 0 && !continues();
      } else if ((unit == '{' || unit == '[') && ++depth > MAX_DEPTH) {
        throw new Failure(
            ProblemCode.MODEL_TOO_LARGE,
            name
                + " nests its JSON deeper than the limit of "
                + MAX_DEPTH
                + " levels, at "
                + text.place(end - 1)
                + ". Export it again without custom properties.");
      }
    }
  }

  private void passCharacter(int start) {
    int length = Utf8.lengthAt(text::at, start);
    if (length == 0) {
      strays.set(start);
    } else {
      end = start + length;
    }
  }

  /** A comma here means that a stray bracket closed the text early, which must not pass unseen. */
  private boolean continues() {
    int next = end;
    while (JsonSyntax.isSpace(text.at(next))) {
      next++;
    }
    return text.at(next) == ',';
  }

  private Json parse(JsonParser parser, Warnings warnings) {
    Bytes value = text.prefix(Math.min(end, text.length()));
    Json json =
        parser.parse(
            strays.isEmpty() ? value : Utf8.mend(value.toArray(), strays), text.encoding());
    if (json == null) {
      throw new Failure(
          ProblemCode.INVALID_JSON,
          name
              + " is not valid JSON: "
              + new JsonSyntax(text).firstFault()
              + ". Mend it there, or export the model again."
              + (strays.isEmpty()
                  ? ""
                  : " Its text is not UTF-8, which may be the cause: save it as UTF-8."));
    }
    if (!strays.isEmpty()) {
      warnings.warn(
          ProblemCode.ENCODING_GUESSED,
          name
              + " has text that is not UTF-8, first at "
              + text.place(strays.nextSetBit(0))
              + ". Its encoding is guessed to be Windows-1252, so some names may be wrong. Save the file as UTF-8.");
    }
    return json;
  }
}
