package dev.vitrine.vfs;

import dev.vitrine.bytes.Signature;
import java.util.ArrayList;
import java.util.List;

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

  private ZipNames() {}

  /** At least one reading, the likeliest first. */
  static List<String> readings(byte[] name, Unicode unicode) {
    if (isAscii(name)) {
      return List.of(Signature.text(name));
    }
    // macOS writes UTF-8 without setting the flag for it, and little else is valid UTF-8 by chance.
    String utf8 = unicode.decode(name, "utf-8");
    if (utf8 != null) {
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
    return readings;
  }

  private static boolean isAscii(byte[] name) {
    for (byte b : name) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  private static String inCodePage(byte[] name, String upperHalf) {
    StringBuilder text = new StringBuilder();
    for (byte b : name) {
      text.append(b >= 0 ? (char) b : upperHalf.charAt(b & 0x7f));
    }
    return text.toString();
  }
}
