package dev.vitrine.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Mutations;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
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

class CheckedImageDecoderTest {
  private static final Pixels DECODED = new Pixels.Levels(1, 1, PixelFormat.RGBA8, List.of());
  private static final Pixels TRANSCODED = new Pixels.Levels(4, 4, PixelFormat.BC7, List.of());

  private final List<Request> requests = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Task<Pixels> answer = Task.of(DECODED);

  private record Request(byte[] file, String mediaType, ImageSize resized) {}

  private Task<Pixels> decode(byte[] file, int maxTextureSize) {
    BitmapDecoder bitmaps =
        (parts, mediaType, resized) -> {
          ByteArrayOutputStream joined = new ByteArrayOutputStream();
          parts.forEach(part -> joined.writeBytes(part.toArray()));
          requests.add(new Request(joined.toByteArray(), mediaType, resized));
          return answer;
        };
    return new CheckedImageDecoder(bitmaps, (name, bytes, limits, heard) -> Task.of(TRANSCODED))
        .decode(
            "paint.png",
            Bytes.of(file),
            new Capabilities(maxTextureSize, 16, 1e9, List.of(), Map.of()),
            (code, message) -> warnings.add(message));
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
    decode(picture(format), 30);
    assertThat(requests.get(0).resized()).isNull();
    assertThat(warnings).isEmpty();

    assertThat(decode(picture(format), 16).result()).isSameAs(DECODED);
    assertThat(requests.get(1).mediaType()).isEqualTo("image/" + format);
    assertThat(requests.get(1).resized()).isEqualTo(new ImageSize(16, 7));
    assertThat(warnings).singleElement().asString().contains("paint.png", "30 × 7", "16 × 7");
  }

  @ParameterizedTest
  @CsvSource({
    "webp, 52494646 00000000 57454250 56503820 00000000 000000 9d012a 1e00 0700",
    "webp, 52494646 00000000 57454250 5650384c 00000000 2f 1d800100",
    "webp, 52494646 00000000 57454250 56503858 0a000000 00000000 1d0000 060000",
    "avif, 00000010 66747970 61766966 00000000 00000014 69737065 00000000 0000001e 00000007"
  })
  void sizesAreReadFromNewerHeaders(String format, String header) {
    decode(hex(header), 16);
    assertThat(requests.get(0).mediaType()).isEqualTo("image/" + format);
    assertThat(warnings).singleElement().asString().contains("30 × 7");
  }

  @Test
  void gammaProfilesAndOrientationNeverReachTheDecoder() {
    decode(inserted(picture("png"), 33, hex("00000004 67414d41 000186a0 00000000")), 64);
    decode(inserted(picture("jpeg"), 2, hex("ffe1 0008 457869660000 ffe2 0006 4943435f")), 64);
    assertThat(requests).extracting(Request::file).containsExactly(picture("png"), picture("jpeg"));
  }

  @Test
  void ktx2GoesToItsTranscoder() {
    assertThat(
            decode(hex("ab4b5458 203230bb 0d0a1a0a 00000000 01000000 04000000 04000000"), 64)
                .result())
        .isSameAs(TRANSCODED);
  }

  @Test
  void aHugePictureIsRefusedFromItsHeader() {
    byte[] file = picture("png");
    ByteBuffer.wrap(file).putInt(16, 60000).putInt(20, 60000);
    assertThatThrownBy(decode(file, 64)::result)
        .hasMessageContainingAll("paint.png", "too large", "60000 × 60000");
    assertThat(requests).isEmpty();
  }

  @Test
  void eachFaultNamesTheImage() {
    assertThatThrownBy(decode(Arrays.copyOf(picture("png"), 20), 64)::result)
        .hasMessageContainingAll("paint.png", "cut short");
    assertThatThrownBy(decode(hex("44445320"), 64)::result)
        .hasMessageContainingAll("paint.png", "DDS");
    answer = Task.failed(new Failure(ProblemCode.IMAGE_UNREADABLE, "no"));
    assertThatThrownBy(decode(picture("jpeg"), 16)::result)
        .hasMessageContainingAll("paint.png", "JPEG data is damaged");
    assertThat(warnings).isEmpty();
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    return Arbitraries.oneOf(Mutations.of(picture("png")), Mutations.of(picture("jpeg")));
  }

  @Property(seed = "4", tries = 1000)
  void damageGivesAPictureOrATypedFailure(@ForAll("damaged") byte[] file) {
    Mutations.assertValueOrTypedFailure(decode(file, 16));
  }
}
