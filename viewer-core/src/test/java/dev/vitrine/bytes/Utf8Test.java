package dev.vitrine.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class Utf8Test {
  private static boolean isValid(byte[] text) {
    return Arrays.equals(new String(text, UTF_8).getBytes(UTF_8), text);
  }

  @Test
  void agreesWithTheJdkOnWhatIsValid() {
    for (int pair = 0x8000; pair <= 0xffff; pair++) {
      for (int length = 1; length <= 4; length++) {
        byte[] text =
            Arrays.copyOf(
                new byte[] {(byte) (pair >> 8), (byte) pair, (byte) 0x80, (byte) 0xbf}, length);
        assertThat(Utf8.strays(text).isEmpty()).isEqualTo(isValid(text));
        assertThat(isValid(Utf8.mend(text, Utf8.strays(text)).toArray())).isTrue();
      }
    }
  }

  /** The five bytes that the JDK leaves undefined are their own code points to a browser. */
  @Test
  void aStrayByteIsWindows1252() {
    for (char value = 0x80; value <= 0xff; value++) {
      byte[] text = {'a', (byte) value, 'z'};
      assertThat(new String(Utf8.mend(text, Utf8.strays(text)).toArray(), UTF_8))
          .isEqualTo(new String(text, Charset.forName("windows-1252")).replace('\ufffd', value));
    }
  }
}
