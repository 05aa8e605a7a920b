package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the metatags of a pass say. Those that stand outside every pass come first, for all of them.
 */
final class PassSettings {
  private static final List<String> TAGS =
      Words.of(
          "Profile Entrypoints Hooks Language Lighting CastShadow Reach RequireWith RequiredWith Mode UsedDirectives");
  private static final List<String> PROFILES =
      Words.of("9_1 9_2 9_3 10_0 10_1 11_0 11_1 12_0 12_1 12_2 12_3 12_4 12_5 12_6 12_7");
  private static final List<String> REFUSED_STAGES =
      Words.of("GS geometry HS hull DS domain CS compute MS mesh AS amplification");
  private static final int MOST_REACH = 1000;

  /** Evergine's name for the pass that casts shadows. */
  private static final String SHADOW_PASS = "ShadowMap";

  final String name;
  final Place place;
  final Map<String, String> layer;
  final Map<Hook, Entry> hooks = new LinkedHashMap<>();
  final List<String> requiredWith = new ArrayList<>();
  boolean inGlsl;
  Baked.Lighting lighting = Baked.Lighting.MATERIAL;
  @Nullable Entry vertex;
  @Nullable Entry pixel;
  @Nullable Boolean castsShadow;

  private double reach = -1;
  private final EvergineSettings layerSettings = new EvergineSettings();

  /** A function of the user's, and where a tag names it. */
  record Entry(String function, Place place) {
    EffectProblem missing() {
      return place.invalid(
          "The pass has no function " + function + ". Write it, or name one that it has.");
    }
  }

  PassSettings(Document effect, Document.Block pass) {
    this.name = pass.begin().value();
    this.place = effect.placeOf(pass.begin());
    if (name.isEmpty()) {
      throw place.invalid("A pass needs a name, as in [Begin_Pass:Default].");
    }
    List<Tag> own = new ArrayList<>();
    for (Tag tag : effect.tags) {
      if (isSetting(tag) && !effect.isInPass(tag)) {
        apply(tag, effect.placeOf(tag));
      } else if (isSetting(tag) && pass.holds(tag.start())) {
        own.add(tag);
      }
    }
    own.forEach(tag -> apply(tag, effect.placeOf(tag)));
    if (inGlsl && hooks.isEmpty()) {
      vertex = vertex == null ? new Entry("main", place) : vertex;
      pixel = pixel == null ? new Entry("main", place) : pixel;
    }
    if (hooks.isEmpty() ? vertex == null : vertex != null || pixel != null) {
      throw place.invalid(
          "A pass names either its shaders, as in [Entrypoints VS=Vertex PS=Pixel], or its hooks, as in [Hooks Surface=Paint].");
    }
    this.layer = layerSettings.finish();
    if (writesOnlyDepth()) {
      layer.put("ColorWriteChannels", "None");
    }
  }

  static boolean isSetting(Tag tag) {
    return (tag.isAmong(TAGS) && !Descriptions.describes(tag)) || EvergineSettings.isSetting(tag);
  }

  boolean onlyCasts() {
    return name.equals(SHADOW_PASS);
  }

  boolean writesOnlyDepth() {
    return hooks.isEmpty() && pixel == null;
  }

  /** A shadow is drawn in the engine's own layer, so nothing of its settings is missed. */
  List<EffectProblem> warnings() {
    return onlyCasts() ? List.of() : layerSettings.warnings();
  }

  /** Code of the vertex stage is taken to stay within twice the model's sphere. */
  double reach() {
    return reach >= 0 ? reach : hooks.isEmpty() || hooks.containsKey(Hook.VERTEX) ? 1 : 0;
  }

  private void apply(Tag tag, Place at) {
    switch (Words.lower(tag.name())) {
      case "profile" -> choose(tag, at, PROFILES);
      case "language" -> inGlsl = choose(tag, at, List.of("HLSL", "GLSL")) == 1;
      case "lighting" ->
          lighting = Baked.Lighting.values()[choose(tag, at, List.of("Material", "On", "Off"))];
      case "castshadow" -> castsShadow = choose(tag, at, List.of("false", "true")) == 1;
      case "entrypoints" -> entries(tag, at).forEach(this::setEntryPoint);
      case "hooks" -> entries(tag, at).forEach(this::setHook);
      case "requirewith", "requiredwith" -> requiredWith.addAll(tag.arguments());
      case "reach" -> {
        reach = Decimals.parse(tag.value());
        if (!(reach >= 0 && reach <= MOST_REACH)) {
          throw at.invalid(
              "[Reach] takes one number from 0 to " + MOST_REACH + ", in radii of the model.");
        }
      }
      case "mode", "useddirectives" -> {} // They steer Evergine's own build, and change no picture.
      default -> layerSettings.apply(tag, at);
    }
  }

  private static int choose(Tag tag, Place at, List<String> choices) {
    int index = Words.indexIn(choices, tag.value());
    if (index < 0) {
      throw at.invalid(
          tag + " cannot be \"" + tag.value() + "\". Give it " + Words.choice(choices) + ".");
    }
    return index;
  }

  private static Map<String, Entry> entries(Tag tag, Place at) {
    List<String> words = Words.of(tag.value().replace("=", " = "));
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (int i = 0; i < words.size(); i += 3) {
      if (i + 2 >= words.size() || !words.get(i + 1).equals("=")) {
        throw at.invalid(
            tag + " takes pairs such as " + (tag.is("Hooks") ? "Surface=Paint." : "VS=Vertex."));
      }
      entries.put(words.get(i), new Entry(words.get(i + 2), at));
    }
    return entries;
  }

  private void setEntryPoint(String stage, Entry entry) {
    int refused = Words.indexIn(REFUSED_STAGES, stage);
    if (refused >= 0) {
      throw entry
          .place()
          .unsupported(
              entry.function()
                  + " is a "
                  + REFUSED_STAGES.get(refused | 1)
                  + " shader, which WebGL 2 does not have. An effect has only VS and PS.");
    }
    switch (Words.lower(stage)) {
      case "vs" -> vertex = entry;
      case "ps" -> pixel = entry;
      default -> throw entry.place().invalid("There is no stage " + stage + ". Name VS and PS.");
    }
  }

  private void setHook(String title, Entry entry) {
    int index =
        Words.indexIn(List.of(Hook.VERTEX.title, Hook.SURFACE.title, Hook.COLOR.title), title);
    if (index < 0) {
      throw entry.place().invalid("There is no hook " + title + ". Name Vertex, Surface or Color.");
    }
    hooks.put(Hook.values()[index], entry);
  }
}
