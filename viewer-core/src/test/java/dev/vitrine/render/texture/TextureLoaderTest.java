package dev.vitrine.render.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.image.DecodePlan;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.ImageUsage;
import dev.vitrine.image.Ktx2Files;
import dev.vitrine.material.Material;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.TestEffects;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.device.RenderDevice;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TextureLoaderTest {
  /** An RGBA texture of 1,024 pixels with its mipmaps is just under this. */
  private static final double TEXTURE = 1024 * 1024 * 4 * 4 / 3.0;

  private final RecordingDevice device = new RecordingDevice();
  private final RenderDevice gpu = new RenderDevice(device, TestEffects.builtIn());
  private final Deque<Runnable> decoding = new ArrayDeque<>();
  private final List<DecodePlan> plans = new ArrayList<>();
  private TextureMemory memory;
  private int openBitmaps;
  private int mostOpenBitmaps;

  private final class FakeBitmap implements Pixels.Bitmap {
    private final ImageSize size;

    FakeBitmap(ImageSize size) {
      this.size = size;
    }

    @Override
    public int width() {
      return size.width();
    }

    @Override
    public int height() {
      return size.height();
    }

    @Override
    public Bitmap region(int left, int top, int columns, int rows) {
      return new FakeBitmap(new ImageSize(columns, rows));
    }

    @Override
    public void close() {
      openBitmaps--;
    }
  }

  private final class Tenant implements TextureLoader.Owner {
    final List<String> warnings = new ArrayList<>();
    final ModelTextures textures = new ModelTextures(gpu);
    final EarlyDecodes early = new EarlyDecodes(TextureLoaderTest.this::decode);
    final TextureLoader loader = new TextureLoader(memory, textures, early, this);
    List<Image> images = List.of();
    boolean leaving;
    int uploads;

    Tenant load(Image... wanted) {
      images = List.of(wanted);
      Material material =
          new Material("", TestEffects.builtIn().named("surface"), RenderLayer.OPAQUE);
      images.forEach(image -> material.images().put("Map" + material.images().size(), use(image)));
      Task<Task.Done> loaded = loader.load(List.of(material));
      finishDecoding();
      assertThat(loaded.isEnded()).isTrue();
      return this;
    }

    List<Integer> widths() {
      return images.stream().map(image -> textures.get(use(image)).descriptor().width()).toList();
    }

    void close() {
      loader.dispose();
      textures.dispose();
      finishDecoding();
    }

    @Override
    public void warn(ProblemCode code, String message) {
      warnings.add(code.id() + ": " + message);
    }

    @Override
    public boolean isLeaving() {
      return leaving;
    }

    @Override
    public void textureChanged() {
      uploads++;
    }
  }

  private static Material.ImageUse use(Image image) {
    return new Material.ImageUse(image, true, Sampler.TRILINEAR_REPEAT, 0);
  }

  private static Image png(int side) {
    return new Image(side + ".png", pngHeader(side, false));
  }

  private static Bytes pngHeader(int side, boolean alpha) {
    ByteBuffer file =
        ByteBuffer.allocate(33).put(HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452"));
    return Bytes.of(
        file.putInt(side).putInt(side).put((byte) 8).put((byte) (alpha ? 6 : 2)).array());
  }

  private void budget(double textures) {
    device.capabilities =
        new Capabilities(4096, 16, textures * TEXTURE, List.of(PixelFormat.BC7), Map.of());
    memory = new TextureMemory(device);
  }

  private Task<Pixels> decode(EncodedImage image, DecodePlan plan) {
    plans.add(plan);
    if (image.name().startsWith("damaged")) {
      return Task.failed(image.undecodable());
    } else if (image.ktx2() != null) {
      List<Bytes> levels = Collections.nCopies(plan.levels(), Bytes.of(new byte[0]));
      return Task.of(
          new Pixels.Levels(plan.size().width(), plan.size().height(), plan.format(), levels));
    }
    Task<Pixels> pixels = new Task<>();
    mostOpenBitmaps = Math.max(mostOpenBitmaps, ++openBitmaps);
    decoding.add(() -> pixels.complete(new FakeBitmap(plan.size())));
    return pixels;
  }

  private void finishDecoding() {
    while (!decoding.isEmpty()) {
      decoding.remove().run();
    }
    assertThat(openBitmaps).isZero();
  }

  @Test
  void whatFitsIsLeftWhole() {
    budget(2);
    Tenant model = new Tenant().load(png(1024), png(1024));

    assertThat(model.widths()).containsExactly(1024, 1024);
    assertThat(model.warnings).isEmpty();
  }

  @Test
  void theLargestLoseTheirTopLevelsBeforeTheyAreDecodedWithOneWarning() {
    budget(3.3);
    Tenant model = new Tenant().load(png(4096), png(512), png(2048), png(1024));

    assertThat(model.widths()).containsExactly(1024, 512, 1024, 1024);
    assertThat(plans)
        .extracting(plan -> plan.size().width())
        .containsExactly(1024, 512, 1024, 1024);
    assertThat(model.warnings)
        .singleElement()
        .asString()
        .contains("image-scaled", "18 MB", "4096.png", "1024 × 1024");
  }

  @Test
  void ktx2IsCountedCompressedAndStartsAtALowerLevel() {
    budget(1);
    Tenant model =
        new Tenant().load(new Image("a.ktx2", Bytes.of(Ktx2Files.uastc(8192, 4096, 14))));

    assertThat(plans)
        .containsExactly(new DecodePlan(new ImageSize(2048, 1024), PixelFormat.BC7, 2, 12));
    assertThat(model.textures.byteSize()).isLessThan(TEXTURE);
  }

  @Test
  void aPictureWithAlphaThatIsLargerThanAnyTextureIsScaledInTiles() {
    budget(1);
    Tenant model = new Tenant().load(new Image("leaves.png", pngHeader(8192, true)));

    assertThat(model.widths()).containsExactly(1024);
    assertThat(device.draws("downsample/Default"))
        .extracting(draw -> draw.values().get("Viewport"))
        .containsExactly(
            List.of(0f, 0f, 512f, 512f),
            List.of(512f, 0f, 512f, 512f),
            List.of(0f, 512f, 512f, 512f),
            List.of(512f, 512f, 512f, 512f));
  }

  @Test
  void decodedPixelsTakeNoMoreThanAQuarterOfTheBudgetAndOneImage() {
    budget(8);
    Image[] images = new Image[8];
    Tenant model = new Tenant();
    Arrays.setAll(images, i -> png(1024));
    List.of(images).forEach(image -> model.early.start(image, memory));
    assertThat(plans).hasSize(2);

    model.load(images);

    assertThat(plans).hasSize(8);
    assertThat(mostOpenBitmaps).isBetween(2, 3);
  }

  @Test
  void aLoadEndsOnlyWhenALateImageHasShrunkThoseBeforeIt() {
    budget(4);
    Tenant tenant = new Tenant();
    Task<Image> arrival = new Task<>();
    tenant.images = List.of(png(2048), new Image("late", null, null, arrival));
    Material material =
        new Material("", TestEffects.builtIn().named("surface"), RenderLayer.OPAQUE);
    tenant.images.forEach(
        image -> material.images().put("Map" + material.images().size(), use(image)));
    Task<List<Integer>> widths = tenant.loader.load(List.of(material)).map(done -> tenant.widths());
    finishDecoding();
    assertThat(tenant.widths()).containsExactly(2048, 1);

    arrival.complete(png(1024));
    while (!decoding.isEmpty()) {
      decoding.removeLast().run();
    }
    assertThat(widths.result()).containsExactly(1024, 1024);
  }

  @Test
  void viewersShareTheBudgetAndGetTheirLevelsBack() {
    budget(4);
    Set<Resource> before = device.live();
    Tenant first = new Tenant().load(png(2048));
    Tenant second = new Tenant().load(png(2048));
    assertThat(first.widths()).containsExactly(1024);
    assertThat(second.widths()).containsExactly(1024);

    second.close();
    assertThat(first.widths()).containsExactly(2048);
    assertThat(first.uploads).as("whole, halved, and whole again").isEqualTo(3);
    assertThat(first.warnings).hasSize(1);

    first.close();
    assertThat(device.live()).isEqualTo(before);
  }

  @Test
  void aModelIsNoWorseForTheOneThatItReplaces() {
    budget(4);
    Tenant old = new Tenant().load(png(2048));
    old.leaving = true;
    Tenant next = new Tenant().load(png(2048));

    assertThat(next.widths()).containsExactly(2048);
    assertThat(old.widths()).containsExactly(1024);
    assertThat(next.warnings).isEmpty();
    assertThat(old.warnings).isEmpty();
  }

  @Test
  void fallbacksAreTriedInTurn() {
    budget(4);
    Image webp = new Image("damaged.webp", pngHeader(512, false), () -> Task.of(png(256)));
    Tenant model =
        new Tenant().load(new Image("empty.ktx2", Bytes.of(new byte[0]), () -> Task.of(webp)));

    assertThat(model.widths()).containsExactly(256);
    assertThat(model.warnings).hasSize(2);
    assertThat(model.warnings.get(0))
        .contains("image-unreadable", "empty.ktx2", "fallback, damaged.webp");
    assertThat(model.warnings.get(1)).contains("fallback, 256.png");
  }

  @Test
  void anImageThatIsAddedFailsInPlaceOfWarning() {
    budget(4);
    Tenant model = new Tenant();

    assertThatThrownBy(
            model.loader.add(
                    new Image("damaged.png", pngHeader(8, false)), ImageUsage.MIPMAPPED_COLOR)
                ::result)
        .hasMessageContaining("damaged.png");
    assertThat(model.warnings).isEmpty();
  }
}
