package dev.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.asset.Variant;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.gltf.document.Container;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Sampler.Filter;
import dev.vitrine.gpu.Sampler.Wrap;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.material.TestEffects;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentModel;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Model;
import dev.vitrine.vfs.ModelFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A model is imported, edited, exported through its part, and read again. */
class ExportTest {
  private static final byte[] RED = Picture.solid(Rgba.RED).png();
  private static final byte[] GREEN = Picture.solid(Rgba.GREEN).png();

  private final GltfBuilder gltf = new GltfBuilder();
  private final MaterialBuilder material = gltf.material("Päint \"1\"");
  private final ManualScheduler scheduler = new ManualScheduler();
  private final InProcessParts host = new InProcessParts(scheduler);
  private final Map<String, byte[]> beside = new HashMap<>();
  private final List<String> asked = new ArrayList<>();
  private final Message options = new Message();
  private byte[] file;
  private Model model;

  ExportTest() {
    host.services.put(Export.PART, Export.service(JacksonJson::parse, scheduler));
    gltf.node("Card").mesh(gltf.mesh(Shapes.cube(1), material));
  }

  private Model open(byte[] content) {
    file = content;
    Asset asset = new TestImporter().with(beside).load(content);
    model = Model.make(asset, TestEffects.builtIn(), scheduler, new Cancellation()).result();
    return model;
  }

  private byte[] export() {
    ModelFiles files = new SentModel("model.gltf", Bytes.of(file), this::read);
    Task<Bytes> glb = Export.run(new Parts(host), files, model, options);
    scheduler.runDeferred();
    return glb.result().toArray();
  }

  private Task<Bytes> read(String uri) {
    asked.add(uri);
    return beside.containsKey(uri)
        ? Task.of(Bytes.of(beside.get(uri)))
        : Task.failed(new Failure(ProblemCode.MISSING_FILE, uri + " is missing."));
  }

  private JsonNode exportedJson() {
    Bytes json = Container.open("export", Bytes.of(export())).json();
    return ((JacksonJson) JacksonJson.parse(json, TextEncoding.UTF_8)).node();
  }

  private Surface exportedSurface() {
    return TestImporter.read(export()).materials().get(0);
  }

  private void set(SurfaceValue value, float... numbers) {
    model.setValue(0, value, numbers);
  }

  private void set(SurfaceMap map, byte[] image) {
    model.setMap(0, map, new Image("new", Bytes.of(image)), null);
  }

  /** A material on which the named value or map shows. */
  private void openWithALobeFor(String name) {
    if (name.contains("GLOSSINESS")) {
      material.extension("KHR_materials_pbrSpecularGlossiness");
    } else {
      material
          .mask(0.5)
          .texture("normalTexture", gltf.texture(RED, "image/png"))
          .texture("occlusionTexture", gltf.texture(RED, "image/png"))
          .khr("anisotropy", "anisotropyStrength", 1)
          .khr("clearcoat", "clearcoatFactor", 1)
          .khr("clearcoat", "clearcoatNormalTexture/index", gltf.texture(RED, "image/png"))
          .khr("diffuse_transmission", "diffuseTransmissionFactor", 1)
          .khr("dispersion", "dispersion", 1)
          .khr("iridescence", "iridescenceFactor", 1)
          .khr("sheen", "sheenColorFactor", 1, 1, 1)
          .khr("transmission", "transmissionFactor", 1)
          .khr("volume", "thicknessFactor", 1);
    }
    open(gltf.glb());
  }

  @ParameterizedTest
  @EnumSource
  void everyValueComesBack(SurfaceValue value) {
    openWithALobeFor(value.name());
    float[] numbers = value.neutral();
    Arrays.fill(numbers, value.name().endsWith("IOR") ? 1.7f : 0.3f);
    set(value, numbers);
    assertThat(exportedSurface().value(value)).isEqualTo(numbers);
  }

  @ParameterizedTest
  @EnumSource
  void everyMapComesBack(SurfaceMap map) {
    openWithALobeFor(map.name());
    set(map, GREEN);
    Asset asset = TestImporter.read(export());
    int image = asset.materials().get(0).maps().get(map).image();
    assertThat(asset.images().get(image).file().toArray()).isEqualTo(GREEN);
  }

