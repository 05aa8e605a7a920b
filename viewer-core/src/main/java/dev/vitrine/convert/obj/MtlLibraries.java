package dev.vitrine.convert.obj;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The MTL files and the materials that an OBJ file names. The materials are blank until the files
 * have been read.
 */
final class MtlLibraries {
  private static final int MAX_FILES = 1000;
  private static final String EXTENSION = ".mtl";

  private final ModelFiles files;
  private final MapBaker baker;
  private final Warnings warnings;
  private final Faults faults;
  private final Set<String> paths = new LinkedHashSet<>();
  private final Map<String, Material> used = new LinkedHashMap<>();
  private final Map<String, MtlMaterial> defined = new HashMap<>();
  private final Map<String, MtlMaterial> byFoldedName = new HashMap<>();
  private final List<Failure> failures = new ArrayList<>();

  MtlLibraries(ModelFiles files, MapBaker baker, Warnings warnings) {
    this.files = files;
    this.baker = baker;
    this.warnings = warnings;
    this.faults = new Faults(files.name());
  }

  /**
   * Takes what follows "mtllib". A blank parts two names only after an extension, since names have
   * blanks too.
   */
  void add(String names) {
    String padded = names.replace('"', ' ') + " ";
    for (int start = 0, end = 0; end < padded.length(); end++) {
      boolean named =
          padded.charAt(end) == ' '
              && padded.regionMatches(
                  true, Math.max(end - EXTENSION.length(), 0), EXTENSION, 0, EXTENSION.length());
      if (named || end == padded.length() - 1) {
        String path = padded.substring(start, end).trim();
        if (!path.isEmpty() && paths.add(path) && paths.size() > MAX_FILES) {
          throw faults.tooMany(MAX_FILES, "MTL files");
        }
        start = end;
      }
    }
  }

  Material material(String name) {
    if (used.size() > SceneWriter.MAX_COUNT) {
      throw faults.tooMany(SceneWriter.MAX_COUNT, "materials");
    }
    return used.computeIfAbsent(name, Material::new);
  }

  /** A file that is missing or damaged is only warned of. */
  Task<Task.Done> fillIn() {
    if (used.isEmpty()) {
      return Task.done();
    }
    List<Task<Runnable>> reads = new ArrayList<>();
    for (String path : paths) {
      reads.add(
          files
              .read(Texture.uriOf(path))
              .<Runnable>map(file -> () -> define(path, file))
              .recover(failure -> Task.of(() -> failures.add(failure))));
    }
    return Task.all(reads)
        .then(
            arrived -> {
              arrived.forEach(Runnable::run);
              return failures.size() == paths.size() && !paths.isEmpty()
                  ? tryNamesake()
                  : Task.done();
            })
        .then(done -> applyAll());
  }

  /** People rename the two files, and the OBJ file goes on naming the old one. */
  private Task<Task.Done> tryNamesake() {
    int dot = files.name().lastIndexOf('.');
    String path = (dot < 0 ? files.name() : files.name().substring(0, dot)) + EXTENSION;
    if (paths.contains(path)) {
      return Task.done();
    }
    return files
        .read(Texture.uriOf(path))
        .map(
            file -> {
              warnings.warn(
                  ProblemCode.PATH_GUESSED,
                  "The model names "
                      + paths.iterator().next()
                      + ", which is not there, so "
                      + path
                      + " is used instead. Correct the path in the model to be sure.");
              failures.clear();
              define(path, file);
              return Task.Done.DONE;
            })
        .recover(failure -> Task.done());
  }

  private void define(String path, Bytes file) {
    for (MtlMaterial material : new MtlReader(path, file).read(warnings)) {
      defined.putIfAbsent(material.name, material);
      byFoldedName.putIfAbsent(folded(material.name), material);
    }
  }

  private Task<Task.Done> applyAll() {
    for (Failure failure : failures) {
      ProblemCode code = failure.problem().code();
      warnings.warn(
          code == ProblemCode.REMOTE_BLOCKED ? code : ProblemCode.MISSING_FILE,
          "The model is shown without the materials of an MTL file. "
              + failure.problem().message());
    }
    List<String> undefined = new ArrayList<>();
    for (Material material : used.values()) {
      MtlMaterial definition = find(material.name);
      if (definition != null) {
        definition.applyTo(material, baker);
      } else if (!standsForNone(material.name)) {
        undefined.add(material.name);
      }
    }
    if (failures.isEmpty() && !paths.isEmpty() && !undefined.isEmpty()) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          files.name()
              + " uses materials that no MTL file defines, and that are shown grey: "
              + undefined.size()
              + " in all, the first "
              + Faults.quoted(undefined.get(0))
              + ".");
    }
    return baker.finish();
  }

  private @Nullable MtlMaterial find(String name) {
    return defined.getOrDefault(name, byFoldedName.get(folded(name)));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static boolean standsForNone(String name) {
    return List.of("", "(null)", "none", "default").contains(folded(name));
  }
}
