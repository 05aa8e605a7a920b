package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The objects behind {@code viewer.model}, by what they draw and what they export. */
class SceneGraphTest extends SquareTest {
  private static final String LOTTIE =
      """
      {"v": "5.7.0", "fr": 30, "ip": 0, "op": 30, "w": 8, "h": 8, "layers": [
        {"ty": 1, "sc": "#00ff00", "sw": 8, "sh": 8, "ip": 0, "op": 30, "st": 0, "ks": {}}]}""";

  @TempDir private Path folder;

  /** The page has {@code material}, and {@code slot} for its base colour. */
  private ViewerPage open(GltfBuilder gltf) {
    ViewerPage page = pinned().open(gltf);
    run(
        page,
        """
        await viewer.enableSceneGraph();
        window.material = viewer.model.materials[0];
        window.slot = material.pbrMetallicRoughness.baseColorTexture;""");
    return page;
  }

  private static Object run(ViewerPage page, String statements) {
    return page.eval("await (async () => {" + statements + "})()");
  }

  /** Validates the export, and opens it in place of the model. */
  private ViewerPage reopen(ViewerPage page, String options)
      throws IOException, InterruptedException {
    byte[] file = page.bytes("await viewer.exportScene(" + options + ")");
    String name = file[0] == '{' ? "export.gltf" : "export.glb";
    assertThat(KhronosValidator.complaints(List.of(Files.write(folder.resolve(name), file))))
        .isEmpty();
    assertThat(page.warnings()).isEmpty();
    return page.load(site.serve("/" + name, file));
  }

  @Test
  void texturesAndSamplersShowAndAreExported() throws IOException, InterruptedException {
    site.serve("/pair.png", Picture.of(2, 1, Rgba.RED, Rgba.BLUE).png());
    ViewerPage page = open(square(Rgba.GREEN));

    run(
        page,
        """
        window.original = slot.texture;
        slot.setTexture(await viewer.createTexture('/pair.png'));
        slot.texture.sampler.setMagFilter(9728);""");
    page.snapshot().expect(0.4, 0.5, Rgba.RED).expect(0.6, 0.5, Rgba.BLUE);
    page.eval("slot.setTexture(null)");
    page.snapshot().expect(0.4, 0.5, Rgba.WHITE);
    page.eval("slot.setTexture(original)");
    page.snapshot().expect(0.4, 0.5, Rgba.GREEN);
    run(
        page,
        """
        slot.setTexture(await viewer.createTexture('/pair.png'));
        slot.texture.sampler.setMagFilter(9728);
        slot.texture.sampler.setOffset({ u: 0.5, v: 0.1 });""");
    page.snapshot().expect(0.4, 0.5, Rgba.BLUE).expect(0.6, 0.5, Rgba.RED);
    assertThat(
            page.eval(
                "viewer.materialFromPoint(64, 64) === material && !viewer.materialFromPoint(1, 1)"))
        .isEqualTo(true);

    reopen(page, "{ binary: false }").snapshot().expect(0.4, 0.5, Rgba.BLUE);
    assertThat(
            page.eval(
                "String(viewer.model.materials[0].pbrMetallicRoughness.baseColorTexture.texture.sampler.offset)"))
        .isEqualTo("0.5 0.1");
    page.eval("slot.setTexture(null), material.pbrMetallicRoughness.setBaseColorFactor('black')");
    page.snapshot().expect(0.4, 0.5, Rgba.BLUE);
    assertThat(page.eval("viewer.createTexture('/host.css').catch((error) => error.code)"))
        .isEqualTo("image-unreadable");
    reopen(page, "{ maxTextureSize: 1 }");
    assertThat(page.number("viewer.textures[viewer.materials[0].maps.BaseColorMap].width"))
        .isEqualTo(1);
  }

  @Test
  void everyLobeCanBeTurnedOnAndComesBackFromAnExport() throws IOException, InterruptedException {
    site.serve("/white.png", Picture.solid(Rgba.WHITE).png());
    var gltf = new GltfBuilder();
    gltf.node("Square").mesh(Shapes.plane(1, 1), gltf.material("Paint"));
    ViewerPage page = open(gltf);

    Object set =
        run(
            page,
            """
            const names = Object.getOwnPropertyNames(Object.getPrototypeOf(material));
            const texture = await viewer.createTexture('/white.png');
            const values = names.filter((name) => `set${name[0].toUpperCase()}${name.slice(1)}` in material);
            const maps = names.filter((name) => name.endsWith('Texture'));
            for (const name of values) {
              material[`set${name[0].toUpperCase()}${name.slice(1)}`](material[name].length ? [0.1, 0.2, 0.3] : /ior/i.test(name) ? 1.7 : 0.3);
            }
            for (const name of maps) material[name].setTexture(texture);
            material.name = 'Lacquer';
            material.setAlphaCutoff(0.25);
            window.state = (it) => JSON.stringify([it.name, it.getAlphaMode(), it.getAlphaCutoff(),
              values.map((name) => it[name]), maps.filter((name) => it[name].texture).length]);
            return state(material);""");
    page.settle();

    assertThat((String) set)
        .startsWith("[\"Lacquer\",\"MASK\",0.25,")
        .contains("[0.1,0.2,0.3],0.3,1.7")
        .endsWith(",15]");
    assertThat(reopen(page, "").eval("state(viewer.model.materials[0])")).isEqualTo(set);
  }

