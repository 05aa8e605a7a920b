package dev.vitrine.vfs;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the models in a set of files, opening archives layer by layer. Content decides what a file
 * is. Its name only decides how soon it is looked at, so that hundreds of textures cost nothing.
 */
final class ModelSearch {
  private static final int LOOKS_PER_ROUND = 256;

  /** Once there is a model, a larger archive in an archive is most likely its sources. */
  private static final long WORTH_UNPACKING_BYTES = 64 << 20;

  private static final List<String> SIDE_EXTENSIONS =
      List.of(
          "png", "jpg", "jpeg", "webp", "avif", "ktx2", "bin", "txt", "md", "hdr", "mtl", "model");

  private final KnownModels known;
  private final Platform platform;
  private final Transfer transfer;
  private final Map<String, LocalFile> files = new LinkedHashMap<>();
  private final List<LocalFile> putOff = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int modelCount;

  /** A file, its format if it may be a model, and what else it is if not. */
  private record Finding(LocalFile file, ModelSignature.@Nullable Verdict model, Format other) {
    int rank() {
      return requireNonNull(model).index();
    }
  }

  /**
   * What a survey found.
   *
   * @param models the likeliest first; never empty
   */
  record Result(List<LocalFile> models, List<LocalFile> files) {}

  private ModelSearch(KnownModels known, Platform platform, Transfer transfer) {
    this.known = known;
    this.platform = platform;
    this.transfer = transfer;
  }

  /** Where two files have the same path, the later one counts. */
  static Task<Result> of(
      List<LocalFile> files, KnownModels known, Platform platform, Transfer transfer) {
    ModelSearch search = new ModelSearch(known, platform, transfer);
    return Task.attempt(() -> search.examine(search.admit(files), 0))
        .then(
            done ->
                search.modelCount > 0
                    ? Task.done()
                    : search.examine(new ArrayList<>(search.putOff), 0))
        .map(done -> search.result());
  }

  /** Takes note of files, and returns those that are worth a look at once. */
  private List<LocalFile> admit(List<LocalFile> arrivals) {
    Map<String, LocalFile> latest = new LinkedHashMap<>();
    for (LocalFile file : arrivals) {
      if (!isSystemClutter(file.path())) {
        latest.put(file.path(), file);
      }
    }
    files.putAll(latest);
    if (files.size() > Limits.FILES) {
      throw Limits.tooManyFiles("What you opened");
    }
    List<LocalFile> promising = new ArrayList<>();
    for (LocalFile file : latest.values()) {
      boolean aside =
          latest.size() > 1 && SIDE_EXTENSIONS.contains(FilePaths.extension(file.path()));
      (aside ? putOff : promising).add(file);
    }
    return promising;
  }

  private Task<Task.Done> examine(List<LocalFile> candidates, int depth) {
    if (candidates.isEmpty()) {
      return Task.done();
    }
    List<Task<Finding>> looks = new ArrayList<>();
    List<LocalFile> rest = new ArrayList<>();
    for (LocalFile file : candidates) {
      if (!isNamedAsModel(file)) {
        rest.add(file);
      } else {
        // Past the allowance a name is taken on trust, and checked if that model is opened.
        looks.add(looks.size() < LOOKS_PER_ROUND ? lookAt(file) : Task.of(byName(file)));
      }
    }
    rest.sort((a, b) -> Long.compare(b.size(), a.size()));
    for (int i = 0; i < Math.min(rest.size(), LOOKS_PER_ROUND); i++) {
      looks.add(lookAt(rest.get(i)));
    }
    return Task.all(looks).then(found -> openArchives(found, depth));
  }

  private Task<Finding> lookAt(LocalFile file) {
    return file.read(0, FileHead.BYTES, transfer.cancellation())
        .map(
            start -> {
              FileHead head = FileHead.of(start, file.size());
              ModelSignature.Verdict model = known.judge(head, file.path());
              return new Finding(file, model, model != null ? Format.UNKNOWN : Format.of(head));
            })
        .recover(failure -> noted(failure, new Finding(file, null, Format.UNKNOWN)));
  }

  private Finding byName(LocalFile file) {
    ModelSignature.Verdict promised =
        new ModelSignature.Verdict(known.promisedBy(file.path()), ModelSignature.Match.POSSIBLE);
    return new Finding(file, promised, Format.UNKNOWN);
  }

  private Task<Task.Done> openArchives(List<Finding> found, int depth) {
    findings.addAll(found);
    found.forEach(finding -> modelCount += isModel(finding) ? 1 : 0);
    List<Finding> archives = new ArrayList<>();
    for (Finding finding : found) {
      LocalFile file = finding.file();
      boolean costly = file.source().isCompressed();
      if ((finding.other() != Format.ZIP && finding.other() != Format.GZIP)
          || (costly && modelCount > 0 && file.size() > WORTH_UNPACKING_BYTES)) {
        continue;
      }
      if (depth == Limits.ARCHIVE_DEPTH) {
        failures.add(nestedTooDeep(file));
        continue;
      }
      // All of a layer is claimed before any of it is unpacked, so that a refusal costs nothing.
      transfer.claim(file.path(), costly ? file.size() : 0);
      archives.add(finding);
    }
    List<LocalFile> next = new ArrayList<>();
    List<Task<Boolean>> opened = new ArrayList<>();
    for (Finding archive : archives) {
      opened.add(
          unpack(archive)
              .map(inside -> next.addAll(admit(inside)))
              .recover(failure -> noted(failure, false)));
    }
    return Task.all(opened).then(done -> examine(next, depth + 1));
  }

