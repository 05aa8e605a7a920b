package dev.vitrine.gltf.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Image;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Shapes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FallbackTest {
  private final GltfBuilder gltf = new GltfBuilder();
  private final TestImporter importer = new TestImporter();

  /** The texture is paint.ktx2, or else paint.webp, or else paint.png. */
  private Image load(String... present) {
    List.of("ktx2", "webp", "png").forEach(type -> gltf.add("/images").set("uri", "paint." + type));
    gltf.add("/textures")
        .set("source", 2)
        .extension("KHR_texture_basisu", "source", 0)
        .extension("EXT_texture_webp", "source", 1);
    gltf.node("Card")
        .mesh(
            Shapes.plane(1, 1),
            gltf.material("Paint").set(MaterialBuilder.COLOR_TEXTURE + "/index", 0));
    List.of(present).forEach(name -> importer.with(Map.of(name, new byte[1])));
    return importer.load(gltf).images().get(0);
  }

  @Test
  void aFallbackIsFetchedOnlyWhenItIsAskedFor() {
    Image preferred = load("paint.ktx2", "paint.webp", "paint.png");
    assertThat(importer.requested).containsExactly("paint.ktx2");
    assertThat(importer.warnings).isEmpty();

    Image second = preferred.fallback().get().result();
    Image last = second.fallback().get().result();
    assertThat(List.of(second.name(), last.name())).containsExactly("paint.webp", "paint.png");
    assertThat(last.fallback()).isNull();
  }

  @Test
  void theFirstThatCanBeHadTakesThePlaceOfAMissingImage() {
    assertThat(load("paint.png").name()).isEqualTo("paint.png");
    assertThat(importer.warnings)
        .singleElement()
        .asString()
        .contains("IMAGE_MISSING", "paint.ktx2", "fallback, paint.png");
  }

  @Test
  void withNoneTheWarningNamesThePreferredImage() {
    assertThat(load().file()).isNull();
    assertThat(importer.warnings)
        .singleElement()
        .asString()
        .contains("without one of its textures", "paint.ktx2");
  }
}
