package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Image;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Material;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What edits to a material leave on the device. */
class MaterialEditsTest {
  /** No other texture is this wide. */
  private static final int WIDTH = 7;

  private final TestHost host = new TestHost();
  private final LoadedModel loaded;

  MaterialEditsTest() {
    var gltf = new GltfBuilder();
    gltf.node("Crate")
        .mesh(
            Shapes.cube(1),
            gltf.material("Wood").colorTexture(gltf.texture(Picture.solid(Rgba.RED))));
    host.open(gltf);
    loaded = host.viewer.loadedModel();
  }

  private static Image newImage() {
    return new Image("new", Bytes.of(new Picture(WIDTH, 1, (u, v) -> Rgba.BLUE).png()));
  }

  private void setMap(SurfaceMap map, Image image, TextureUse reading) {
    loaded.setMap(0, map, image, reading);
    host.run(2);
    host.viewer.invalidate();
    host.run(2);
  }

  private List<Boolean> newTexturesAreSrgb() {
    return host.device.live().stream()
        .filter(
            resource ->
                resource instanceof Texture texture && texture.descriptor().width() == WIDTH)
        .map(texture -> ((Texture) texture).descriptor().srgb())
        .toList();
  }

  @Test
  void replacingAMapAgainAndAgainHoldsNoMore() {
    setMap(SurfaceMap.BASE_COLOR, newImage(), null);
    int live = host.device.live().size();

    for (int i = 0; i < 5; i++) {
      setMap(SurfaceMap.BASE_COLOR, newImage(), null);
    }

    assertThat(host.device.live()).hasSize(live);
    assertThat(loaded.model().images()).hasSize(2);
  }

  @Test
  void anImageIsThereForEachWayThatItIsReadUntilNoMapReadsIt() {
    Image image = newImage();
    setMap(SurfaceMap.BASE_COLOR, image, null);
    setMap(SurfaceMap.NORMAL, image, null);
    assertThat(newTexturesAreSrgb()).containsExactlyInAnyOrder(true, false);

    setMap(SurfaceMap.BASE_COLOR, null, null);
    assertThat(newTexturesAreSrgb()).contains(false);
    setMap(SurfaceMap.NORMAL, null, null);
    assertThat(newTexturesAreSrgb()).isEmpty();
  }

  @Test
  void aMapThatHasMovedOnceMovesOnInTheSameMaterial() {
    Image image = loaded.model().images().get(0);
    setMap(SurfaceMap.BASE_COLOR, image, offsetBy(0.25f));
    Material material = loaded.model().drawnMaterials().get(0);

    setMap(SurfaceMap.BASE_COLOR, image, offsetBy(0.5f));

    assertThat(loaded.model().drawnMaterials()).containsExactly(material);
    assertThat(material.parameters().get("UvTransforms")[2]).isEqualTo(0.5f);
  }

  @Test
  void aPaintedImageOutlivesALostContext() {
    Image canvas = new Image("canvas", null);
    setMap(SurfaceMap.BASE_COLOR, canvas, null);
    loaded.paint(
        canvas,
        new Pixels.Levels(WIDTH, 1, PixelFormat.RGBA8, List.of(Bytes.of(new byte[4 * WIDTH]))));

    host.replaceDevice();
    host.viewer.contextLost();
    host.run(5);

    assertThat(newTexturesAreSrgb()).containsExactly(true);
  }

  private static TextureUse offsetBy(float u) {
    return new TextureUse(0, Sampler.TRILINEAR_REPEAT, 0, new UvTransform(u, 0, 0, 1, 1));
  }
}
