package dev.vitrine.convert.threemf;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.XmlReader;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.FileHead;
import dev.vitrine.vfs.ModelFiles;

/**
 * A 3MF package's files, by their paths from its top, which start with a slash. The file system has
 * unpacked it, and has opened its manifest or, for want of one, its model.
 */
final class Container {
  private static final String USUAL_ROOT = "/3D/3dmodel.model";
  private static final String RELATIONSHIPS = "/_rels/.rels";

  private final ModelFiles files;
  private final boolean openedByModel;

  Container(ModelFiles files) {
    this.files = files;
    this.openedByModel = FileHead.of(files.content()).textContainsAny("/3dmanufacturing/core/");
  }

  /** Writers disagree on the first slash. */
  static String fromTop(String path) {
    return path.startsWith("/") ? path : "/" + path;
  }

  Task<String> rootPath() {
    return openedByModel
        ? Task.of(USUAL_ROOT)
        : files
            .read(uriOf(RELATIONSHIPS))
            .map(this::rootIn)
            .recover(failure -> isAbsence(failure) ? Task.of(USUAL_ROOT) : Task.failed(failure));
  }

  Task<Bytes> read(String path) {
    if (openedByModel && path.equals(USUAL_ROOT)) {
      return Task.of(files.content());
    }
    Failure absent =
        new Failure(
            ProblemCode.INVALID_MODEL,
            files.name()
                + " is incomplete: "
                + Faults.quoted(path)
                + " is not in it. Export it again.");
    return files
        .read(uriOf(path))
        .recover(failure -> Task.failed(isAbsence(failure) ? absent : failure));
  }

  /** Relative, so that it never leads out of a package to the web. */
  String uriOf(String path) {
    return (openedByModel ? ".." : ".") + fromTop(path);
  }

  Faults faultsOf(String path) {
    return new Faults(
        openedByModel && path.equals(USUAL_ROOT) ? files.name() : files.name() + path);
  }

  private String rootIn(Bytes relationships) {
    XmlReader xml = new XmlReader(faultsOf(RELATIONSHIPS), relationships);
    for (xml.nextChildOf(0); xml.nextChildOf(1); ) {
      if (xml.attribute("Type").endsWith("/3dmodel")) {
        return fromTop(xml.attribute("Target"));
      }
    }
    return USUAL_ROOT;
  }

  private static boolean isAbsence(Failure failure) {
    return failure.problem().code() == ProblemCode.MISSING_FILE;
  }
}
