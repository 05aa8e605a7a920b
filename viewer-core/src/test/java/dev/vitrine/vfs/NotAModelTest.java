package dev.vitrine.vfs;

import static dev.vitrine.vfs.Rig.assertFails;
import static dev.vitrine.vfs.Rig.bytes;
import static dev.vitrine.vfs.Rig.file;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.vitrine.problem.ProblemCode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NotAModelTest {
  private static final byte[] LFS =
      bytes("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n");
  private static final byte[] FBX = bytes("Kaydara FBX Binary  \0\32\0");

  private final Rig rig = new Rig();

  static List<Arguments> others() {
    return List.of(
        arguments("empty", new byte[0]),
        arguments("web page", bytes("\n<!-- hello --><!DOCTYPE HTML><p>Sign in")),
        arguments("Git LFS pointer", LFS),
        arguments("FBX file", FBX),
        arguments("FBX file", bytes("; FBX 7.4.0 project file\n")),
        arguments("COLLADA file", bytes("<?xml version=\"1.0\"?><COLLADA>")),
        arguments("STEP file", bytes("ISO-10303-21;")),
        arguments("IFC file", bytes("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));")),
        arguments(".blend file", bytes("BLENDER-v402")),
        arguments(".blend file", Packer.gzip(bytes("BLENDER-v279"))),
        arguments("RAR", bytes("Rar!\32\7")),
        arguments("an image", bytes("\211PNG\r\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("others")
  void whatItIsGetsNamed(String what, byte[] content) {
    assertFails(rig.drop(file("cube.glb", content)), ProblemCode.NOT_A_MODEL, "cube.glb", what);
  }

  @Test
  void packagesAreKnownByWhatIsInThem() {
    byte[] usdz = Packer.zip(Map.of("a.usdc", bytes("PXR-USDC"), "0/p.png", bytes("\211PNG")));
    assertFails(
        rig.drop(file("a.usdz", usdz)), ProblemCode.NOT_A_MODEL, "a.usdz is a USDZ", "export");
  }

  @Test
  void aZstandardBlendIsKnownByItsName() {
    assertFails(
        rig.drop(file("a.blend", bytes("(\265/\375\1"))), ProblemCode.NOT_A_MODEL, "File > Export");
  }

  @Test
  void theOtherFormatInAnArchiveIsNamedAndItsReadMeIsNot() {
    byte[] zip = Packer.zip(Map.of("readme.html", bytes("<html>"), "source/chair.fbx", FBX));
    assertFails(
        rig.drop(file("a.zip", zip)),
        ProblemCode.NOT_A_MODEL,
        "a.zip/source/chair.fbx is an FBX file");
  }

  @Test
  void sideFilesAloneAreNoModel() {
    assertFails(rig.drop(file("p.png", bytes("\211PNG"))), ProblemCode.NO_MODEL, "p.png");
    assertFails(
        rig.drop(file("a.bin"), file("credits.html", bytes("<html>"))),
        ProblemCode.NO_MODEL,
        "a.bin");
    assertFails(
        rig.drop(), ProblemCode.NO_MODEL, "no glTF, 3MF, OBJ, PLY, STL, SOG, SPZ or SPLAT model");
  }

  @Test
  void aPointerInPlaceOfABufferIsNamed() {
    ModelFiles model = rig.drop(file("a.gltf", Rig.GLTF), file("a.bin", LFS)).result();
    assertFails(model.read("a.bin"), ProblemCode.MISSING_FILE, "a.bin", "git lfs pull");
  }
}
