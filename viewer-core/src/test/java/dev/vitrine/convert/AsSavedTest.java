package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Text as people and their programs save it gives what the clean file does. */
class AsSavedTest extends ConverterTest {
  private static final List<String> FILES =
      List.of(StlTest.TEXT, ObjTest.SQUARE + "f 1 2 3\n", PlyTest.TEXT);

  enum Habit {
    BYTE_ORDER_MARK(text -> bytes("\ufeff" + text)),
    UTF_16(text -> text.getBytes(StandardCharsets.UTF_16)),
    UTF_16_WITHOUT_A_MARK(text -> text.getBytes(StandardCharsets.UTF_16LE)),
    WINDOWS_LINES(text -> bytes(text.replace("\n", "\r\n"))),
    OLD_MAC_LINES(text -> bytes(text.replace("\n", "\r"))),
    BLANK_LINES(text -> bytes("\n" + text.replace("\n", " \n\n"))),
    NO_LAST_LINE_END(text -> bytes(text.strip())),
    END_OF_FILE_MARK(text -> bytes(text + "\32")),
    UPPER_CASE(text -> bytes(text.toUpperCase(Locale.ROOT))),
    DECIMAL_COMMAS(text -> bytes(text.replace('.', ','))),
    TABS(text -> bytes(text.replace(" ", "\t\t")));

    final Function<String, byte[]> save;

    Habit(Function<String, byte[]> save) {
      this.save = save;
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheCleanResult(Habit habit) {
    for (String text : FILES) {
      drop("model", text);
      List<Vector3d> clean = corners();
      drop("model", habit.save.apply(text));
      assertThat(corners()).hasSize(3).isEqualTo(clean);
      assertThat(warnings).isEmpty();
    }
  }

  /** Each shift puts the edge of the readers' window at another place in a line. */
  @Test
  void aFileMayBeLongerThanTheWindow() {
    String face = "f 1 2 \\\r\n3\r\n";
    for (int shift = 0; shift < face.length(); shift++) {
      drop("a.obj", ObjTest.SQUARE + " ".repeat(shift) + face.repeat(12_000));
      assertThat(geometry().triangleCount()).isEqualTo(12_000);
    }
  }
}
