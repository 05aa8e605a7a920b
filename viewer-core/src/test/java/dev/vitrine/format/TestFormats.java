package dev.vitrine.format;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gltf.TestImporter;
import java.util.ArrayList;
import java.util.List;

/** The list of formats on the JVM. */
public final class TestFormats {
  private TestFormats() {}

  public static Formats builtIn(Scheduler scheduler) {
    return Formats.all(TestImporter.importer(scheduler));
  }

  /** The built-in ones and {@link TriFormat}. */
  static Formats withTri(Scheduler scheduler) {
    List<ModelFormat> list = new ArrayList<>(builtIn(scheduler).list());
    list.add(ModelFormat.converted(TriFormat.SIGNATURE, TriFormat.PART, list.get(0).opener()));
    return new Formats(list);
  }
}
