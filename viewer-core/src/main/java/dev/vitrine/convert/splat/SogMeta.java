package dev.vitrine.convert.splat;

import dev.vitrine.convert.read.Faults;
import dev.vitrine.json.Json;
import dev.vitrine.problem.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The meta.json of a SOG file: which images hold what, and what their bytes stand for. Version 1
 * gives a range for each channel, and version 2 a codebook for each image.
 */
final class SogMeta {
  private static final int LAST_VERSION = 2;

  final int version;
  final int count;

  private final Json root;
  private final Faults faults;

  SogMeta(Json root, Faults faults) {
    this.root = root;
    this.faults = faults;
    Json stated = root.member("version");
    version = stated == null ? 1 : (int) stated.number();
    if (version < 1 || version > LAST_VERSION) {
      throw faults.unknownVersion("SOG", version, LAST_VERSION);
    }
    Json total = root.member("count");
    double claimed = total != null ? total.number() : number("means", "shape", 0);
    if (!(claimed >= 0) || claimed != Math.floor(claimed)) {
      throw faults.damaged("\"count\"", "it is no whole number");
    }
    count = Splats.checkedCount((int) Math.min(claimed, Integer.MAX_VALUE), faults);
  }

  boolean hasHarmonics() {
    return root.member("shN") != null;
  }

  /** Positions' low and high bytes, rotations, scales, colours, and a palette with its labels. */
  List<String> imageNames() {
    List<String> names = new ArrayList<>();
    addNames("means", 2, names);
    addNames("quats", 1, names);
    addNames("scales", 1, names);
    addNames("sh0", 1, names);
    addNames("shN", hasHarmonics() ? 2 : 0, names);
    return names;
  }

  /** What each byte in one channel of a section's image stands for. */
  float[] table(String section, int channel) {
    if (version == 1) {
      double least = number(section, "mins", channel);
      double span = number(section, "maxs", channel) - least;
      return ByteTable.of(level -> least + span * level / 255);
    }
    Json codebook = member(section, "codebook");
    if (codebook == null || codebook.size() < 1) {
      throw lacks(section, "codebook", "a list of numbers");
    }
    // Some writers left null for the lowest entry.
    int first = Double.isNaN(codebook.numberAt(0)) ? 1 : 0;
    return ByteTable.of(
        level -> codebook.numberAt(Math.min(Math.max(level, first), codebook.size() - 1)));
  }

  /** An item of a list, or the one number that stands for all. */
  double number(String section, String key, int index) {
    Json value = member(section, key);
    double number =
        value == null ? Double.NaN : index < value.size() ? value.numberAt(index) : value.number();
    if (Double.isNaN(number)) {
      throw lacks(section, key, "a list of at least " + (index + 1) + " numbers");
    }
    return number;
  }

  private void addNames(String section, int wanted, List<String> names) {
    Json files = member(section, "files");
    for (int i = 0; i < wanted; i++) {
      String name = files != null && i < files.size() ? files.item(i).text() : null;
      if (name == null) {
        throw lacks(section, "files", "a list of " + wanted + " names");
      }
      names.add(name);
    }
  }

  private @Nullable Json member(String section, String key) {
    Json object = root.member(section);
    return object == null ? null : object.member(key);
  }

  private Failure lacks(String section, String key, String what) {
    return faults.damaged(Faults.quoted(section + "." + key), "it should be " + what);
  }
}
