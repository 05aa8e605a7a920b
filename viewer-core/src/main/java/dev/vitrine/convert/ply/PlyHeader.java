package dev.vitrine.convert.ply;

import dev.vitrine.asset.Basis;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.read.TextReader;
import java.util.ArrayList;
import java.util.List;

/** What a PLY file says before its data. */
final class PlyHeader {
  private static final int MAX_LINES = 10_000;

  final List<PlyElement> elements = new ArrayList<>();
  final List<String> textures = new ArrayList<>();
  Encoding encoding = Encoding.TEXT;

  /** Scanners and MeshLab mean metres and +Y. */
  Basis basis = Basis.GLTF;

  private final TextReader text;

  enum Encoding {
    TEXT,
    LITTLE_ENDIAN,
    BIG_ENDIAN
  }

  /** Leaves the reader on the header's last line. */
  PlyHeader(Faults faults, TextReader text) {
    this.text = text;
    for (int lines = 0; text.nextLine(); lines++) {
      if (lines == MAX_LINES) {
        throw faults.tooMany(MAX_LINES, "lines in its header");
      } else if (text.take("end_header")) {
        return;
      }
      readLine();
    }
    throw text.cutShort("it ends inside the header");
  }

  private void readLine() {
    if (text.take("format")) {
      encoding = readEncoding();
    } else if (text.take("element")) {
      String name = text.keyword();
      int count = text.integer();
      if (count < 0) {
        throw text.damaged("the count of " + Faults.quoted(name) + " is below zero");
      }
      elements.add(new PlyElement(name, count, new ArrayList<>()));
    } else if (text.take("property")) {
      if (elements.isEmpty()) {
        throw text.damaged("a property comes before any element");
      }
      PlyType lengthType = text.take("list") ? readType() : null;
      PlyType type = readType();
      elements
          .get(elements.size() - 1)
          .properties()
          .add(new PlyElement.Property(text.keyword(), type, lengthType));
    } else if (text.hasNumber()) {
      throw text.damaged("the data begins before \"end_header\"");
    } else if (text.take("comment") && text.take("texturefile")) {
      textures.add(text.name());
    } else {
      // Early Blender left out the word "comment", so any other line counts as one.
      String remark = text.rest();
      if (remark.contains("Blender") || remark.contains("CloudCompare")) {
        basis = new Basis(basis.unit(), Basis.Up.Z);
      }
    }
  }

  private Encoding readEncoding() {
    if (text.take("ascii")) {
      return Encoding.TEXT;
    } else if (text.take("binary_little_endian")) {
      return Encoding.LITTLE_ENDIAN;
    } else if (text.take("binary_big_endian")) {
      return Encoding.BIG_ENDIAN;
    }
    throw text.expected("ascii, binary_little_endian or binary_big_endian");
  }

  private PlyType readType() {
    if (!text.hasWord()) {
      throw text.expected("a type");
    }
    String name = text.keyword();
    PlyType type = PlyType.named(name);
    if (type == null) {
      throw text.damaged(Faults.quoted(name) + " is no type of PLY");
    }
    return type;
  }
}
