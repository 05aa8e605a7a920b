package dev.vitrine.gltf.document;

import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/**
 * What one import has to say about its file. A fault repeated all through it stays a short list.
 */
public final class ImportReport implements Warnings {
  private final String fileName;
  private final Warnings listener;
  private int count;

  public ImportReport(String fileName, Warnings listener) {
    this.fileName = fileName;
    this.listener = listener;
  }

  public String fileName() {
    return fileName;
  }

  @Override
  public void warn(ProblemCode code, String message) {
    if (++count <= Limits.WARNINGS) {
      listener.warn(code, message);
    } else if (count == Limits.WARNINGS + 1) {
      listener.warn(
          code,
          fileName
              + " has more faults than are listed here. The Khronos glTF Validator lists them all.");
    }
  }
}
