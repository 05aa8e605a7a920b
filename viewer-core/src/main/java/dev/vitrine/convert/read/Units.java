package dev.vitrine.convert.read;

import dev.vitrine.asset.Basis.Unit;
import java.util.List;
import java.util.Map;

/** Units of length as files spell them out. */
public final class Units {
  /** The metre is last, since its name is in others. */
  private static final List<Map.Entry<String, Unit>> STEMS =
      List.of(
          Map.entry("micron", Unit.MICROMETRE),
          Map.entry("micromet", Unit.MICROMETRE),
          Map.entry("millimet", Unit.MILLIMETRE),
          Map.entry("centimet", Unit.CENTIMETRE),
          Map.entry("inch", Unit.INCH),
          Map.entry("foot", Unit.FOOT),
          Map.entry("feet", Unit.FOOT),
          Map.entry("meter", Unit.METRE),
          Map.entry("metre", Unit.METRE));

  private Units() {}

  /** Takes text in lower case. */
  public static Unit namedIn(String text, Unit fallback) {
    for (Map.Entry<String, Unit> stem : STEMS) {
      if (text.contains(stem.getKey())) {
        return stem.getValue();
      }
    }
    return fallback;
  }
}
