package dev.vitrine.vfs;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Reads the name of a zip entry. Windows writes names in the code page of its own language and does
 * not say which, so every likely reading is kept, and the model's URIs pick the right one.
 */
final class ZipNames {
  private static final String CODE_PAGE_437 =
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
          + "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
          + "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
          + "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
  private static final String CODE_PAGE_850 =
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ"
          + "áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
          + "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀"
          + "ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";
  private static final List<String> ENCODINGS =
      List.of("gbk", "shift_jis", "euc-kr", "big5", "ibm866", "windows-1251", "windows-1252");

  /** A version, and the CRC-32 of the name that the field stands for. */
  private static final int UNICODE_PATH_HEADER = 5;

  private ZipNames() {}

  /**
   * The name in an Info-ZIP Unicode Path field, unless a tool that does not know the field has
   * since renamed the entry.
   */
  static byte[] preferUnicodePath(byte[] name, byte[] field) {
    if (field.length <= UNICODE_PATH_HEADER || field[0] != 1) {
      return name;
    }
    CRC32 crc = new CRC32();
    crc.update(name, 0, name.length);
    return (int) crc.getValue() == LittleEndian.getInt(field, 1)
        ? Arrays.copyOfRange(field, UNICODE_PATH_HEADER, field.length)
        : name;
  }

  /**
   * The likeliest first. There is one alone if the name is UTF-8, and several if it must be
   * guessed.
   *
   * @param flaggedUtf8 whether the archive says that it is UTF-8
   */
  static List<String> readings(byte[] name, boolean flaggedUtf8, Unicode unicode) {
    // macOS writes UTF-8 without setting the flag for it, and little else is valid UTF-8 by chance.
    BitSet strays = Utf8.strays(name);
    String utf8 = requireNonNull(unicode.decode(Utf8.mend(name, strays).toArray(), "utf-8"));
    if (strays.isEmpty()) {
      return List.of(utf8);
    }
    List<String> readings = new ArrayList<>();
    readings.add(inCodePage(name, CODE_PAGE_437));
    readings.add(inCodePage(name, CODE_PAGE_850));
    for (String encoding : ENCODINGS) {
      String reading = unicode.decode(name, encoding);
      if (reading != null) {
        readings.add(reading);
      }
    }
    readings.add(flaggedUtf8 || isMostlyUtf8(name, strays) ? 0 : readings.size(), utf8);
    return readings;
  }

  private static boolean isMostlyUtf8(byte[] name, BitSet strays) {
    int beyondAscii = 0;
    for (byte b : name) {
      beyondAscii += b < 0 ? 1 : 0;
    }
    return 2 * strays.cardinality() < beyondAscii;
  }

  private static String inCodePage(byte[] name, String upperHalf) {
    StringBuilder text = new StringBuilder();
    for (byte b : name) {
      text.append(b >= 0 ? (char) b : upperHalf.charAt(b & 0x7f));
    }
    return text.toString();
  }
}
