package dev.vitrine.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Mutations;
import dev.vitrine.gpu.Capabilities;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedImageTest {
  private final List<String> warnings = new ArrayList<>();

  private static EncodedImage read(byte[] file) {
    return EncodedImage.read("paint.png", Bytes.of(file));
  }

  private static Capabilities limits(int maxTextureSize) {
    return new Capabilities(maxTextureSize, 16, 1e9, List.of(), Map.of());
  }

  private DecodePlan plan(EncodedImage image, int maxTextureSize) {
    Capabilities limits = limits(maxTextureSize);
    image.warnOfChanges(limits, (code, message) -> warnings.add(message));
    return image.plan(limits, ImageUsage.MIPMAPPED_COLOR, image.textureSize(limits, 0));
  }

  private static byte[] decoded(byte[] file) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    read(file).parts().forEach(part -> joined.writeBytes(part.toArray()));
    return joined.toByteArray();
  }

  private static byte[] picture(String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(30, 7, BufferedImage.TYPE_INT_RGB), format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static byte[] inserted(byte[] file, int at, byte[] extra) {
    return ByteBuffer.allocate(file.length + extra.length)
        .put(file, 0, at)
        .put(extra)
        .put(file, at, file.length - at)
        .array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
  void onlyTheSideThatIsTooLongIsScaled(String format) {
    EncodedImage image = read(picture(format));
    assertThat(image.mediaType()).isEqualTo("image/" + format);
    assertThat(plan(image, 30).size()).isEqualTo(new ImageSize(30, 7));
    assertThat(warnings).isEmpty();

    plan(image, 16);
    assertThat(image.textureSize(limits(16), 0)).isEqualTo(new ImageSize(16, 7));
    assertThat(warnings).singleElement().asString().contains("paint.png", "30 × 7", "16 × 7");
  }

  @Test
  void onlyAPictureWithoutAlphaIsScaledByTheDecoder() {
    byte[] withChannel = picture("png");
    withChannel[25] = 6;
    byte[] withClearColor =
        inserted(picture("png"), 33, hex("00000006 74524e53 000000000000 00000000"));

    assertThat(plan(read(picture("png")), 16).size()).isEqualTo(new ImageSize(16, 7));
    assertThat(plan(read(picture("jpeg")), 16).size()).isEqualTo(new ImageSize(16, 7));
    assertThat(plan(read(withChannel), 16).size()).isEqualTo(new ImageSize(30, 7));
    assertThat(plan(read(withClearColor), 16).size()).isEqualTo(new ImageSize(30, 7));
  }

  @ParameterizedTest
  @CsvSource({
    "webp, false, 52494646 00000000 57454250 56503820 00000000 000000 9d012a 1e00 0700",
    "webp, false, 52494646 00000000 57454250 5650384c 00000000 2f 1d800100",
    "webp, true, 52494646 00000000 57454250 5650384c 00000000 2f 1d800110",
    "webp, false, 52494646 00000000 57454250 56503858 0a000000 00000000 1d0000 060000",
    "webp, true, 52494646 00000000 57454250 56503858 0a000000 10000000 1d0000 060000",
    "avif, false, 00000010 66747970 61766966 00000000 00000014 69737065 00000000 0000001e 00000007",
    "avif, true, 00000010 66747970 61766966 00000000 00000014 69737065 00000000 0000001e 00000007 00000008 61757843"
  })
  void sizeAndAlphaAreReadFromNewerHeaders(String format, boolean hasAlpha, String header) {
    EncodedImage image = read(hex(header));
    assertThat(image.mediaType()).isEqualTo("image/" + format);
    assertThat(image.size()).isEqualTo(new ImageSize(30, 7));
    assertThat(image.hasAlpha()).isEqualTo(hasAlpha);
  }

  @Test
  void gammaProfilesAndOrientationNeverReachTheDecoder() {
    assertThat(decoded(inserted(picture("png"), 33, hex("00000004 67414d41 000186a0 00000000"))))
        .isEqualTo(picture("png"));
    assertThat(
            decoded(inserted(picture("jpeg"), 2, hex("ffe1 0008 457869660000 ffe2 0006 4943435f"))))
        .isEqualTo(picture("jpeg"));

    String size = "000000 1d0000 060000";
    String pixels = "5650384c 02000000 2f00";
    String profile = "49434350 01000000 aa00";
    String exif = "45584946 02000000 bbbb";
    assertThat(
            decoded(
                hex(
                    "52494646 34000000 57454250 56503858 0a000000 38"
                        + size
                        + profile
                        + pixels
                        + exif)))
        .isEqualTo(hex("52494646 20000000 57454250 56503858 0a000000 10" + size + pixels));
  }

  @Test
  void anAnimatedPngIsItsStillPicture() {
    byte[] still = picture("png");
    byte[] frame = hex("00000001 6663544c 00 00000000 00000001 66644154 00 00000000");
    byte[] control = hex("00000008 6163544c 00000001 00000000 00000000");

    assertThat(decoded(inserted(inserted(still, still.length - 12, frame), 33, control)))
        .isEqualTo(still);
  }

  @Test
  void aHugePictureIsRefusedFromItsHeader() {
    byte[] file = picture("png");
    ByteBuffer.wrap(file).putInt(16, 60000).putInt(20, 60000);
    assertThatThrownBy(() -> read(file))
        .hasMessageContainingAll("paint.png", "too large", "60000 × 60000");
  }

  @Test
  void eachFaultNamesTheImage() {
    assertThatThrownBy(() -> read(Arrays.copyOf(picture("png"), 20)))
        .hasMessageContainingAll("paint.png", "cut short");
    assertThatThrownBy(() -> read(hex("44445320"))).hasMessageContainingAll("paint.png", "DDS");
    assertThat(read(picture("jpeg")).undecodable())
        .hasMessageContainingAll("paint.png", "JPEG data is damaged");
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    return Arbitraries.oneOf(
        Mutations.of(picture("png")),
        Mutations.of(picture("jpeg")),
        Mutations.of(Ktx2Files.uastc(64, 64, 7)));
  }

  @Property(seed = "4", tries = 1000)
  void damageGivesAPictureOrATypedFailure(@ForAll("damaged") byte[] file) {
    Mutations.assertValueOrTypedFailure(Task.attempt(() -> Task.of(plan(read(file), 16))));
  }
}
