package dev.vitrine.vfs;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import org.jspecify.annotations.Nullable;

/**
 * What a file is that no {@link ModelSignature} claims, judged by its first bytes. The earlier in
 * this list, the more worth naming.
 */
enum Format {
  ZIP("a zip archive", null),
  GZIP("a gzip file", null),
  FBX("an FBX file", Remedy.CONVERT),
  COLLADA("a COLLADA file", Remedy.CONVERT),
  USDZ("a USDZ package", Remedy.CONVERT),
  USD("a USD file", Remedy.CONVERT),
  BLEND("a Blender .blend file", "Open it in Blender and choose File > Export > glTF 2.0."),
  STEP("a STEP file", "Open it in a CAD program such as FreeCAD and export it as glTF."),
  IFC("an IFC file", "Convert it to glTF with IfcConvert, or with Blender and its Bonsai add-on."),
  OTHER_ARCHIVE("a RAR, 7z or tar archive", "Unpack it and drop the folder, or pack it as a zip."),
  LFS_POINTER(
      "a Git LFS pointer that stands in for the real file",
      "Run \"git lfs pull\", or use the file's download link."),
  WEB_PAGE(
      "a web page",
      "Use the link that downloads the file itself, and check that it needs no sign-in."),
  EMPTY("empty (0 bytes)", "Export or download it again."),
  IMAGE("an image", null),
  UNKNOWN("a file of some other kind", null);

  private final String description;
  private final @Nullable String remedy;

  Format(String description, @Nullable String remedy) {
    this.description = description;
    this.remedy = remedy;
  }

  String description() {
    return description;
  }

  /** Null where there is no better advice than to open a model. */
  @Nullable String remedy() {
    return remedy;
  }

  /** Fails if what a model refers to is only a stand-in for the file. */
  static Bytes requireRealFile(String name, Bytes content) {
    if (content.length() < FileHead.BYTES && of(FileHead.of(content)) == LFS_POINTER) {
      throw new Failure(
          ProblemCode.MISSING_FILE,
          name + " is " + LFS_POINTER.description + ". " + LFS_POINTER.remedy);
    }
    return content;
  }

  static Format of(FileHead head) {
    Format binary = ofBinary(head.bytes(), head.size());
    return binary != UNKNOWN ? binary : ofText(head.text());
  }

  private static Format ofBinary(byte[] head, long size) {
    String bytes = Signature.text(head);
    if (size == 0) {
      return EMPTY;
    } else if (startsWithAny(bytes, "PK\3\4", "PK\5\6", "PK\7\10", "PK00PK")) {
      return ZIP;
    } else if (bytes.startsWith("\37\213\10")) {
      return GZIP;
    } else if (startsWithAny(bytes, "Kaydara FBX", "; FBX")) {
      return FBX;
    } else if (bytes.startsWith("BLENDER")) {
      return BLEND;
    } else if (startsWithAny(bytes, "PXR-USDC", "#usda")) {
      return USD;
    } else if (startsWithAny(bytes, "Rar!\32", "7z\274\257") || bytes.startsWith("ustar", 257)) {
      return OTHER_ARCHIVE;
    } else if (startsWithAny(bytes, "\211PNG", "\377\330\377", "GIF8", "\253KTX", "#?RADIANCE")
        || bytes.startsWith("WEBP", 8)
        || bytes.startsWith("ftypavif", 4)) {
      return IMAGE;
    }
    return UNKNOWN;
  }

  private static Format ofText(String text) {
    String lower = FilePaths.asciiLowerCase(text);
    if (text.startsWith("version https://git-lfs")) {
      return LFS_POINTER;
    } else if (text.startsWith("<")) {
      if (lower.contains("<collada")) {
        return COLLADA;
      }
      return containsAny(lower, "<!doctype html", "<html", "<head", "<body", "<script")
          ? WEB_PAGE
          : UNKNOWN;
    } else if (text.startsWith("ISO-10303")) {
      return text.contains("('IFC") ? IFC : STEP;
    }
    return UNKNOWN;
  }

  private static boolean startsWithAny(String text, String... marks) {
    for (String mark : marks) {
      if (text.startsWith(mark)) {
        return true;
      }
    }
    return false;
  }

  private static boolean containsAny(String text, String... marks) {
    for (String mark : marks) {
      if (text.contains(mark)) {
        return true;
      }
    }
    return false;
  }

  /** The best guess for content that has no mark, such as a compressed .blend. */
  static Format ofExtension(String extension) {
    return switch (extension) {
      case "blend" -> BLEND;
      case "fbx" -> FBX;
      default -> UNKNOWN;
    };
  }

  private static final class Remedy {
    static final String CONVERT =
        "Import it into a 3D program such as Blender and export it as glTF 2.0 (.glb).";
  }
}