  private Task<List<LocalFile>> unpack(Finding archive) {
    LocalFile file = archive.file();
    Cancellation cancellation = transfer.cancellation();
    Task<LocalFile> seekable =
        file.source().isCompressed()
            ? file.read(cancellation).map(bytes -> LocalFile.of(file.path(), bytes))
            : Task.of(file);
    return archive.other() == Format.ZIP
        ? seekable.then(zip -> ZipArchive.list(zip, platform, cancellation))
        : seekable
            .then(gzip -> Compressed.gzip(gzip, platform.decompressor(), cancellation))
            .map(List::of);
  }

  private <T> Task<T> noted(Failure failure, T instead) {
    failures.add(failure);
    return Task.of(instead);
  }

  private Result result() {
    List<Finding> models = new ArrayList<>();
    for (Finding finding : findings) {
      if (isModel(finding)) {
        models.add(finding);
      }
    }
    if (models.isEmpty()) {
      throw failures.isEmpty() ? noModel() : failures.get(0);
    }
    models.sort(this::likelierFirst);
    List<LocalFile> ranked = new ArrayList<>();
    models.forEach(model -> ranked.add(model.file()));
    return new Result(ranked, new ArrayList<>(files.values()));
  }

  /**
   * A doubtful file that is alone or is named as a model goes to the importer, which says what it
   * lacks.
   */
  private boolean isModel(Finding finding) {
    ModelSignature.Verdict model = finding.model();
    if (model == null) {
      return false;
    }
    return model.match() == ModelSignature.Match.CERTAIN
        || isNamedAsModel(finding.file())
        || files.size() == 1;
  }

  /**
   * Near the top, then in the preferred format, then large: previews and lower detail come last.
   */
  private int likelierFirst(Finding a, Finding b) {
    int order = Boolean.compare(isNamedAsModel(b.file()), isNamedAsModel(a.file()));
    order = order != 0 ? order : depth(a.file()) - depth(b.file());
    order = order != 0 ? order : a.rank() - b.rank();
    order = order != 0 ? order : Long.compare(b.file().size(), a.file().size());
    return order != 0 ? order : a.file().path().compareTo(b.file().path());
  }

  private Failure noModel() {
    Failure best = null;
    Format bestFormat = Format.IMAGE;
    for (Finding finding : findings) {
      String path = finding.file().path();
      Format format = finding.other();
      if (format == Format.ZIP) {
        format = packageFormat(path);
      } else if (format == Format.UNKNOWN) {
        format = Format.ofExtension(FilePaths.extension(path));
      }
      if (format.compareTo(Format.GZIP) <= 0) {
        continue;
      }
      if (isNamedAsModel(finding.file())) {
        return known.refusal(path, format);
      }
      // Any folder may hold an empty file or a web page: alone, they are what was meant.
      boolean telling = files.size() == 1 || format.compareTo(Format.WEB_PAGE) < 0;
      if (telling && format.compareTo(bestFormat) < 0) {
        best = known.refusal(path, format);
        bestFormat = format;
      }
    }
    return best != null ? best : nothingKnown();
  }

  /** A USDZ file is a zip, known by what is in it. */
  private Format packageFormat(String zip) {
    for (String path : files.keySet()) {
      if (path.startsWith(zip + "/")) {
        String extension = FilePaths.extension(path);
        if (extension.startsWith("usd") && !extension.equals("usdz")) {
          return Format.USDZ;
        }
      }
    }
    return Format.ZIP;
  }

  private Failure nothingKnown() {
    String where = "what you opened";
    if (!files.isEmpty()) {
      String first = files.keySet().iterator().next();
      where = files.size() == 1 ? first : first + " or the other files that you opened";
    }
    return known.noneIn(where);
  }

  private static Failure nestedTooDeep(LocalFile file) {
    return new Failure(
        ProblemCode.ARCHIVE_UNSUPPORTED,
        file.path()
            + " is nested deeper than the limit of "
            + Limits.ARCHIVE_DEPTH
            + " archives. Unpack it yourself and drop the folder.");
  }

  private static int depth(LocalFile file) {
    return FilePaths.segments(FilePaths.ofModel(file.path())).size();
  }

  private boolean isNamedAsModel(LocalFile file) {
    return known.promisedBy(file.path()) >= 0;
  }

  private static boolean isSystemClutter(String path) {
    String name = FilePaths.name(path);
    String rooted = "/" + path;
    return name.startsWith("._")
        || name.equals(".DS_Store")
        || rooted.contains("/__MACOSX/")
        || rooted.contains("/.git/");
  }
}
