package dev.vitrine.vfs;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** The limits on files and archives that docs/limits.md states. */
final class Limits {
  /** Just under the largest array buffer that browsers give. */
  static final long FILE_BYTES = 2_000_000_000L;

  static final long LOAD_BYTES = 4_000_000_000L;
  static final int FILES = 100_000;
  static final int ARCHIVE_DEPTH = 4;
  static final int STALL_SECONDS = 30;

  private Limits() {}

  static Failure tooLarge(String name, long bytes) {
    return new Failure(
        ProblemCode.FILE_TOO_LARGE,
        name
            + " is too large: "
            + megabytes(bytes)
            + ", and the limit for one file is "
            + megabytes(FILE_BYTES)
            + ". Compress its meshes and textures, or split the model.");
  }

  static Failure tooManyFiles(String where) {
    return new Failure(
        ProblemCode.FILE_TOO_LARGE,
        where
            + " holds more than the limit of "
            + FILES
            + " files. Open only the model and the files that it uses.");
  }

  static String megabytes(long bytes) {
    return (bytes / 1_000_000 + (bytes % 1_000_000 > 0 ? 1 : 0)) + " MB";
  }
}
