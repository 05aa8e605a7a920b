package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.ProblemCode;

/** Where the files that a model names are looked for. */
interface UriResolver {
  Task<Bytes> read(String uri);

  /** Whether a file is known to be absent without reading anything. */
  boolean lacks(String uri);

  static void warnOfGuess(String uri, String used, Transfer transfer) {
    transfer
        .warnings()
        .warn(
            ProblemCode.PATH_GUESSED,
            "The model names "
                + Uris.shown(uri)
                + ", which is not there, so "
                + used
                + " is used instead. Correct the path in the model to be sure.");
  }
}
