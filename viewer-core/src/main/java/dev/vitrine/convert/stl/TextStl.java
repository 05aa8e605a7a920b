package dev.vitrine.convert.stl;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.Corners;
import dev.vitrine.convert.mesh.Mesh;
import dev.vitrine.convert.mesh.Primitive;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.TextReader;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.SceneWriter;
import dev.vitrine.convert.write.Shape;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** STL as text: any number of solids, each a list of facets. */
final class TextStl {
  private final Faults faults;
  private final TextReader text;
  private final Mesh mesh;
  private final Material material = new Material("");
  private final Corners outline = new Corners();
  private final List<Shape> solids = new ArrayList<>();

  /** Null between solids. */
  private @Nullable Primitive facets;

  TextStl(Faults faults, Bytes file, Mesh mesh) {
    this.faults = faults;
    this.text = new TextReader(faults, file);
    this.mesh = mesh;
  }

  List<Shape> read(Warnings warnings) {
    while (text.seekWord()) {
      if (text.take("facet")) {
        readFacet(facets != null ? facets : startSolid(""));
      } else if (text.take("solid")) {
        startSolid(text.name());
      } else if (text.take("endsolid") || text.take("end")) {
        text.rest();
        facets = null;
      } else if (facets == null || text.take("color")) {
        // Programs put titles and signatures round the solids, and a few a colour inside.
        text.rest();
      } else {
        throw text.expected("\"facet\" or \"endsolid\"");
      }
    }
    if (facets != null) {
      String what = "\"endsolid\" is missing";
      if (mesh.isEmpty()) {
        throw text.cutShort(what);
      }
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file()
              + " may be cut short at "
              + text.place()
              + ": "
              + what
              + ". The facets up to there are shown.");
    }
    return solids;
  }

  private Primitive startSolid(String name) {
    if (solids.size() == SceneWriter.MAX_COUNT) {
      throw faults.tooMany(SceneWriter.MAX_COUNT, "solids");
    }
    Shape solid = new Shape(name);
    solids.add(solid);
    facets = solid.primitive(material, Primitive.Kind.TRIANGLES);
    return facets;
  }

  private void readFacet(Primitive solid) {
    if (take("normal")) {
      for (int axis = 0; axis < 3 && text.hasWord(); axis++) {
        text.number();
      }
    }
    requirePair("outer", "loop", "outerloop");
    outline.clear();
    while (take("vertex")) {
      int position = mesh.positions().weld(text.number(), text.number(), text.number());
      outline.add(position, Corners.NONE, Corners.NONE, Colors.NONE);
    }
    if (outline.size() < 3) {
      throw text.expected("\"vertex\"");
    }
    requirePair("end", "loop", "endloop");
    requirePair("end", "facet", "endfacet");
    mesh.add(outline, solid);
  }

  /** Writers disagree on which keywords are one word and which are two. */
  private void requirePair(String first, String second, String joined) {
    if (!take(joined) && !(take(first) && take(second))) {
      throw text.expected("\"" + (first.equals("end") ? joined : first + " " + second) + "\"");
    }
  }

  private boolean take(String keyword) {
    if (!text.seekWord()) {
      throw text.cutShort("it ends inside a facet");
    }
    return text.take(keyword);
  }
}