  @Test
  void separateFilesBecomeOneWellFormedGlb() {
    material.colorTexture(gltf.texture(RED, "image/png"));
    gltf.edit(root -> root.putObject("extras").put("exact", 0.1 + 0.2).putArray("list").addNull());
    beside.putAll(gltf.files("model"));
    open(beside.remove("model.gltf"));
    byte[] glb = export();
    assertThat(asked).containsExactlyInAnyOrderElementsOf(beside.keySet());
    assertThat(LittleEndian.getInt(glb, 8)).as("the stated length").isEqualTo(glb.length);
    assertThat(LittleEndian.getInt(glb, 12) % 4 + glb.length % 4).as("misalignment").isZero();
    assertThat(TestImporter.read(glb).images().get(0).file().toArray()).isEqualTo(RED);
    JsonNode json = exportedJson();
    assertThat(json.findValues("uri")).isEmpty();
    assertThat(json.at("/materials/0/name").asText()).isEqualTo("Päint \"1\"");
    assertThat(json.get("extras")).hasToString("{\"exact\":0.30000000000000004,\"list\":[null]}");
  }

  @Test
  void anImageThatIsMissingKeepsItsUriAndAMissingBufferIsAnError() {
    material.colorTexture(gltf.texture(RED, "image/png"));
    beside.putAll(gltf.files("model"));
    beside.keySet().removeIf(name -> name.endsWith(".png"));
    open(beside.remove("model.gltf"));
    assertThat(exportedJson().at("/images/0/uri").asText()).endsWith(".png");
    beside.clear();
    assertThatThrownBy(this::export).hasMessageEndingWith(".bin is missing.");
  }

  @Test
  void numbersAreKeptWithinWhatTheSchemasAllow() {
    material.khr("volume", "thicknessFactor", 1).khr("volume", "attenuationDistance", 2);
    material.khr("emissive_strength", "emissiveStrength", 3);
    open(gltf.glb());
    set(SurfaceValue.METALLIC, 2);
    set(SurfaceValue.BASE_COLOR, -1);
    set(SurfaceValue.IOR, 0.5f);
    set(SurfaceValue.ATTENUATION_DISTANCE, 0);
    set(SurfaceValue.EMISSIVE, 4, 2, 0);
    Surface surface = exportedSurface();
    assertThat(surface.value(SurfaceValue.METALLIC)).containsExactly(1);
    assertThat(surface.value(SurfaceValue.BASE_COLOR)).containsExactly(0, 1, 1, 1);
    assertThat(surface.value(SurfaceValue.IOR)).containsExactly(1);
    assertThat(surface.value(SurfaceValue.EMISSIVE)).containsExactly(1, 0.5f, 0);
    assertThat(surface.value(SurfaceValue.EMISSIVE_STRENGTH)).containsExactly(12);
    assertThat(exportedJson().findValues("attenuationDistance")).isEmpty();
  }

  @Test
  void whatDoesNotShowIsNotWritten() {
    material.unlit();
    open(gltf.glb());
    JsonNode before = exportedJson();
    for (SurfaceValue value :
        List.of(
            SurfaceValue.CLEARCOAT,
            SurfaceValue.IOR,
            SurfaceValue.ALPHA_CUTOFF,
            SurfaceValue.NORMAL_SCALE)) {
      set(value, 1);
    }
    set(SurfaceMap.SHEEN_COLOR, GREEN);
    model
        .materials()
        .get(0)
        .setValue(SurfaceValue.ROUGHNESS, new float[] {0.1f}); // As an animation does.
    assertThat(exportedJson()).isEqualTo(before);
  }

  @Test
  void aNewTextureIsSampledAsTheOldAndDeclaresItsFormat() {
    material.colorTexture(gltf.texture(RED, "image/png").nearest());
    open(gltf.glb());
    set(SurfaceMap.BASE_COLOR, GREEN);
    set(SurfaceMap.BASE_COLOR, "RIFF\0\0\0\0WEBPVP8L".getBytes(StandardCharsets.ISO_8859_1));
    JsonNode json = exportedJson();
    assertThat(json.at("/textures/1"))
        .hasToString("{\"sampler\":0,\"extensions\":{\"EXT_texture_webp\":{\"source\":1}}}");
    assertThat(json.get("images")).hasSize(2);
    assertThat(json.get("extensionsRequired")).hasToString("[\"EXT_texture_webp\"]");
  }

