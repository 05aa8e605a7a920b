package dev.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Clip;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Placement;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.SentModel;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Models are assembled through the part, and the result is imported. */
class AssemblyTest {
  private static final double[] TIMES = {0, 1};

  private final ManualScheduler scheduler = new ManualScheduler();

  /** One of everything that is referred to by index, each named or sized after the model. */
  private static GltfBuilder furnished(String name, Rgba color, int size) {
    var gltf = new GltfBuilder();
    TextureBuilder texture = gltf.texture(Picture.solid(color));
    texture.wrap(
        size == 1 ? TextureBuilder.CLAMP_TO_EDGE : TextureBuilder.MIRRORED_REPEAT,
        TextureBuilder.REPEAT);
    MaterialBuilder paint = gltf.material(name).khr("specular", "specularTexture/index", texture);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(Shapes.cube(size))
        .material(paint)
        .variant(gltf.variant(name), gltf.material(name + " only"))
        .variant(gltf.variant("Both"), gltf.material(name + " shared"));
    NodeBuilder node = gltf.node(name).mesh(mesh).skin(gltf.skin(gltf.node(name + " joint")));
    node.child(name + " lamp")
        .light(gltf.light("point", size))
        .camera(gltf.perspectiveCamera(size, 1));
    gltf.clip(name)
        .channel(node, "translation", TIMES, 0, 0, 0, size, 0, 0)
        .pointer("/materials/0/pbrMetallicRoughness/roughnessFactor", "SCALAR", TIMES, 0, 1);
    return gltf;
  }

  private static ModelFiles separate(GltfBuilder gltf) {
    Map<String, byte[]> files = gltf.files("model");
    return new SentModel(
        "model.gltf", Bytes.of(files.get("model.gltf")), uri -> Task.of(Bytes.of(files.get(uri))));
  }

  /** The models stand ten metres apart. */
  private Asset assemble(ModelFiles... models) {
    InProcessParts host = new InProcessParts(scheduler);
    host.services.put(Export.PART, Export.service(JacksonJson::parse, scheduler));
    List<Message> layout = new ArrayList<>();
    for (int i = 0; i < models.length; i++) {
      float[] placement = {10 * i, 0, 0, 0, 0, 0, 1, 1, 1, 1};
      layout.add(new Message().with("placement", Bytes.ofFloats(placement)));
    }
    Task<ModelFiles> whole =
        Assembly.run(new Parts(host), List.of(models), layout, new Cancellation());
    scheduler.runDeferred();
    return TestImporter.read(whole.result().content().toArray());
  }

  @Test
  void everyReferenceOfTheSecondModelStillLeadsToItsOwn() {
    Asset asset =
        assemble(separate(furnished("A", Rgba.RED, 1)), separate(furnished("B", Rgba.GREEN, 2)));

    Node top = asset.nodes().get(asset.scenes().get(0).nodes()[1]);
    assertThat(((Placement.Parts) top.placement()).translation().x()).isEqualTo(10);
    Node node = asset.nodes().get(top.children()[0]);
    assertThat(node.name()).isEqualTo("B");
    Node lamp = asset.nodes().get(node.children()[0]);
    assertThat(List.of(lamp.light(), lamp.camera(), node.mesh())).containsOnly(1);
    assertThat(asset.nodes().get(asset.skins().get(1).joints()[0]).name()).isEqualTo("B joint");

    Primitive primitive = asset.meshes().get(1).primitives().get(0);
    assertThat(Math.abs(primitive.geometry().positions().toFloats()[0])).isEqualTo(1);
    Surface surface = asset.materials().get(primitive.material());
    assertThat(surface.name()).isEqualTo("B");
    TextureUse use = surface.maps().get(SurfaceMap.SPECULAR);
    assertThat(use.sampler().wrapU()).isEqualTo(Sampler.Wrap.MIRROR);
    assertThat(asset.images().get(use.image()).file().toArray())
        .isEqualTo(Picture.solid(Rgba.GREEN).png());

    assertThat(asset.variants()).containsExactly("A", "Both", "B");
    assertThat(primitive.variantMaterials()).isEqualTo(Map.of(2, 4, 1, 5));
    assertThat(asset.clips().get(1).channels())
        .extracting(Channel::target)
        .containsExactly(
            new Channel.NodeTarget(top.children()[0], Channel.NodePart.TRANSLATION),
            new Channel.SurfaceTarget(primitive.material(), SurfaceValue.ROUGHNESS));
  }

  @Test
  void eachModelHasItsOwnDefaultMaterialAndNeedsNoScene() {
    var bare = new GltfBuilder();
    MeshBuilder mesh = bare.mesh();
    mesh.primitive(Shapes.cube(1));
    bare.node("Cube").mesh(mesh);
    bare.edit(root -> root.remove(List.of("scene", "scenes")));

    Asset asset = assemble(separate(bare), separate(bare));

    assertThat(asset.meshes())
        .extracting(each -> each.primitives().get(0).material())
        .containsExactly(0, 1);
    assertThat(asset.nodes().get(asset.scenes().get(0).nodes()[1]).children()).containsExactly(2);
  }

  @Test
  void aClipWithoutANameKeepsTheNumberThatItHasInItsOwnFile() {
    var gltf = new GltfBuilder();
    gltf.clip("")
        .channel(
            gltf.node("Cube").mesh(Shapes.cube(1), gltf.material("Paint")),
            "scale",
            TIMES,
            1,
            1,
            1,
            2,
            2,
            2);

    assertThat(assemble(separate(gltf), separate(gltf)).clips())
        .extracting(Clip::name)
        .containsExactly("animation_0", "animation_0");
  }

  @Test
  void aFileThatIsNoGltfIsNamed() {
    ModelFiles junk =
        new SentModel("junk.glb", Bytes.of(new byte[] {'{', '!'}), uri -> new Task<>());

    assertThatThrownBy(() -> assemble(separate(furnished("A", Rgba.RED, 1)), junk))
        .hasMessageContaining("junk.glb");
  }
}