  @Test
  void variantsAreMadeRenamedAndDeleted() throws IOException, InterruptedException {
    var gltf = new GltfBuilder();
    TextureBuilder yellow = gltf.texture(Picture.solid(Rgba.of(1, 1, 0)));
    MaterialBuilder paint = gltf.material("Paint").unlit().colorTexture(yellow);
    var mesh = gltf.mesh();
    mesh.primitive(Shapes.plane(1, 1))
        .material(paint)
        .variant(gltf.variant("Old"), gltf.material("Blue").unlit().color(Rgba.BLUE));
    gltf.node("Square").mesh(mesh);
    ViewerPage page = open(gltf);

    run(
        page,
        """
        const copy = viewer.model.createMaterialInstanceForVariant(0, 'Copy', 'New');
        copy.pbrMetallicRoughness.setBaseColorFactor('red');
        copy.setDoubleSided(true);
        viewer.model.updateVariantName('New', 'Red');
        viewer.model.deleteVariant('Old');
        viewer.model.createVariant('Plain');
        viewer.model.setMaterialToVariant(0, 'Plain');""");

    page.snapshot().expect(0.5, 0.5, Rgba.RED);
    assertThat(
            page.eval(
                "viewer.model.materials.map((each) => `${each.name} ${each.isActive} ${each.hasVariant('Red')}`)"))
        .isEqualTo(List.of("Paint false false", "Blue false false", "Copy true true"));
    assertThat(page.eval("viewer.model.createMaterialInstanceForVariant(0, 'Again', 'Red')"))
        .isNull();
    assertThat(reopen(page, "").eval("viewer.availableVariants"))
        .isEqualTo(List.of("Red", "Plain"));
    assertThat(page.eval("viewer.materials.map((each) => each.doubleSided)"))
        .isEqualTo(List.of(false, false, true));
    page.set("variant-name", "Red").snapshot().expect(0.5, 0.5, Rgba.RED);
    page.set("variant-name", "Plain").snapshot().expect(0.5, 0.5, Rgba.of(1, 1, 0));
  }

  @Test
  @EveryBrowser
  void aCanvasShowsAsItIsUpdatedAndIsExported() throws IOException, InterruptedException {
    ViewerPage page = open(square(Rgba.GREEN));

    run(
        page,
        """
        slot.setTexture(viewer.createCanvasTexture());
        window.fill = (color, top) => {
          const context = slot.texture.source.element.getContext('2d');
          context.fillStyle = color;
          context.fillRect(0, top, 300, 150);
        };
        fill('red', 0);""");
    page.snapshot().expect(0.5, 0.4, Rgba.RED);
    page.eval("fill('blue', 75), slot.texture.source.update()");

    // Its first row lies where V is 1, at the bottom.
    page.snapshot().expect(0.5, 0.4, Rgba.BLUE).expect(0.5, 0.6, Rgba.RED);
    assertThat(page.eval("(await (await viewer.toUSDZ()).text()).includes('PNG')")).isEqualTo(true);
    reopen(page, "").snapshot().expect(0.5, 0.4, Rgba.BLUE).expect(0.5, 0.6, Rgba.RED);
  }

  @Test
  void aLottieFileAndAVideoPlayOnTheModel() {
    site.serve("/lottie.json", LOTTIE.getBytes(StandardCharsets.UTF_8));
    ViewerPage page = open(square(Rgba.RED));

    page.eval("slot.setTexture(await viewer.createLottieTexture('/lottie.json', 2))");
    page.until("slot.texture.source.animation.currentFrame > 0")
        .snapshot()
        .expect(0.5, 0.5, Rgba.GREEN);
    assertThat(page.number("slot.texture.source.element.width")).isEqualTo(16);

    run(
        page,
        """
        const context = document.createElement('canvas').getContext('2d');
        context.fillStyle = 'white';
        setInterval(() => context.fillRect(0, 0, 300, 150), 20);
        slot.setTexture(viewer.createVideoTexture(''));
        const video = Object.assign(slot.texture.source.element, { srcObject: context.canvas.captureStream() });
        await video.play();
        await new Promise((shown) => video.requestVideoFrameCallback(shown));
        context.fillStyle = 'black';
        for (let frame = 0; frame < 3; frame++) await new Promise((shown) => video.requestVideoFrameCallback(shown));""");
    page.snapshot().expect(0.5, 0.5, Rgba.BLACK);
  }
}
