package dev.vitrine.convert.obj;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.Flaw;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.List;

/** Reads an MTL file's statements, and leaves their meaning to {@link MtlMaterial}. */
final class MtlReader {
  private final Faults faults;
  private final TextReader text;
  private final String folder;
  private final Flaw unreadable = new Flaw("has values that are no numbers, and are left out");
  private boolean fromBlender;

  /** Takes its path from the model. */
  MtlReader(String path, Bytes file) {
    this.faults = new Faults(path);
    this.text = new TextReader(faults, file).joiningLines();
    this.folder = path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  List<MtlMaterial> read(Warnings warnings) {
    List<MtlMaterial> materials = new ArrayList<>();
    while (text.nextLine()) {
      if (text.take("newmtl")) {
        if (materials.size() == SceneWriter.MAX_COUNT) {
          throw faults.tooMany(SceneWriter.MAX_COUNT, "materials");
        }
        materials.add(new MtlMaterial(text.name(), fromBlender));
      } else if (materials.isEmpty()) {
        fromBlender |= text.rest().contains("Blender");
      } else if (text.hasWord()) {
        readStatement(materials.get(materials.size() - 1));
      }
    }
    unreadable.tell(faults, warnings);
    return materials;
  }

  private void readStatement(MtlMaterial material) {
    String keyword = text.keyword();
    if (keyword.startsWith("map_")
        || keyword.equals("bump")
        || keyword.equals("norm")
        || keyword.equals("refl")) {
      MtlMap map = MtlMap.read(text, folder);
      if (map != null) {
        material.maps.put(
            keyword.startsWith("map_") ? keyword.substring("map_".length()) : keyword, map);
      }
    } else if (MtlMaterial.NUMBERS.contains(keyword)) {
      // Neither changes enough to tell: a colour in CIE XYZ, and opacity that depends on the angle.
      text.take(keyword.equals("d") ? "-halo" : "xyz");
      double first = text.numberOr(Double.NaN);
      if (Double.isNaN(first)) {
        unreadable.note(text, keyword);
      } else {
        material.numbers.put(
            keyword, new double[] {first, text.numberOr(first), text.numberOr(first)});
      }
    }
  }
}