  @Test
  void traitsSamplersAndTransformsComeBackAndAMapCanGo() {
    material.mask(0.3).colorTexture(gltf.texture(RED, "image/png"));
    material.texture("emissiveTexture", gltf.texture(GREEN, "image/png"));
    open(gltf.glb());
    Sampler sampler =
        new Sampler(Filter.NEAREST, Filter.LINEAR, Filter.NEAREST, Wrap.MIRROR, Wrap.CLAMP, false);
    TextureUse moved = new TextureUse(1, sampler, 0, new UvTransform(0.1f, 0.2f, 0.3f, 4, 5));

    model.setMap(0, SurfaceMap.BASE_COLOR, model.images().get(1), moved);
    model.setMap(0, SurfaceMap.EMISSIVE, null, null);
    set(SurfaceValue.CLEARCOAT, 1);
    Surface old = model.materials().get(0).surface();
    model.setSurface(
        0,
        new Surface(
            "New", Coverage.BLEND, true, List.of(Feature.CLEARCOAT), old.values(), old.maps()));

    assertThat(exportedSurface())
        .extracting(
            Surface::name,
            Surface::coverage,
            Surface::doubleSided,
            Surface::features,
            Surface::maps)
        .containsExactly(
            "New",
            Coverage.BLEND,
            true,
            List.of(Feature.CLEARCOAT),
            Map.of(SurfaceMap.BASE_COLOR, moved));
    assertThat(exportedJson().findValues("alphaCutoff")).isEmpty();
    assertThat(exportedJson().get("images")).hasSize(2);
  }

  @Test
  void aCopyStartsAsItsSourceStoodAndAVariantFindsItsPrimitive() {
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive().positions(0, 0, 0).material(material); // Too few vertices to be drawn.
    mesh.primitive(Shapes.cube(1));
    gltf.node("Second").mesh(mesh);
    open(gltf.glb());
    set(SurfaceValue.METALLIC, 0.25f);

    int copy = model.copyMaterial(0);
    set(SurfaceValue.ROUGHNESS, 0.5f);
    model.variants().set(0, new Variant("New", new int[] {Asset.NONE, copy}));

    JsonNode json = exportedJson();
    assertThat(json.at("/materials/2/pbrMetallicRoughness"))
        .hasToString("{\"metallicFactor\":0.25}");
    assertThat(json.at("/meshes/1/primitives/1/extensions/KHR_materials_variants/mappings"))
        .hasToString("[{\"material\":2,\"variants\":[0]}]");
    assertThat(json.findValues("mappings")).hasSize(1);
    assertThat(json.at("/extensions/KHR_materials_variants/variants/0/name").asText())
        .isEqualTo("New");
  }

  @Test
  void asShownItHasThePlacementAndTheMaterialsThatShow() {
    gltf.material("Other");
    open(gltf.glb());
    model.root().edit().scale().set(1, 2, 3);
    model.showMaterials(new int[] {1});
    assertThat(exportedJson().get("nodes")).hasSize(1);

    options.with("asShown", 1).with("text", 1);

    Asset asset = TestImporter.read(export());
    assertThat(export()).startsWith('{');
    assertThat(asset.meshes().get(0).primitives().get(0).material()).isEqualTo(1);
    assertThat(open(export()).transform(0).world().getScale(new Vector3d()))
        .isEqualTo(new Vector3d(1, 2, 3));
  }

  @Test
  void aReplacedImageLeavesNoBytesBehind() {
    material.colorTexture(gltf.texture(Arrays.copyOf(RED, 100_000), "image/png"));
    open(gltf.glb());

    options.with("images", new Message().with("0", Bytes.of(GREEN)));

    assertThat(export()).hasSizeLessThan(10_000);
    assertThat(TestImporter.read(export()).images().get(0).file().toArray()).isEqualTo(GREEN);
  }

  @Test
  void aPrimitiveWithNoMaterialAndNoCoordinatesGetsBoth() {
    MeshBuilder bare = gltf.mesh();
    bare.primitive().positions(0, 0, 0, 1, 0, 0, 0, 1, 0);
    gltf.node("Bare").mesh(bare);
    open(gltf.glb()).setMap(1, SurfaceMap.BASE_COLOR, new Image("new", Bytes.of(GREEN)), null);
    JsonNode json = exportedJson();
    JsonNode primitive = json.at("/meshes/1/primitives/0");
    assertThat(primitive.get("material").asInt()).isEqualTo(1);
    assertThat(json.at("/accessors/" + primitive.at("/attributes/TEXCOORD_0") + "/count").asInt())
        .isEqualTo(3);
    assertThat(TestImporter.read(export()).materials().get(1).maps())
        .containsOnlyKeys(SurfaceMap.BASE_COLOR);
  }
}
