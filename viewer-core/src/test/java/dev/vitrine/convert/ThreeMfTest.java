package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.Packer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfTest extends ConverterTest {
  private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
  static final String ITEM = "<item objectid='1'/>";

  private final Map<String, byte[]> entries = new HashMap<>();

  /** Its one triangle has these further attributes. */
  static String object(String attributes, String paint) {
    return "<object id='1' name='Lid &amp; hinge' "
        + attributes
        + "><mesh>\n<vertices><vertex x='0' y='0' z='0'/><vertex x='10' y='0' z='0'/>"
        + "<vertex x='0' y='20' z='0'/></vertices>\n<triangles><triangle v1='0' v2='1' v3='2' "
        + paint
        + "/></triangles></mesh></object>";
  }

  static String model(String attributes, String resources, String build) {
    return "<model xmlns='"
        + SCHEMAS
        + "core/2015/02' xmlns:m='"
        + SCHEMAS
        + "material/2015/02' xmlns:p='"
        + SCHEMAS
        + "production/2015/06' "
        + attributes
        + ">\n<resources>"
        + resources
        + "</resources>\n<build>"
        + build
        + "</build></model>";
  }

  private byte[] pack(String model) {
    entries.put(
        "[Content_Types].xml",
        bytes(
            "<Types><Default Extension='model' ContentType='application/vnd.ms-package.3dmanufacturing-3dmodel+xml'/></Types>"));
    entries.put(
        "_rels/.rels",
        bytes(
            "<Relationships><Relationship Target='/3D/plate.model' Type='"
                + SCHEMAS
                + "2013/01/3dmodel'/></Relationships>"));
    entries.put("3D/plate.model", bytes(model));
    return Packer.zip(entries);
  }

  private void open(String resources) {
    drop("a.3mf", pack(model("", resources, ITEM)));
  }

  @ParameterizedTest
  @CsvSource({
    "micron, 1e-6",
    "millimeter, 0.001",
    "centimeter, 0.01",
    "inch, 0.0254",
    "foot, 0.3048",
    "meter, 1"
  })
  void hasItsUnitAndZUp(String unit, double metres) {
    drop("a.3mf", pack(model("unit='" + unit + "'", object("", ""), ITEM)));
    assertThat(corners().get(2).div(metres).distance(0, 0, -20)).isLessThan(1e-4);
    assertThat(nodeNames()).containsExactly("a.3mf", "Lid & hinge");
    assertThat(warnings).isEmpty();
  }

  @Test
  void componentsComeFromOtherPartsAsSlicersSaveThem() {
    entries.put(
        "3D/Objects/lid.model",
        bytes(
            model(
                "", object("", "") + object("type='other'", "").replace("id='1'", "id='2'"), "")));
    String assembly =
        "<object id='1'><components><component p:path='/3D/Objects/lid.model' objectid='1' transform='0 1 0 -1 0 0 0 0 1 5 0 0'/>"
            + "<component p:path='/3D/Objects/lid.model' objectid='2'/></components></object>";
    byte[] file =
        pack(
            model(
                "requiredextensions='p'",
                assembly,
                ITEM + "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 100'/>"));
    network.serve("download", Packer.zip(Map.of("prints/a.3mf", file)));
    assertThat(link("download").meshes()).hasSize(1);
    assertThat(models).containsExactly("download/prints/a.3mf");
    assertThat(corners()).as("without the modifier").hasSize(6);
    assertCorner(1, 0.005, 0, -0.01);
    assertCorner(4, 0.005, 0.1, -0.01);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPackageWithoutAManifestIsKnownByItsModel() {
    drop("a.3mf", Packer.zip(Map.of("3D/3dmodel.model", bytes(model("", object("", ""), ITEM)))));
    assertCorner(1, 0.01, 0, 0);
  }

  @Test
  void hasMaterialsColoursAndMixtures() {
    String bases =
        "<basematerials id='2'><base name='Red' displaycolor='#FF000080'/><base name='Blue' displaycolor='#0000FF'/></basematerials>";
    open(bases + object("pid='2' pindex='0'", ""));
    assertNear(surface(0).value(SurfaceValue.BASE_COLOR), 1, 0, 0, 0.502);
    open(
        "<m:colorgroup id='3'><m:color color='#FF0000'/><m:color color='#00ff0000'/></m:colorgroup>"
            + object("", "pid='3' p1='0' p2='1'"));
    assertNear(geometry().colors().toFloats(), 1, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1);
    open(
        bases
            + "<m:compositematerials id='3' matid='2' matindices='0 1'><m:composite values='0.5 0.5'/></m:compositematerials>"
            + object("", "pid='3' p1='0'"));
    assertNear(Arrays.copyOf(geometry().colors().toFloats(), 3), 0.216, 0, 0.216);
    assertThat(warnings).isEmpty();
    open(object("pid='9' pindex='0'", ""));
    assertThat(warnings).singleElement().asString().contains("line 4", "not there");
  }

  @Test
  void texturesLieAloneOrOverAColour() {
    entries.put("3D/Textures/a.png", Pngs.of(2, 0xffff0000, 0x00000000));
    String texture =
        "<m:texture2d id='2' path='/3D/Textures/a.png'/><m:texture2dgroup id='3' texid='2'><m:tex2coord u='0' v='0'/><m:tex2coord u='1' v='0.25'/></m:texture2dgroup>";
    open(texture + object("", "pid='3' p1='0' p2='1' p3='0'"));
    assertNear(geometry().texCoords().get(0).toFloats(), 0, 1, 1, 0.75, 0, 1);
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(0xffff0000);
    open(
        texture
            + "<m:colorgroup id='4'><m:color color='#0000FF'/></m:colorgroup>"
            + "<m:multiproperties id='5' pids='4 3'><m:multi pindices='0 1'/></m:multiproperties>"
            + object("", "pid='5' p1='0'"));
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(0xffff0000);
    assertThat(texel(SurfaceMap.BASE_COLOR, 1, 0)).isEqualTo(0xff0000ff);
    assertThat(warnings).isEmpty();
  }

  @Test
  void noEntityIsExpanded() {
    String model =
        "<!DOCTYPE model [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]>"
            + model("", object("", "").replace("Lid", "&b;"), ITEM);
    assertRefused("a.3mf", pack(model), ProblemCode.INVALID_MODEL, "line 1", "entity");
  }

  @Test
  void componentsCannotMultiplyWithoutEnd() {
    String loop = "<object id='1'><components><component objectid='1'/></components></object>";
    assertRefused(
        "a.3mf",
        pack(model("", loop, ITEM)),
        ProblemCode.INVALID_MODEL,
        "line 2",
        "a part of itself");
    StringBuilder doubling = new StringBuilder(object("", ""));
    for (int id = 2; id <= 40; id++) {
      doubling.append(
          "<object id='"
              + id
              + "'><components>"
              + ("<component objectid='" + (id - 1) + "'/>").repeat(2)
              + "</components></object>");
    }
    assertRefused(
        "a.3mf",
        pack(model("", doubling.toString(), "<item objectid='40'/>")),
        ProblemCode.MODEL_TOO_LARGE,
        "200000 parts");
  }

  @Test
  void damageIsRefusedWithItsPartAndLine() {
    String whole = model("", object("", ""), ITEM);
    assertRefused(
        "a.3mf",
        pack(whole.replace("v3='2'", "v3='3'")),
        ProblemCode.INVALID_MODEL,
        "a.3mf/3D/plate.model",
        "line 4",
        "vertex 3");
    assertRefused(
        "a.3mf",
        pack(whole.replace("</mesh>", "")),
        ProblemCode.INVALID_MODEL,
        "line 4",
        "</object>");
    assertRefused(
        "a.3mf",
        pack(whole.substring(0, whole.indexOf("<triangles>"))),
        ProblemCode.CUT_SHORT,
        "line 4");
    assertRefused(
        "a.3mf",
        pack(whole.replace("<item ", "<item p:path='/3D/gone.model' ")),
        ProblemCode.INVALID_MODEL,
        "gone.model");
    String lattice = "requiredextensions='p b' xmlns:b='" + SCHEMAS + "beamlattice/2017/02'";
    assertRefused(
        "a.3mf",
        pack(model(lattice, object("", ""), ITEM)),
        ProblemCode.UNSUPPORTED_EXTENSION,
        "beamlattice");
  }
}
