package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.effect.layer.Layer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings the settings of Evergine's render layers to those of a layer here, and warns of what is
 * lost on the way.
 */
final class EvergineSettings {
  private static final String FRONT = "frontface";
  private static final String BACK = "backface";

  /** The settings that a layer lacks, each with the value that it always has. */
  private static final Map<String, String> FIXED =
      Map.of(
          "frontcounterclockwise",
          "false",
          "depthbiasclamp",
          "0",
          "depthclipenable",
          "true",
          "scissorenable",
          "false",
          "antialiasedlineenable",
          "false",
          "alphatocoverageenable",
          "false",
          "independentblendenable",
          "false");

  private static final List<String> MISSING_FACTORS =
      Words.of(
          "BlendFactor InverseBlendFactor SecondarySourceColor InverseSecondarySourceColor SecondarySourceAlpha InverseSecondarySourceAlpha");

  private final Map<String, String> layer = new LinkedHashMap<>();
  private final Map<Tag, Place> backFaces = new LinkedHashMap<>();
  private final List<EffectProblem> warnings = new ArrayList<>();

  static boolean isSetting(Tag tag) {
    return Layer.isSetting(nameInLayer(tag))
        || FIXED.containsKey(Words.lower(tag.name()))
        || isForOtherTarget(tag);
  }

  void apply(Tag tag, Place at) {
    String fixed = FIXED.get(Words.lower(tag.name()));
    if (fixed != null) {
      if (Decimals.parse(Words.lower(tag.value())) != Decimals.parse(fixed)) {
        warnings.add(
            at.ignored("The viewer cannot change " + tag + ", so it stays " + fixed + "."));
      }
    } else if (isForOtherTarget(tag)) {
      warnings.add(at.ignored("A pass has one render target, so " + tag + " changes nothing."));
    } else if (Words.lower(tag.name()).contains("blend")
        && Words.indexIn(MISSING_FACTORS, tag.value()) >= 0) {
      warnings.add(
          at.ignored(
              "The viewer cannot blend with " + tag.value() + ", so " + tag + " changes nothing."));
    } else {
      String fault = Layer.fault(nameInLayer(tag), tag.value());
      if (fault != null) {
        throw at.invalid(fault);
      }
      if (Words.lower(tag.name()).startsWith(BACK)) {
        backFaces.put(tag, at);
      } else {
        set(tag);
      }
    }
  }

  /** A layer has one stencil test. It is that of the front faces, unless those are culled. */
  Map<String, String> finish() {
    boolean onlyBackFaces = new Layer("Opaque", false).with(layer).culledFacing() > 0;
    backFaces.forEach(
        (tag, at) -> {
          if (onlyBackFaces) {
            set(tag);
          } else if (!Words.lower(tag.value())
              .equals(Words.lower(layer.getOrDefault(nameInLayer(tag), "")))) {
            warnings.add(
                at.ignored(
                    "Both faces have the stencil test of the front, so "
                        + tag
                        + " changes nothing."));
          }
        });
    return layer;
  }

  List<EffectProblem> warnings() {
    return warnings;
  }

  private void set(Tag tag) {
    layer.remove(nameInLayer(tag));
    layer.put(nameInLayer(tag), tag.value());
  }

  private static String nameInLayer(Tag tag) {
    for (String face : List.of(FRONT, BACK)) {
      if (Words.lower(tag.name()).startsWith(face + "stencil")) {
        return tag.name().substring(face.length());
      }
    }
    return tag.name();
  }

  private static boolean isForOtherTarget(Tag tag) {
    String name = Words.lower(tag.name());
    return name.startsWith("rt")
        && name.length() > 3
        && "1234567".indexOf(name.charAt(2)) >= 0
        && Layer.isSetting(name.substring(3));
  }
}
